package notnot.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import notnot.systems.SystemFile;
import notnot.text.SourceFiles;

/** The derivation files among the project's examples. */
public final class Examples {
    private Examples() {}

    public static List<Path> json() {
        try (Stream<Path> files = Files.walk(Path.of("derivations"))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .filter(file -> !SystemFile.isOne(SourceFiles.read(file)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean isNamed(Path file, String prefix) {
        return file.getFileName().toString().startsWith(prefix);
    }
}
