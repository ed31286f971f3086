package notnot.render.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import notnot.explain.Faults;
import notnot.kernel.Fault;
import notnot.kernel.Hypothesis;
import notnot.kernel.Inference;
import notnot.kernel.Rule;
import notnot.kernel.Status;
import notnot.kernel.Step;
import notnot.kernel.Verdict;
import notnot.limits.Limit;
import notnot.render.line.Line;
import notnot.render.line.Typesetter;
import notnot.render.tree.Look.Bar;
import notnot.render.tree.Look.Tone;
import notnot.syntax.Category;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.text.Scripts;
import notnot.text.Words;

/** What is shown of a verdict in one style: its distinct steps, folded and marked, and the notes that say so. */
public final class Shown {
    private static final int ERRORS_LISTED = 12;
    private static final int ERROR_LENGTH = 400;

    private final Verdict verdict;
    private final Style style;
    private final Typesetter typesetter;
    private final boolean gentzen;
    private final boolean setsAddedApart;
    private final Discharges discharges;
    private final long limit = Limit.PICTURE.value();
    private final Map<Inference, Fault> faults = new HashMap<>();
    private final Map<Inference, Boolean> faulty = new HashMap<>();
    private final Map<Inference, Node> lemmas = new HashMap<>();
    private final Map<Expr, Judgment> assumptions = new HashMap<>();
    private final Map<Rule, Bookkeeping> bookkeeping = new HashMap<>();
    private final Map<Node.Content, Node> distinct = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<String> errors = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final Node root;

    /** {@code linked} ties each hypothesis to its discharge even where the style does not print it. */
    public Shown(Verdict verdict, Style style, boolean linked) {
        this.verdict = verdict;
        this.style = style;
        this.typesetter = new Typesetter(verdict.system().notation(), style.arrow());
        this.gentzen = style.kind() == Style.Kind.GENTZEN && hasGentzenStyle(verdict);
        this.discharges = gentzen || linked ? new Discharges(verdict) : new Discharges();
        this.setsAddedApart = style.marks().contains(Style.Mark.ADDED) && hasSourceSteps(verdict);
        verdict.faults().forEach(fault -> faults.put(fault.at(), fault));
        this.root = node(verdict.root());
        collect(root, new HashSet<>());
        nodes.sort(Comparator.comparingInt(Node::index));
    }

    /** Whether its contexts only list hypotheses, and so can be left out. */
    public static boolean hasGentzenStyle(Verdict verdict) {
        return verdict.root().claim().form().mayLeaveContextsOut();
    }

    /** Whether some step stands for one that was read, so that the others were added by a translation. */
    public static boolean hasSourceSteps(Verdict verdict) {
        return hasSourceStep(verdict.root())
                || verdict.lemmas().values().stream().anyMatch(Shown::hasSourceStep);
    }

    private static boolean hasSourceStep(Inference step) {
        boolean found = step.step().offset() != Step.NOWHERE;
        for (int i = 0; !found && i < step.premises().size(); i++) {
            found = hasSourceStep(step.premises().get(i));
        }
        return found;
    }

    /** Each after its premises. */
    public List<Node> nodes() {
        return nodes;
    }

    /** Whether its system has premises that folding would leave out, and they have not been. */
    boolean couldBeFolded() {
        return style.folds().isEmpty()
                && verdict.system().rules().stream()
                        .anyMatch(rule -> !Bookkeeping.of(rule).formation().isEmpty());
    }

    Node root() {
        return root;
    }

    Style style() {
        return style;
    }

    Typesetter typesetter() {
        return typesetter;
    }

    /** What was folded or marked, and what is wrong. */
    List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        errors.stream().limit(ERRORS_LISTED).forEach(all::add);
        if (errors.size() > ERRORS_LISTED) {
            all.add("… and " + Words.count(errors.size() - ERRORS_LISTED, "more error") + ".");
        }
        if (hasHiddenFault()) {
            all.add("A lemma that is not used, and so not drawn, has an error.");
        }
        return all;
    }

    private boolean hasHiddenFault() {
        return errors.size()
                < faults.values().stream()
                        .filter(fault -> fault.status() != Status.INCOMPLETE)
                        .count();
    }

    private void collect(Node node, Set<Node> seen) {
        if (seen.add(node)) {
            nodes.add(node);
            for (Node premise : node.above()) {
                premise.usedOnceMore();
                collect(premise, seen);
            }
        }
    }

    private Node node(Inference step) {
        Inference lemma = step.lemma();
        if (lemma != null) {
            return use(step, lemma);
        }
        Fault fault = faults.get(step);
        Rule rule = step.rule();
        Bookkeeping books = rule == null || fault != null || style.folds().isEmpty()
                ? Bookkeeping.NONE
                : bookkeeping.computeIfAbsent(rule, Bookkeeping::of);
        boolean chain = books.weakened() >= 0 && style.folds().contains(Style.Fold.WEAKENING);
        List<Node> premises = new ArrayList<>(step.premises().size());
        for (int i = 0; i < step.premises().size(); i++) {
            boolean folded =
                    books.formation().contains(i) && (chain || style.folds().contains(Style.Fold.FORMATION));
            if (!folded || isFaulty(step.premises().get(i))) {
                premises.add(node(step.premises().get(i)));
            } else if (!chain) {
                notes.add("Formation premises are left out.");
            }
        }
        if (fault != null) {
            return faulty(step, fault, premises);
        }
        return chain && premises.size() == 1 ? weakened(step, premises.get(0)) : plain(step, premises);
    }

    private Node plain(Inference step, List<Node> premises) {
        if (premises.isEmpty() && step.used().size() == 1) {
            Hypothesis hypothesis = step.used().get(0);
            assumptions.putIfAbsent(hypothesis.entry(), judgment(step));
            boolean aboveWrongStep = !hypothesis.isDischarged() && hypothesis.label() != null;
            String number = aboveWrongStep ? Objects.requireNonNull(hypothesis.label()) : discharges.of(hypothesis);
            return gentzen
                    ? hypothesis(judgment(step), number, tone(step))
                    : step(step, name(step, ""), new Look(Bar.SINGLE, tone(step), number, ""), premises);
        }
        String number = discharges.of(step);
        return step(step, name(step, number), new Look(Bar.SINGLE, tone(step), number, ""), premises);
    }

    private Node hypothesis(Judgment judgment, String number, Tone tone) {
        Node.Kind kind = number.isEmpty() ? Node.Kind.STEP : Node.Kind.BRACKETED;
        return intern(
                new Node.Content(judgment, kind, Line.EMPTY, new Look(Bar.NONE, tone, number, ""), List.of(), null, 0));
    }

    private Node weakened(Inference step, Node premise) {
        notes.add(
                style.kind() == Style.Kind.GRAPH
                        ? "A chain of weakenings is drawn as one step."
                        : "A double bar stands for a chain of weakenings.");
        int count = premise.content().weakenings() + 1;
        Line label = name(step, "")
                .beside(count > 1 ? Line.symbol("×").then(Line.prose(Integer.toString(count))) : Line.EMPTY);
        List<Node> premises = count > 1 ? premise.content().premises() : List.of(premise);
        return intern(new Node.Content(
                judgment(step),
                Node.Kind.STEP,
                label,
                new Look(Bar.DOUBLE, tone(step), "", ""),
                premises,
                null,
                count));
    }

    private Node faulty(Inference step, Fault fault, List<Node> premises) {
        String why = Words.cut(Faults.explain(verdict.derivation(), fault).line(), ERROR_LENGTH);
        if (fault.status() == Status.INCOMPLETE) {
            Look open = new Look(Bar.NONE, Tone.PLAIN, "", why);
            return intern(new Node.Content(judgment(step), Node.Kind.HOLE, Line.EMPTY, open, premises, null, 0));
        }
        String cross = cross(fault, why);
        String number = Objects.requireNonNullElse(step.label(), discharges.of(step));
        return step(
                step,
                name(step, number).beside(Line.symbol(cross)),
                new Look(Bar.SINGLE, Tone.WRONG, number, why),
                premises);
    }

    /** Lists the error, and returns the mark that points to it. */
    private String cross(Fault fault, String why) {
        String cross = (fault.status() == Status.UNDECIDED ? "?" : "✗")
                + (faults.size() > 1 ? Scripts.lowered(Integer.toString(errors.size() + 1)) : "");
        errors.add(cross + " " + why);
        return cross;
    }

    private Node use(Inference step, Inference lemma) {
        Node node = lemmas.get(lemma);
        if (node == null) {
            node = node(lemma);
            node.isLemma(step.name());
            lemmas.put(lemma, node);
        }
        Fault fault = faults.get(step);
        if (fault != null) {
            return faulty(step, fault, List.of(node));
        }
        List<Node> discharged = new ArrayList<>();
        for (Hypothesis hypothesis : gentzen ? step.used() : List.<Hypothesis>of()) {
            Judgment assumed = assumptions.get(hypothesis.entry());
            if (assumed != null && !discharges.of(hypothesis).isEmpty()) {
                discharged.add(hypothesis(assumed, discharges.of(hypothesis), Tone.PLAIN));
            }
        }
        return discharged.isEmpty()
                ? node
                : intern(new Node.Content(judgment(step), Node.Kind.STEP, Line.EMPTY, Look.BARE, discharged, node, 0));
    }

    private Node step(Inference step, Line label, Look look, List<Node> premises) {
        return intern(new Node.Content(judgment(step), Node.Kind.STEP, label, look, premises, null, 0));
    }

    private Node intern(Node.Content content) {
        if (distinct.size() >= limit && !distinct.containsKey(content)) {
            throw Limit.PICTURE.reached();
        }
        return distinct.computeIfAbsent(content, unused -> new Node(content, distinct.size()));
    }

    private Judgment judgment(Inference step) {
        return gentzen && step.claim().form().mayLeaveContextsOut()
                ? step.claim().withContexts(List.of())
                : step.conclusion();
    }

    private Line name(Inference step, String number) {
        Line name = typesetter.ruleName(step.name());
        return gentzen && !number.isEmpty() ? name.withSuperscript(number) : name;
    }

    private Tone tone(Inference step) {
        Rule rule = step.rule();
        if (style.marks().contains(Style.Mark.CLASSICAL) && rule != null && rule.isClassical()) {
            notes.add("Classical steps are highlighted.");
            return Tone.MARKED;
        }
        if (style.marks().contains(Style.Mark.EFFECT) && hasEffect(step.claim())) {
            notes.add("Steps with the effect N are highlighted.");
            return Tone.MARKED;
        }
        return setsAddedApart && step.step().offset() == Step.NOWHERE ? Tone.ADDED : Tone.PLAIN;
    }

    private static boolean hasEffect(Judgment judgment) {
        return IntStream.range(0, judgment.parts().size())
                .anyMatch(i -> judgment.form().parts().get(i) instanceof Category category
                        && !category.counted()
                        && judgment.part(i).is("N"));
    }

    /** Whether a fault lies at or above the step, so that it must not be folded away. */
    private boolean isFaulty(Inference step) {
        Boolean known = faults.isEmpty() ? Boolean.FALSE : faulty.get(step);
        if (known == null) {
            known = faults.containsKey(step) || (step.lemma() != null && isFaulty(step.lemma()));
            for (Inference premise : step.premises()) {
                known |= isFaulty(premise);
            }
            faulty.put(step, known);
        }
        return known;
    }
}
