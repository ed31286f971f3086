package notnot.cli;

import java.io.File;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import notnot.text.Unreadable;

/** Runs a command again whenever its files are saved. It polls, which also sees editors that save by renaming. */
final class Watch {
    private static final long POLL_MILLISECONDS = 150;

    private Watch() {}

    /** Ends only when the thread is interrupted, with the exit code of the last run. */
    static int run(List<String> arguments, Inputs inputs, Terminal terminal, IntSupplier work) {
        if (arguments.contains(Inputs.STANDARD_INPUT)) {
            throw new Unreadable("--watch needs files; it cannot watch standard input");
        }
        int exitCode = 0;
        List<String> done = List.of();
        List<String> before = stamps(arguments, inputs);
        try {
            while (true) {
                List<String> now = stamps(arguments, inputs);
                // Equal twice running, so the editor has finished writing.
                if (now.equals(before) && !now.equals(done)) {
                    done = now;
                    exitCode = Failure.reported(terminal, work);
                    LocalTime time = LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
                    terminal.err().line("[" + time + "] watching for changes; Ctrl-C stops");
                }
                before = now;
                Thread.sleep(POLL_MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return exitCode;
        }
    }

    private static List<String> stamps(List<String> arguments, Inputs inputs) {
        return Stream.of(Inputs.files(arguments).stream(), inputs.macros.stream(), Stream.ofNullable(inputs.system))
                .flatMap(names -> names)
                .map(File::new)
                .map(file -> file + " " + file.lastModified() + " " + file.length())
                .toList();
    }
}
