package notnot.formats.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import notnot.explain.Outcome;
import notnot.explain.Report;
import notnot.formats.Entry;
import notnot.formats.Formats;
import notnot.formats.ReadOptions;
import notnot.kernel.Checker;
import notnot.syntax.Judgment;
import notnot.testing.OnDeepStack;
import notnot.testing.Reports;
import notnot.testing.Rounds;
import notnot.testing.TruthTable;
import notnot.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Damaged specimens get a verdict or a refusal with a place, and whatever is called valid is true. */
@ExtendWith(OnDeepStack.class)
class LatexFuzzTest {
    private static final int ROUNDS = Rounds.of("notnot.rounds", 120, 300);
    private static final long SEED = Long.getLong("notnot.seed", 1);
    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[a-zA-Z]+|\\\\.|.");
    private static final List<String> PIECES =
            List.of(("{ } [ ] ( ) $ & # #1 #9 ^ _ % \\ \\\\ * = , ; : ' ? < > \n \0 \uD835 \u0301"
                            + " ⁽ ⁾ ₍ ₎ ⊢ ⋮ 𝒟 ∈ 0 1 99999999999 {} [] $$ \\def \\let \\edef \\begin \\end \\csname \\expandafter"
                            + " \\iffalse \\infer \\infer0 \\hypo \\DP \\noLine \\AxiomC{} \\vdash \\bot \\neg \\hskip \\mathcal")
                    .split(" "));

    @Test
    void damagedSpecimens() {
        List<Specimen> specimens = Specimen.all();
        Random random = new Random(SEED);
        Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
        for (int round = 0; round < ROUNDS; round++) {
            Specimen specimen = specimens.get(random.nextInt(specimens.size()));
            String text = damaged(specimen.text(), random);
            try {
                Formats.entries(new Source(specimen.file(), text), ReadOptions.PLAIN)
                        .forEach(entry -> seen.add(outcome(entry)));
            } catch (RuntimeException | AssertionError crash) {
                throw new AssertionError(text, crash);
            }
        }
        assertThat(seen).contains(Outcome.VALID, Outcome.INVALID, Outcome.INCOMPLETE, Outcome.UNREADABLE);
    }

    private static Outcome outcome(Entry entry) {
        Report report = Reports.of(entry);
        if (report.outcome() != Outcome.UNDECIDED) {
            assertThat(report.problems()).allMatch(problem -> problem.place() != null);
        }
        if (report.outcome() == Outcome.VALID
                && List.of("ipl", "nj", "cpl", "nk").contains(report.system())) {
            Judgment end = Checker.check(entry.read().requireDerivation()).conclusion();
            assertThat(TruthTable.holds(end)).as(report.conclusion()).isTrue();
        }
        return report.outcome();
    }

    private static String damaged(String sample, Random random) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(sample).results().map(MatchResult::group).toList());
        for (int edits = 1 + random.nextInt(4); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            int end = Math.min(tokens.size(), at + 1 + random.nextInt(12));
            switch (random.nextInt(8)) {
                case 0 -> tokens.remove(at);
                case 1 ->
                    tokens.subList(at, random.nextInt(4) == 0 ? tokens.size() : end)
                            .clear();
                case 2 -> tokens.addAll(random.nextInt(tokens.size()), List.copyOf(tokens.subList(at, end)));
                case 3, 4 -> tokens.set(at, tokens.get(random.nextInt(tokens.size())));
                case 5 -> tokens.set(at, PIECES.get(random.nextInt(PIECES.size())));
                default -> tokens.add(at, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return String.join("", tokens);
    }
}
