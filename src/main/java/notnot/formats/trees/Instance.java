package notnot.formats.trees;

import java.util.List;
import java.util.function.Function;
import notnot.kernel.Step;
import notnot.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a step fits a rule.
 *
 * @param order for each premise of the rule, its position in the drawing
 * @param discharges for each premise of the rule, the hypotheses that it loses
 * @param steps makes the kernel's steps from the step as drawn, with its premises in the rule's order
 */
record Instance(List<Integer> order, List<List<Expr>> discharges, Function<Step.Claim, Step> steps) {
    /** The step under this name, for the kernel to judge. */
    static Instance claimed(@Nullable String rule, List<Integer> order, List<List<Expr>> discharges) {
        return new Instance(
                order,
                discharges,
                step -> new Step.Claim(rule, step.conclusion(), step.premises(), step.label(), null, step.offset()));
    }
}
