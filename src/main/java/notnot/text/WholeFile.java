package notnot.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;

/** Writes a file so that it is replaced only by a complete one, whatever stops the writing. */
public final class WholeFile {
    /** What is to be written. It need not close or flush the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, Content content) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe cannot be replaced.
                writeTo(Files.newOutputStream(file), content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path partial = file.resolveSibling(".notnot-" + UUID.randomUUID() + ".part");
        Thread onInterrupt = new Thread(() -> partial.toFile().delete());
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            writeTo(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), content);
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
    }

    private static void writeTo(OutputStream stream, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(stream, 1 << 16)) {
            content.writeTo(out);
        }
    }
}
