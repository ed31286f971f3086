package notnot.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import notnot.limits.Limit;

/** Reads a file or a stream into a source, unzipping it if need be. */
public final class SourceFiles {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private SourceFiles() {}

    public static Source read(Path file) {
        try {
            Limit.FILE_SIZE.require(Files.size(file));
            if (Files.isRegularFile(file)) {
                return decoded(file.toString(), Files.readAllBytes(file));
            }
            try (InputStream in = Files.newInputStream(file)) {
                return decoded(file.toString(), bytes(in));
            }
        } catch (IOException e) {
            throw new Unreadable("cannot read it: " + cause(e));
        }
    }

    public static Source read(String name, InputStream in) {
        try {
            return decoded(name, bytes(in));
        } catch (IOException e) {
            throw new Unreadable("cannot read it: " + cause(e));
        }
    }

    /** Why reading or writing failed, without the file's name. */
    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof EOFException) {
            return "the compressed data is cut short";
        }
        String cause = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return cause == null || cause.isEmpty()
                ? e.getClass().getSimpleName()
                : Character.toLowerCase(cause.charAt(0)) + cause.substring(1);
    }

    private static Source decoded(String name, byte[] bytes) throws IOException {
        if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
            return Encodings.decode(name, bytes);
        }
        try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
            return Encodings.decode(name, bytes(unzipped));
        }
    }

    private static byte[] bytes(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((int) Math.min(Limit.FILE_SIZE.value(), LARGEST_ARRAY));
        if (in.read() >= 0) {
            throw Limit.FILE_SIZE.reached();
        }
        return bytes;
    }
}
