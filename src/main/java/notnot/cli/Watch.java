package notnot.cli;

import java.io.File;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import notnot.text.SourceFiles;
import notnot.text.Unreadable;

/**
 * Runs a command again whenever one of its files is saved, or a file that it read on the way, such as a system file.
 * It polls, which also sees editors that save by renaming.
 */
final class Watch {
    private record Stamp(long modified, long length) {
        static Stamp of(File file) {
            return new Stamp(file.lastModified(), file.length());
        }
    }

    private static final long POLL_MILLISECONDS = 150;

    private final List<String> arguments;
    private final Terminal terminal;
    private final IntSupplier work;
    /** The files of the last run, as they were before it read them. */
    private final Map<File, Stamp> done = new ConcurrentHashMap<>();

    private Map<File, Stamp> polled = Map.of();
    private int exitCode;

    Watch(List<String> arguments, Terminal terminal, IntSupplier work) {
        if (arguments.contains(Inputs.STANDARD_INPUT)) {
            throw new Unreadable("--watch needs files; it cannot watch standard input");
        }
        this.arguments = arguments;
        this.terminal = terminal;
        this.work = work;
    }

    /** Ends only when the thread is interrupted, with the exit code of the last run. */
    int untilInterrupted() {
        runOnce();
        try {
            while (true) {
                Thread.sleep(POLL_MILLISECONDS);
                poll();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return exitCode;
        }
    }

    /** Waits for two equal looks, so that the editor has finished writing. */
    void poll() {
        Map<File, Stamp> now = argumentStamps();
        done.keySet().forEach(file -> now.put(file, Stamp.of(file)));
        boolean settled = now.equals(polled);
        polled = now;
        if (settled && !now.equals(done)) {
            runOnce();
        }
    }

    void runOnce() {
        done.clear();
        done.putAll(argumentStamps());
        exitCode = SourceFiles.observed(
                path -> done.computeIfAbsent(path.toFile(), Stamp::of), () -> Failure.reported(terminal, work));
        String time = LocalTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("HH:mm:ss"));
        terminal.err().line("[" + time + "] watching for changes; Ctrl-C stops");
    }

    private Map<File, Stamp> argumentStamps() {
        Map<File, Stamp> stamps = new HashMap<>();
        for (String name : files()) {
            stamps.put(new File(name), Stamp.of(new File(name)));
        }
        return stamps;
    }

    /** An editor's temporary file may vanish while a folder is listed. If the trouble lasts, a run reports it. */
    private List<String> files() {
        try {
            return Inputs.files(arguments);
        } catch (Unreadable e) {
            return arguments;
        }
    }
}
