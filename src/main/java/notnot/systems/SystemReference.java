package notnot.systems;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import notnot.kernel.ProofSystem;
import notnot.text.JsonTokens;
import notnot.text.JsonValue;
import notnot.text.SourceFiles;
import notnot.text.Unreadable;
import notnot.text.Words;

/** Finds the system that a file or a flag names: a built-in name, a PTS specification, or a system file's path. */
public final class SystemReference {
    private SystemReference() {}

    /** A path is relative to the folder. */
    public static ProofSystem resolve(JsonValue reference, Path folder) {
        if (reference instanceof JsonValue.Fields) {
            return PureTypeSystems.specified(reference);
        }
        if (!isPath(reference.text())) {
            return Systems.named(builtIn(reference, folder));
        }
        Path file = file(reference, folder);
        return SystemFile.loadOwn(
                read(reference, file), file, new JsonValue.Text(reference.place(), relative(file, Path.of(""))));
    }

    /** What a derivation file in the folder writes after {@code "system"} to get this system. */
    public static JsonValue from(Path folder, ProofSystem system) {
        JsonValue reference = system.description().reference();
        return reference instanceof JsonValue.Text text && isPath(text.value())
                ? new JsonValue.Text(text.place(), relative(Path.of(text.value()), folder))
                : reference;
    }

    /** No system's name is a path, so a user's file never passes for a built-in system. */
    static boolean isPath(String reference) {
        return reference.indexOf('/') >= 0
                || reference.indexOf('\\') >= 0
                || reference.toLowerCase(Locale.ROOT).endsWith(".json");
    }

    static String builtIn(JsonValue reference, Path folder) {
        String name = reference.text();
        return Systems.spelt(name).orElseThrow(() -> {
            boolean beside = name.matches("[\\w.-]+") && Files.isRegularFile(folder.resolve(name + ".json"));
            String advice = beside
                    ? "for the system file, write \"./" + name + ".json\""
                    : Words.nearest(name, Systems.names())
                            .map(meant -> "did you mean " + Words.quote(meant) + "?")
                            .orElse("`notnot rules` lists the built-in ones, and a system file's name ends in .json");
            return reference.error("unknown system " + Words.quote(name) + "; " + advice);
        });
    }

    static Path file(JsonValue reference, Path folder) {
        Path file;
        try {
            file = folder.resolve(reference.text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw reference.error(Words.quote(reference.text()) + " cannot be a file's name here");
        }
        Path tidy = file.normalize();
        // Past a link to a folder, ".." does not lead where it seems to.
        Path found = real(tidy).equals(real(file)) ? tidy : file;
        if (!Files.isRegularFile(found)) {
            throw reference.error("there is no system file " + found
                    + (Path.of(reference.text()).isAbsolute()
                                    || folder.toString().isEmpty()
                            ? ""
                            : "; its path starts from the folder of the file that names it"));
        }
        return found;
    }

    static JsonValue read(JsonValue reference, Path file) {
        try {
            return JsonTokens.parse(SourceFiles.read(file));
        } catch (Unreadable e) {
            throw e.place() == null ? reference.error(file + ": " + e.reason()) : e;
        }
    }

    /** Without links, as far as it exists. */
    static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }

    private static String relative(Path file, Path folder) {
        Path from = real(folder);
        Path to = real(file);
        boolean sameDrive = Objects.equals(from.getRoot(), to.getRoot());
        String path = (sameDrive ? from.relativize(to) : to).toString().replace(File.separatorChar, '/');
        return !sameDrive || path.startsWith("../") ? path : "./" + path;
    }
}
