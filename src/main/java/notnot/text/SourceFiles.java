package notnot.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import notnot.limits.Limit;

/** Reads a file or a stream into a source, unzipping it if need be. */
public final class SourceFiles {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
    private static final int PIECE = 1 << 16;
    private static final int LIKELY_COMPRESSION = 200;

    private static final InheritableThreadLocal<Consumer<Path>> OBSERVER = new InheritableThreadLocal<>();

    private SourceFiles() {}

    /** Does the work, and tells the observer of each file that it is about to read, on whichever thread. */
    public static <T> T observed(Consumer<Path> observer, Supplier<T> work) {
        OBSERVER.set(observer);
        try {
            return work.get();
        } finally {
            OBSERVER.remove();
        }
    }

    public static Source read(Path file) {
        Consumer<Path> observer = OBSERVER.get();
        if (observer != null) {
            observer.accept(file);
        }
        try {
            long size = Files.size(file);
            Limit.FILE_SIZE.require(size);
            try (InputStream in = Files.newInputStream(file)) {
                return decoded(file.toString(), bytes(in, size));
            }
        } catch (IOException e) {
            throw new Unreadable("cannot read it: " + cause(e));
        }
    }

    public static Source read(String name, InputStream in) {
        try {
            return decoded(name, bytes(in, 0));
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
        try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(bytes), PIECE)) {
            return Encodings.decode(name, bytes(unzipped, unzippedSize(bytes)));
        }
    }

    /** What the last four bytes of a zipped file claim, if that is likely; a file that is cut short claims anything. */
    private static long unzippedSize(byte[] zipped) {
        long claimed = Integer.toUnsignedLong(
                ByteBuffer.wrap(zipped).order(ByteOrder.LITTLE_ENDIAN).getInt(zipped.length - 4));
        return claimed <= (long) zipped.length * LIKELY_COMPRESSION ? claimed : 0;
    }

    /** In pieces, since one large read goes through a second buffer as large. The expected size is only a hint. */
    private static byte[] bytes(InputStream in, long expected) throws IOException {
        long most = Math.min(Limit.FILE_SIZE.value(), LARGEST_ARRAY);
        byte[] bytes = new byte[(int) Math.min(expected, most)];
        int length = 0;
        while (true) {
            if (length == bytes.length) {
                int next = in.read();
                if (next < 0) {
                    return bytes;
                }
                if (length == most) {
                    throw Limit.FILE_SIZE.reached();
                }
                bytes = Arrays.copyOf(bytes, (int) Math.min(2L * length + PIECE, most));
                bytes[length++] = (byte) next;
            }
            int read = in.read(bytes, length, Math.min(PIECE, bytes.length - length));
            if (read < 0) {
                return Arrays.copyOf(bytes, length);
            }
            length += read;
        }
    }
}
