package notnot.systems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import notnot.explain.Faults;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.Fault;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.syntax.Parser;

/**
 * Single steps, written {@code premise ;; premise ==> conclusion}, whose premises are holes. Of {@code «a¦b¦c»}, a is
 * right; b and c, each on its own, make the step wrong.
 */
final class NearMisses {
    private static final Pattern CHOICE = Pattern.compile("«(.*?)»");

    private NearMisses() {}

    static void judge(ProofSystem system, String rule, String line) {
        assertThat(objections(system, rule, variant(line, -1, ""))).as(line).isEmpty();
        for (MatchResult choice : CHOICE.matcher(line).results().toList()) {
            Stream.of(choice.group(1).split("¦", -1))
                    .skip(1)
                    .forEach(wrong -> reject(system, rule, variant(line, choice.start(), wrong)));
        }
    }

    static void reject(ProofSystem system, String rule, String step) {
        assertThat(objections(system, rule, step)).as(rule + ": " + step).hasSize(1);
    }

    /** The words for each way in which the step fails to fit the rule. */
    static List<String> objections(ProofSystem system, String rule, String step) {
        Parser parser = new Parser(system.notation());
        List<Step> premises = new ArrayList<>();
        premises(step).forEach(premise -> premises.add(Step.of(Step.HOLE, parser.judgment(premise), List.of())));
        Step root = Step.of(rule, parser.judgment(conclusion(step)), premises);
        Derivation derivation = new Derivation(system, root, Map.of(), null, false, null, null);
        List<Fault> faults = Checker.check(derivation).faults().stream()
                .filter(fault -> !(fault.reason() instanceof Fault.Hole))
                .toList();
        assertThat(faults).as(step).allMatch(fault -> fault.reason() instanceof Fault.Misfit);
        return faults.stream()
                .map(fault -> Faults.explain(derivation, fault).toString())
                .toList();
    }

    static List<String> premises(String step) {
        int line = step.indexOf("==>");
        return line < 0 ? List.of() : List.of(step.substring(0, line).strip().split("\\s*;;\\s*", -1));
    }

    static String conclusion(String step) {
        return step.replaceFirst(".*==>", "").strip();
    }

    private static String variant(String line, int changed, String wrong) {
        return CHOICE.matcher(line)
                .replaceAll(choice ->
                        choice.start() == changed ? wrong : choice.group(1).split("¦", -1)[0]);
    }
}
