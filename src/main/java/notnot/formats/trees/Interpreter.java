package notnot.formats.trees;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import notnot.formats.trees.Assumptions.Leaf;
import notnot.formats.trees.Line.Kind;
import notnot.formats.trees.Rulebook.Choice;
import notnot.kernel.Rule;
import notnot.kernel.Step;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Turns the lines of a tree into steps of one system. From the leaves down it finds each step's rule and what that
 * discharges; then, from the root up, it writes the steps. Where nothing fits, it writes what was claimed, so the
 * kernel finds the error.
 */
final class Interpreter {
    /** The label of a leaf that has brackets but no mark, and that no step discharges. */
    private static final String NO_MARK = "[]";

    private static final Pattern IN_BRACKETS = Pattern.compile("\\[([^\\[\\]]+)]");

    private static final Pattern AXIOM = Pattern.compile("(?i)\\bax(iom)?[ .₍]*\\d");

    /** What a leaf is if no step discharges it. */
    private enum Otherwise {
        OPEN,
        ERROR,
        /** A bar over nothing: an axiom if there is one, and else a hole. */
        UNPROVED
    }

    /** What the steps below let the kernel know about a step's context. */
    private enum Footing {
        FIRM,
        ABOVE_HOLE,
        ABOVE_ERROR
    }

    @FunctionalInterface
    private interface Writer {
        Step step(Footing footing);
    }

    private record Subtree(Judgment claim, Assumptions waiting, Writer writer) {}

    private final Dialect dialect;
    private final Claims claims;
    private final Rulebook rulebook;
    private final List<Rule> hypothesisRules;
    private final Set<String> leafMarks = new HashSet<>();
    private final Set<String> unmarkedLeaves = new HashSet<>();
    private final Map<String, Label> labels = new HashMap<>();
    private final Set<Expr> open = new LinkedHashSet<>();
    private final Set<String> stepMarks = new HashSet<>();

    private Interpreter(Dialect dialect, Claims claims) {
        this.dialect = dialect;
        this.claims = claims;
        this.rulebook = new Rulebook(dialect);
        this.hypothesisRules = dialect.system().rules().stream()
                .filter(rule -> rule.assumptions().size() == 1)
                .toList();
    }

    static Step steps(Source source, Dialect dialect, Line root, Map<String, String> legend) {
        List<Line> lines = root.all();
        Interpreter interpreter = new Interpreter(dialect, new Claims(source, dialect, lines, legend));
        // The first line that cannot be read is the one to report.
        lines.stream().sorted(Comparator.comparingInt(Line::offset)).forEach(interpreter::survey);
        return interpreter.withOpenAssumptions(
                (Step.Claim) interpreter.subtree(root).writer().step(Footing.FIRM));
    }

    private void survey(Line line) {
        claims.of(line);
        claims.requireKnownCommands(line.label(), line);
        if (line.kind() == Kind.BRACKETED || line.kind() == Kind.NAMED) {
            leafMarks.addAll(Label.marks(line.label()));
            if (line.label().isEmpty()) {
                unmarkedLeaves.add(line.text().replace(" ", ""));
            }
        }
    }

    /** Where hypotheses have no marks, a label may repeat the one that it discharges, as in "⊃I [A]". */
    private String withoutFormulas(String label) {
        return IN_BRACKETS
                .matcher(label)
                .replaceAll(found -> unmarkedLeaves.contains(found.group(1).replace(" ", "")) ? " " : "$0");
    }

    private Step withOpenAssumptions(Step.Claim root) {
        Judgment end = root.conclusion();
        if (!end.leavesContextsOut()) {
            return root;
        }
        List<Context> contexts = new ArrayList<>(end.standingAlone().contexts());
        contexts.set(0, Context.of(List.copyOf(open)));
        return new Step.Claim(
                root.rule(), end.withContexts(contexts), root.premises(), root.label(), null, root.offset());
    }

    private Subtree subtree(Line line) {
        Judgment claim = claims.of(line);
        Label label =
                labels.computeIfAbsent(line.label(), text -> Label.read(withoutFormulas(text), rulebook, leafMarks));
        if (line.premises().isEmpty() && line.kind() != Kind.HOLE) {
            return leaf(line, claim, label);
        }
        stepMarks.addAll(label.marks());
        List<Subtree> above = new ArrayList<>(line.premises().size());
        for (Line premise : line.premises()) {
            above.add(subtree(premise));
        }
        boolean restated = line.kind() == Kind.SKETCH
                && line.label().isEmpty()
                && above.size() == 1
                && above.get(0).claim().sameAs(claim);
        return restated ? above.get(0) : inference(line, claim, label, above);
    }

    private Subtree leaf(Line line, Judgment claim, Label label) {
        String name = label.name();
        List<Rule> rules = name == null ? hypothesisRules : rulebook.named(name).rules();
        Expr entry = new Fitter(dialect, claim).assumption(rules);
        if (entry == null) {
            return inference(line, claim, label, List.of());
        }
        Leaf leaf = new Leaf(entry, label.joined());
        Assumptions waiting = new Assumptions();
        if (line.kind() != Kind.LEAF) {
            waiting.add(leaf);
        }
        return new Subtree(claim, waiting, footing -> {
            Otherwise otherwise = otherwise(line, claim, label);
            if (!leaf.isDischarged() && otherwise == Otherwise.UNPROVED) {
                return unproved(line, claim);
            }
            boolean wrong = !leaf.isDischarged() && otherwise == Otherwise.ERROR && footing != Footing.ABOVE_ERROR;
            if (!leaf.isDischarged() && (wrong || otherwise == Otherwise.OPEN)) {
                open.add(entry);
            }
            // Above a hole the kernel asks for a leaf's discharge only if the leaf has a context.
            Judgment written = wrong
                            && footing == Footing.ABOVE_HOLE
                            && claim.form().zones().size() == 1
                    ? claim.withContexts(List.of(Context.of(List.of(entry))))
                    : claim;
            String mark = !wrong ? leaf.label() : leaf.mark == null ? NO_MARK : leaf.mark;
            String rule = rules.size() == 1 && (name != null || claim.leavesContextsOut())
                    ? rules.get(0).name()
                    : null;
            return new Step.Claim(rule, written, List.of(), mark, null, line.offset());
        });
    }

    private Otherwise otherwise(Line line, Judgment claim, Label label) {
        String mark = label.joined();
        if (line.kind() == Kind.BRACKETED) {
            return Otherwise.ERROR;
        }
        if (line.kind() == Kind.NAMED) {
            return stepMarks.contains(mark) ? Otherwise.ERROR : Otherwise.OPEN;
        }
        if (line.kind() == Kind.LEAF || !claim.leavesContextsOut()) {
            return Otherwise.OPEN;
        }
        if (mark == null) {
            return label.name() == null ? Otherwise.UNPROVED : Otherwise.OPEN;
        }
        if (stepMarks.isEmpty() && AXIOM.matcher(line.label()).find()) {
            // Ax 1 is an axiom of a Hilbert system, and no hypothesis.
            return Otherwise.UNPROVED;
        }
        // Where no step has a mark, a letter over a leaf only names the assumption, as in a proof assistant.
        return stepMarks.isEmpty() && Character.isLetter(mark.charAt(0)) ? Otherwise.OPEN : Otherwise.ERROR;
    }

    private Step unproved(Line line, Judgment claim) {
        Choice all = rulebook.unnamed();
        List<Rule> axioms = all.rules().stream()
                .filter(rule -> rule.assumptions().isEmpty())
                .toList();
        Fitter fitter = new Fitter(dialect, claim);
        return fitter.instances(new Choice(axioms, all.derived()), false).stream()
                .findFirst()
                .orElseGet(() -> fitter.asDrawn(Step.HOLE))
                .steps()
                .apply(new Step.Claim(null, claim, List.of(), null, null, line.offset()));
    }

    private Subtree inference(Line line, Judgment claim, Label label, List<Subtree> above) {
        Fitter fitter = new Fitter(
                dialect,
                claim,
                above.stream().map(Subtree::claim).toList(),
                above.stream().map(Subtree::waiting).toList());
        String name = label.name();
        Choice choice = name == null ? rulebook.unnamed() : rulebook.named(name);
        List<Instance> instances = line.kind() == Kind.HOLE ? List.of() : fitter.instances(choice, name != null);
        // Sequents show for themselves what is discharged.
        Instance fit = claim.leavesContextsOut()
                ? best(instances, label, above)
                : instances.stream().findFirst().orElse(null);
        boolean hole = fit == null && (line.kind() != Kind.INFERENCE || Step.HOLE.equals(name));
        Instance instance = fit != null ? fit : hole ? fitter.asDrawn(Step.HOLE) : misfit(fitter, choice, name);
        Assumptions waiting = new Assumptions();
        for (int i = 0; i < above.size(); i++) {
            Assumptions own = above.get(instance.order().get(i)).waiting();
            if (fit == null) {
                own.excuse(label);
            } else {
                own.discharge(fit.discharges().get(i), label);
            }
            waiting = waiting.with(own);
        }
        Footing given = fit != null ? Footing.FIRM : hole ? Footing.ABOVE_HOLE : Footing.ABOVE_ERROR;
        return new Subtree(claim, waiting, footing -> {
            Step[] drawn = new Step[above.size()];
            for (int i = 0; i < drawn.length; i++) {
                drawn[i] = above.get(i).writer().step(given.compareTo(footing) > 0 ? given : footing);
            }
            List<Step> premises =
                    instance.order().stream().map(position -> drawn[position]).toList();
            String mark = premises.isEmpty() ? null : label.joined();
            return instance.steps().apply(new Step.Claim(null, claim, premises, mark, null, line.offset()));
        });
    }

    /** The first of the instances that discharge most: that tells RAA from ⊥E, and one case of ∨E from the other. */
    private static @Nullable Instance best(List<Instance> instances, Label label, List<Subtree> above) {
        Instance best = null;
        int most = -1;
        for (Instance instance : instances) {
            int discharged = 0;
            for (int i = 0; i < above.size(); i++) {
                discharged += above.get(instance.order().get(i))
                        .waiting()
                        .count(instance.discharges().get(i), label);
            }
            if (discharged > most) {
                most = discharged;
                best = instance;
            }
        }
        return best;
    }

    private Instance misfit(Fitter fitter, Choice choice, @Nullable String name) {
        if (name == null || !choice.rules().isEmpty()) {
            return fitter.nearest(choice.rules(), name != null);
        }
        // The kernel knows no derived rule. Without the name it says that no rule fits, unless another does.
        Choice own = new Choice(dialect.system().rules(), List.of());
        return fitter.asDrawn(!choice.isEmpty() && fitter.instances(own, false).isEmpty() ? null : name);
    }
}
