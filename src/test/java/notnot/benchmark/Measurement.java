package notnot.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** The wall time and peak memory of a whole process. The memory is 0 where the system does not tell. */
record Measurement(double seconds, long megabytes) {
    /** A command line, with flags for java if it runs notnot. */
    record Command(List<String> words, String javaFlags) {
        static Command of(Object... words) {
            return new Command(List.of(words).stream().map(String::valueOf).toList(), "");
        }

        Command withHeap(String size) {
            return new Command(words, "-Xmx" + size);
        }
    }

    /** The median of each command, run in turns so that a change in the machine's load reaches all alike. */
    static List<Measurement> sideBySide(int rounds, Command... commands) throws IOException, InterruptedException {
        List<List<Measurement>> runs = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < commands.length; i++) {
                if (round == 0) {
                    runs.add(new ArrayList<>());
                }
                runs.get(i).add(of(commands[i]));
            }
        }
        return runs.stream()
                .map(all -> all.stream()
                        .sorted(Comparator.comparingDouble(Measurement::seconds))
                        .toList()
                        .get(rounds / 2))
                .toList();
    }

    private static Measurement of(Command command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command.words())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        builder.environment().put("NOTNOT_JAVA_OPTS", command.javaFlags());
        long start = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        while (!process.waitFor(25, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command.words()) + " exited with " + process.exitValue());
        }
        return new Measurement(seconds, peak / 1024);
    }

    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f s", seconds) + (megabytes == 0 ? "" : ", " + megabytes + " MB");
    }
}
