package notnot.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import notnot.text.SourceFiles;

/** The {@code notnot} command. */
public final class Main {
    static final int USAGE = 2;
    static final int INTERNAL_ERROR = 70;

    private Main() {}

    public static void main(String[] args) {
        Preloader.start();
        System.exit(run(args, new Terminal(System.in, stream(FileDescriptor.out, 1), stream(FileDescriptor.err, 2))));
    }

    /** Runs a command line on other streams, none of them a terminal, and returns its exit code. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        return run(args, new Terminal(in, new Terminal.Stream(out, false), new Terminal.Stream(err, false)));
    }

    private static int run(String[] args, Terminal terminal) {
        try {
            CheckCommand plain = CheckCommand.ofPlain(args);
            return plain != null ? plain.execute(terminal) : Arguments.run(args, terminal);
        } catch (UncheckedIOException e) {
            String cause = SourceFiles.cause(Objects.requireNonNull(e.getCause()));
            return cause.contains("broken pipe") ? USAGE : failed(terminal, "cannot write the output: " + cause, USAGE);
        } catch (RuntimeException | Error e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            String details = System.getenv("NOTNOT_DEBUG") == null
                    ? e + "\nThis is a bug in notnot, not a verdict. Set NOTNOT_DEBUG=1 for a stack trace."
                    : trace.toString();
            return failed(terminal, "internal error: " + details, INTERNAL_ERROR);
        }
    }

    private static int failed(Terminal terminal, String message, int exitCode) {
        try {
            terminal.err().line("notnot: " + message);
        } catch (UncheckedIOException e) {
            // Nowhere is left to say it; the exit code still does.
            return exitCode;
        }
        return exitCode;
    }

    private static Terminal.Stream stream(FileDescriptor descriptor, int number) {
        return new Terminal.Stream(
                new BufferedOutputStream(new FileOutputStream(descriptor), 1 << 16), isTerminal(number));
    }

    /** The launcher knows best. Without it, Linux still tells; elsewhere, plain output is the safe guess. */
    private static boolean isTerminal(int descriptor) {
        String told = System.getProperty("notnot.terminals");
        if (told != null) {
            return told.contains(Integer.toString(descriptor));
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
