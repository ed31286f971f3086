package notnot.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import notnot.benchmark.Measurement.Command;
import notnot.formats.json.DerivationWriter;
import notnot.limits.DeepStack;
import notnot.testing.Proofs;
import notnot.text.SourceFiles;

/** Times whole processes side by side, and prints a Markdown table. src/benchmark/run starts it. */
public final class Benchmark {
    private static final String NOTNOT = "./notnot";
    private static final String PEIRCE = "derivations/cpl/peirce.json";
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Path scratch;
    private final Path cases;
    private final boolean coq = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> new File(folder, "coqc").canExecute());

    private Benchmark(Path scratch, Path cases) {
        this.scratch = scratch;
        this.cases = cases;
    }

    /** The arguments are a scratch folder and the folder of the outside cases, which need not exist. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Benchmark benchmark = new Benchmark(Path.of(args[0]), Path.of(args[1]));
        System.out.println("| Work | notnot | Beside | Its time | Ratio | Target |\n|---|---|---|---|--:|---|");
        benchmark.startUp();
        benchmark.largeProof();
        benchmark.conversion();
        benchmark.pictures();
        benchmark.growth("steps", Generated::wide);
        benchmark.growth("height", Generated::tall);
        benchmark.growth("hypotheses", Generated::hypotheses);
        benchmark.growth("formula size", Generated::formula);
    }

    private void startUp() throws IOException, InterruptedException {
        List<Measurement> runs =
                Measurement.sideBySide(21, Command.of(NOTNOT, "check", PEIRCE), Command.of(JAVA, "-version"));
        row("`check` Peirce's law", runs.get(0), "`java -version`", runs.get(1), 4);
    }

    private void largeProof() throws IOException, InterruptedException {
        Path real = cases.resolve("large/3bitr3g.json.gz");
        String name = Files.exists(real) ? "3bitr3g" : "500,000 generated steps";
        Path file =
                write("large.json", Files.exists(real) ? SourceFiles.read(real).text() : Generated.wide(500_000));
        Command scan =
                Command.of(JAVA, "-cp", System.getProperty("java.class.path"), JacksonScan.class.getName(), file);
        Command check = Command.of(NOTNOT, "check", file).withHeap("512m");
        Command compare = Command.of(NOTNOT, "compare", file, "--with", "standard,selective")
                .withHeap("2g");
        List<Measurement> runs = Measurement.sideBySide(7, check, scan, compare);
        row("`check` " + name + ", heap of 512 MB", runs.get(0), "Jackson scan", runs.get(1), 2.5);
        if (coq) {
            Measurement coqc = coqc(DeepStack.call(() -> CoqText.of(Proofs.checked(file))));
            row("the same", runs.get(0), "`coqc`", coqc, 0.1);
        }
        row(
                "`compare --with standard,selective` " + name + ", heap of 2 GB",
                runs.get(2),
                "Jackson scan",
                runs.get(1),
                12);
    }

    private void conversion() throws IOException, InterruptedException {
        Path million = cases.resolve("terms/million.json");
        if (coq && Files.exists(million)) {
            conversion("million.json", million, CoqText.MILLION);
            // There, comparing the factors settles it. Grouped another way, both numerals must be evaluated.
            UnaryOperator<String> regrouped = text -> text.replace("mul (mul c2 c2) c2", "mul c2 (mul c2 c2)");
            Path harder = write("regrouped.json", regrouped.apply(Files.readString(million)));
            conversion("the same, regrouped", harder, regrouped.apply(CoqText.MILLION));
        }
    }

    private void conversion(String name, Path file, String coqText) throws IOException, InterruptedException {
        Measurement derived =
                Measurement.sideBySide(5, Command.of(NOTNOT, "derive", file)).get(0);
        row("`derive` " + name, derived, "`coqc`", coqc(coqText), 0.2);
    }

    private void pictures() throws IOException, InterruptedException {
        pictures("10,000 generated steps", write("picture.json", Generated.wide(10_000)));
        Path real = cases.resolve("principia/biass.json");
        if (Files.exists(real)) {
            String selective = DeepStack.call(() -> DerivationWriter.text(
                    Proofs.translated(Proofs.checked(real), "selective").verdict()));
            pictures("selective biass (11,233 steps)", write("biass.json", selective));
        }
    }

    private void pictures(String name, Path large) throws IOException, InterruptedException {
        for (String format : List.of("svg", "pdf")) {
            Path out = scratch.resolve("out." + format);
            List<Measurement> runs = Measurement.sideBySide(
                    5, Command.of(NOTNOT, "render", large, "-o", out), Command.of(NOTNOT, "render", PEIRCE, "-o", out));
            row(
                    "`render` " + name + " to " + format.toUpperCase(Locale.ROOT),
                    runs.get(0),
                    "Peirce's law",
                    runs.get(1),
                    3);
        }
    }

    private void growth(String what, IntFunction<String> generate) throws IOException, InterruptedException {
        List<Measurement> runs = Measurement.sideBySide(
                3,
                translate(write("more.json", generate.apply(200_000))),
                translate(write("less.json", generate.apply(20_000))));
        row("`translate --with selective`, " + what + " 200,000", runs.get(0), what + " 20,000", runs.get(1), 12);
    }

    private static Command translate(Path file) {
        return Command.of(NOTNOT, "translate", file, "--with", "selective");
    }

    private Measurement coqc(String text) throws IOException, InterruptedException {
        Command unlimited = Command.of("sh", "-c", "ulimit -s unlimited; exec coqc \"$0\"", write("same.v", text));
        return Measurement.sideBySide(1, unlimited).get(0);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(scratch.resolve(name), text);
    }

    private static void row(String work, Measurement ours, String beside, Measurement theirs, double atMost) {
        double ratio = ours.seconds() / theirs.seconds();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %.2f | at most %s%s |%n",
                work,
                ours,
                beside,
                theirs,
                ratio,
                String.valueOf(atMost).replace(".0", ""),
                ratio <= atMost ? "" : ", missed");
    }
}
