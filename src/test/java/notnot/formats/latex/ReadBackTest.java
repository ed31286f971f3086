package notnot.formats.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import notnot.formats.Entry;
import notnot.formats.Formats;
import notnot.formats.ReadOptions;
import notnot.kernel.Checked;
import notnot.kernel.Checker;
import notnot.kernel.Status;
import notnot.kernel.Verdict;
import notnot.measure.Size;
import notnot.render.Format;
import notnot.render.Options;
import notnot.render.Picture;
import notnot.render.tree.Style;
import notnot.syntax.Judgment;
import notnot.testing.Examples;
import notnot.testing.OnDeepStack;
import notnot.testing.Proofs;
import notnot.testing.RandomProofs;
import notnot.testing.Reports;
import notnot.testing.Rounds;
import notnot.text.Source;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What we write as LaTeX reads back with the same status, system, judgment and number of steps. */
@ExtendWith(OnDeepStack.class)
class ReadBackTest {
    /** Every combination for every derivation, in place of one each in turn. */
    private static final boolean THOROUGH = Boolean.getBoolean("notnot.thorough");

    private static final int COMBINATIONS = 16;
    private static final double NARROW = 230;

    static List<Path> examples() {
        List<Path> all = Examples.json().stream()
                .filter(file -> !Examples.isNamed(file, "goal-"))
                .toList();
        int stride = Rounds.LONG ? 1 : 3;
        return IntStream.range(0, all.size())
                .filter(i -> i % stride == 0)
                .mapToObj(all::get)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void examplesOfEverySystem(Path file) throws IOException {
        Verdict verdict = Checker.checkKeepingAll(Proofs.read(file).requireDerivation());
        readsBack(verdict, file, file.getFileName().toString().hashCode());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpl", "ipl", "nj", "nk"})
    void randomProofs(String system) throws IOException {
        for (int seed = 0; seed < Rounds.of("notnot.seeds", 4, 12); seed++) {
            Checked proof = RandomProofs.of(system, seed, 20);
            readsBack(proof.verdict(), Path.of(system + seed), seed + seed / 4);
        }
    }

    private static void readsBack(Verdict verdict, Path file, int turn) throws IOException {
        for (int i = 0; i < (THOROUGH ? COMBINATIONS : 1); i++) {
            readsBackAs(verdict, file, Math.floorMod(turn + i, COMBINATIONS));
        }
    }

    private static void readsBackAs(Verdict verdict, Path file, int combination) throws IOException {
        Format format = (combination & 1) == 0 ? Format.EBPROOF : Format.BUSSPROOFS;
        boolean gentzen = (combination & 2) != 0;
        boolean narrow = (combination & 4) != 0;
        boolean adorned = (combination & 8) != 0;
        Style style = new Style(
                gentzen ? Style.Kind.GENTZEN : Style.Kind.SEQUENT,
                adorned ? "→" : null,
                adorned ? Set.of(Style.Mark.CLASSICAL) : Set.of(),
                adorned ? Set.of(Style.Fold.CONTEXTS) : Set.of(),
                adorned);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Picture(format, new Options(style, narrow ? NARROW : 0, 0, List.of(), adorned), warning -> {})
                .derivation(verdict, out);
        String latex = out.toString(StandardCharsets.UTF_8);
        String about = file + " as " + combination + "\n" + latex;

        List<Entry> entries = Formats.entries(new Source("out.tex", latex), ReadOptions.PLAIN);
        assertThat(entries).as("%s", about).hasSize(1);
        assertThat(Reports.line(Reports.of(entries.get(0))))
                .as("%s", about)
                .startsWith(verdict.status().name().toLowerCase(Locale.ROOT) + " in "
                        + verdict.system().name() + ":");
        if (verdict.status() == Status.VALID) {
            Verdict read = Checker.check(entries.get(0).read().requireDerivation());
            assertThat(Size.steps(read)).as("%s", about).isEqualTo(Size.steps(verdict));
            assertThat(read.conclusion().parts())
                    .as("%s", about)
                    .isEqualTo(verdict.conclusion().parts());
            // Gentzen style does not show an unused hypothesis. A system file is loaded anew, with forms of its own.
            boolean same = (gentzen && verdict.conclusion().form().mayLeaveContextsOut())
                    ? read.conclusion().context().isWithin(verdict.conclusion().context())
                    : new Judgment(
                                    verdict.conclusion().form(),
                                    read.conclusion().contexts(),
                                    read.conclusion().parts())
                            .sameAs(verdict.conclusion());
            assertThat(same).as("%s", about).isTrue();
        }
    }
}
