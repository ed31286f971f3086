package notnot.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import notnot.kernel.Condition;
import notnot.kernel.Fault;
import notnot.kernel.Inference;
import notnot.kernel.Mismatch;
import notnot.kernel.Pattern;
import notnot.kernel.Reading;
import notnot.kernel.Rule;
import notnot.kernel.Schema;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;
import notnot.syntax.Sort;
import notnot.syntax.Zone;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Says what a rule needed of a step, and what it found. */
final class MismatchWords {
    private static final Printer PRINTER = Printer.brief();
    private static final Expr ANYTHING = Expr.name("…");
    private static final int SHORT = 60;
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");

    private final Inference step;
    private final Mismatch mismatch;
    private final Reading reading;
    private final Rule rule;

    MismatchWords(Inference step, Mismatch mismatch) {
        this.step = step;
        this.mismatch = mismatch;
        this.reading = mismatch.reading();
        this.rule = reading.rule();
    }

    /** The hypothesis that a leaf such as Hyp takes and its context lacks, if that is the fault. */
    static @Nullable Expr lackedHypothesis(Fault fault) {
        List<Mismatch> mismatches = fault.reason() instanceof Fault.Misfit misfit
                ? List.of(misfit.mismatch())
                : fault.reason() instanceof Fault.NoRuleFits none ? none.mismatches() : List.of();
        for (Mismatch mismatch : mismatches) {
            Rule rule = mismatch.reading().rule();
            if (mismatch.kind() == Mismatch.Kind.CONTEXT
                    && mismatch.premise() == Mismatch.CONCLUSION
                    && !rule.assumptions().isEmpty()
                    && rule.conclusion()
                            .written()
                            .form()
                            .zones()
                            .get(mismatch.position())
                            .shared()) {
                return mismatch.reading().expr(rule.assumptions().get(0));
            }
        }
        return null;
    }

    Explanation explain() {
        Explanation special = TypeFaults.explain(step, mismatch);
        if (special != null) {
            return special;
        }
        Condition condition = mismatch.condition();
        if (condition != null) {
            return new ConditionWords(step, reading).explain(condition);
        }
        return switch (mismatch.kind()) {
            case PREMISE_COUNT ->
                Explanation.of(rule.name() + " takes "
                                + Words.count(rule.premises().size(), "premise") + ", but this step has "
                                + step.premises().size())
                        .withHint(
                                step.premises().isEmpty()
                                        ? "a step that is still to be done has \"rule\": \"?\""
                                        : null);
            case FORM -> difference(where(), PRINTER.text(schema().written()), PRINTER.text(judgment()));
            case CONTEXT_NEEDED ->
                Explanation.of(rule.name() + " does not determine the context of " + where() + "; write it out");
            case CONTEXT -> context();
            default -> part();
        };
    }

    private Explanation part() {
        List<Sort> sorts = judgment().form().parts();
        int position = mismatch.position();
        Sort sort = sorts.get(position);
        Pattern pattern = schema().parts().get(position);
        Expr found = judgment().part(position);
        String needed = PRINTER.text(sort, partial(pattern, shownFirstIn(pattern)));
        return difference(
                        sorts.size() == 1 ? where() : "the " + partName(sorts, position) + " of " + where(),
                        needed,
                        PRINTER.text(sort, found))
                .withHint(
                        pattern instanceof Pattern.Substitution put
                                        && reading.expr(put.target()) != null
                                        && put.value() instanceof Pattern.Letter value
                                        && reading.expr(value) == null
                                ? "each … is the rule's " + value.text() + ": one and the same "
                                        + (value.variable() ? "name" : "expression")
                                        + ", which no binder around it may capture"
                                : Slips.between(needed, sort, found));
    }

    private static String partName(List<Sort> sorts, int position) {
        Sort sort = sorts.get(position);
        if (sort.name().equals("term") && sorts.equals(List.of(sort, sort))) {
            return position == 0 ? "term" : "type";
        }
        int earlier = Collections.frequency(sorts.subList(0, position), sort);
        return Collections.frequency(sorts, sort) == 1 || earlier >= ORDINALS.size()
                ? sort.name()
                : ORDINALS.get(earlier) + " " + sort.name();
    }

    /** The letters that only the failed match gave a value, which the rule therefore does not ask for. */
    private Set<Pattern> shownFirstIn(Pattern failed) {
        List<Pattern.Letter> own = failed.letters().toList();
        Set<Pattern> letters = new HashSet<>(own);
        letters.removeIf(letter -> letter instanceof Pattern.Letter one
                && (one.slot() < 0 || one.variable() || Collections.frequency(own, letter) > 1));
        for (int premise = Mismatch.CONCLUSION; premise <= mismatch.premise(); premise++) {
            List<Pattern> parts = schema(premise).parts();
            parts.subList(0, premise < mismatch.premise() ? parts.size() : mismatch.position())
                    .forEach(earlier -> earlier.letters().forEach(letters::remove));
        }
        // A binder or a substitution fails only once the other judgments are matched.
        boolean waits =
                failed.all().anyMatch(inner -> !(inner instanceof Pattern.Letter || inner instanceof Pattern.Node));
        return waits ? Set.of() : letters;
    }

    private Explanation context() {
        Zone zone = judgment().form().zones().get(mismatch.position());
        List<Pattern> patterns = schema().contexts().get(mismatch.position());
        Context found = judgment().contexts().get(mismatch.position());
        if (!rule.assumptions().isEmpty() && zone.shared()) {
            String entry =
                    PRINTER.text(zone.entries(), partial(rule.assumptions().get(0)));
            return Explanation.of(entry + " is not among the hypotheses"
                    + (found.isEmpty()
                            ? "; there are none here"
                            : (found.size() == 1 ? "; the only one is " : ", which are ") + PRINTER.text(zone, found)));
        }
        Context needed = Context.EMPTY;
        for (Pattern pattern : patterns) {
            Context more = pattern instanceof Pattern.Entries letter ? reading.context(letter) : null;
            needed = more != null ? zone.join(needed, more) : zone.add(needed, partial(pattern));
        }
        Inference premise = mismatch.premise() < 0 ? step : step.premises().get(mismatch.premise());
        if (premise.lemma() != null && zone.shared()) {
            Context lacked = lacking(found, needed);
            return Explanation.of("the lemma " + Words.quote(premise.name()) + " needs "
                    + (lacked.isEmpty()
                            ? "a name that is declared anew among the hypotheses at hand"
                            : PRINTER.text(zone, lacked) + ", which is not among the hypotheses at hand")
                    + (needed.isEmpty() ? "" : ": " + PRINTER.text(zone, needed)));
        }
        Explanation difference = difference(
                "the " + (judgment().contexts().size() == 1 ? "context" : zone.name()) + " of " + where(),
                needed.equals(Context.EMPTY.append(ANYTHING))
                                && patterns.size() == 1
                                && !(patterns.get(0) instanceof Pattern.Entries)
                        ? "a single " + zone.entries().name()
                        : text(zone, needed),
                text(zone, found));
        String twice = usedTwice(zone);
        return difference.withHint(
                twice != null || needed.contains(ANYTHING) ? twice : entriesThatDiffer(zone, needed, found));
    }

    /** Names an entry that the premises have more often than the conclusion, where the rule shares them out. */
    private @Nullable String usedTwice(Zone zone) {
        int position = mismatch.position();
        List<Pattern> above = new ArrayList<>();
        List<Expr> used = new ArrayList<>();
        for (int premise = 0; premise < rule.premises().size(); premise++) {
            Judgment claim = step.premises().get(premise).claim();
            if (claim.leavesContextsOut()
                    || !claim.form().equals(step.conclusion().form())) {
                return null;
            }
            above.addAll(schema(premise).contexts().get(position));
            used.addAll(claim.contexts().get(position).entries());
        }
        if (zone.kind() == Zone.Kind.SET
                || step.conclusion().leavesContextsOut()
                || !above.equals(rule.conclusion().contexts().get(position))) {
            return null;
        }
        List<Expr> given = step.conclusion().contexts().get(position).entries();
        return given.stream()
                .filter(entry -> Collections.frequency(given, entry) == 1 && Collections.frequency(used, entry) == 2)
                .map(entry -> PRINTER.text(zone.entries(), entry) + " is used twice, but the conclusion has it once")
                .findFirst()
                .orElse(null);
    }

    private static String entriesThatDiffer(Zone zone, Context needed, Context found) {
        List<String> parts = new ArrayList<>();
        Context missing = lacking(needed, found);
        Context extra = lacking(found, needed);
        if (!missing.isEmpty()) {
            parts.add("lacks " + PRINTER.text(zone, missing));
        }
        if (!extra.isEmpty()) {
            parts.add("should not have " + PRINTER.text(zone, extra));
        }
        return parts.isEmpty()
                ? "the entries differ only in " + (zone.kind() == Zone.Kind.LIST ? "order or number" : "number")
                : "it " + String.join(", and ", parts);
    }

    private static Context lacking(Context all, Context from) {
        return Context.of(
                all.entries().stream().filter(entry -> !from.contains(entry)).toList());
    }

    static String text(Zone zone, Context context) {
        return context.isEmpty() ? "empty" : PRINTER.text(zone, context);
    }

    private Explanation difference(String what, String needed, String found) {
        String message = rule.name() + " needs " + what + " to be " + needed + ", but it is " + found;
        // Long texts are easier to compare one above the other.
        return needed.length() + found.length() <= SHORT
                ? Explanation.of(message)
                : new Explanation(message, List.of("", "needed: " + needed, "found:  " + found), null);
    }

    /** The pattern with what is known of its letters, and an ellipsis for the rest. */
    private Expr partial(Pattern pattern) {
        return partial(pattern, Set.of());
    }

    private Expr partial(Pattern pattern, Set<Pattern> open) {
        Expr whole = pattern.letters().anyMatch(open::contains) ? null : reading.expr(pattern);
        if (whole != null) {
            return whole;
        }
        if (pattern instanceof Pattern.Node node) {
            return Expr.node(
                    node.operator(),
                    node.args().stream().map(arg -> partial(arg, open)).toArray(Expr[]::new));
        }
        if (pattern instanceof Pattern.Binder binder) {
            Expr variable = reading.expr(binder.variable());
            return Binding.close(
                    variable == null ? Expr.name(binder.variable().text()) : variable, partial(binder.body()));
        }
        if (pattern instanceof Pattern.Substitution put) {
            Expr variable = reading.expr(put.variable());
            return variable == null
                    ? ANYTHING
                    : Binding.substitute(partial(put.target()), variable, partial(put.value()));
        }
        if (pattern instanceof Pattern.Entries entries && entries.each() instanceof Pattern.Node each) {
            return partial(each, Set.copyOf(each.letters().toList()));
        }
        return pattern instanceof Pattern.Vacuous vacuous ? Expr.binder("_", partial(vacuous.body())) : ANYTHING;
    }

    private String where() {
        if (mismatch.premise() == Mismatch.CONCLUSION) {
            return "the conclusion";
        }
        return rule.premises().size() == 1 ? "the premise" : "premise " + (mismatch.premise() + 1);
    }

    private Schema schema() {
        return schema(mismatch.premise());
    }

    private Schema schema(int premise) {
        return premise < 0 ? rule.conclusion() : rule.premises().get(premise);
    }

    private Judgment judgment() {
        return mismatch.premise() < 0
                ? step.conclusion()
                : step.premises().get(mismatch.premise()).claim();
    }
}
