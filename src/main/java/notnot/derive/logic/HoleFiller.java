package notnot.derive.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import notnot.kernel.Derivation;
import notnot.kernel.Hypothesis;
import notnot.kernel.Inference;
import notnot.kernel.Step;
import notnot.kernel.Verdict;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Fills the holes of a derivation. The user's steps stay, with their labels, notes and lemmas. */
final class HoleFiller {
    /** A hole whose judgment has no derivation. */
    static final class Unfillable extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Judgment judgment;
        final transient Search.Refuted refutation;
        final int offset;

        Unfillable(Judgment judgment, Search.Refuted refutation, int offset) {
            super(null, null, false, false);
            this.judgment = judgment;
            this.refutation = refutation;
            this.offset = offset;
        }
    }

    private static final int MOST_LEMMAS_OFFERED = 32;

    /** The steps above one hole: the hypotheses that they leave open, and the labels on those. */
    private static final class Above {
        final Context atHole;
        final @Nullable String holeLabel;
        final Map<Expr, Integer> discharged = new HashMap<>();
        final Set<Expr> open = new LinkedHashSet<>();
        final Map<Expr, String> labels = new HashMap<>();

        Above(Context atHole, @Nullable String holeLabel) {
            this.atHole = atHole;
            this.holeLabel = holeLabel;
        }

        void need(Expr hypothesis) {
            if (discharged.getOrDefault(hypothesis, 0) == 0) {
                open.add(hypothesis);
            }
        }
    }

    private final Logic logic;
    private final Verdict verdict;
    private final Budget budget;
    private final Draft draft;
    private final Set<Inference> usedLemmas = new LinkedHashSet<>();
    private final Map<String, Inference> offeredLemmas = new LinkedHashMap<>();
    private int holes;
    private int dropped;
    private boolean sparing = true;

    HoleFiller(Logic logic, Verdict verdict, Budget budget) {
        this.logic = logic;
        this.verdict = verdict;
        this.budget = budget;
        this.draft = new Draft(verdict.system(), verdict.lemmas().keySet());
    }

    Derivation filled() {
        verdict.lemmas().values().forEach(this::findUses);
        findUses(verdict.root());
        verdict.lemmas().forEach((name, lemma) -> {
            draft.lemma(name, completed(lemma, Context.EMPTY, null), lemma.conclusion());
            if (!usedLemmas.contains(lemma) && offeredLemmas.size() < MOST_LEMMAS_OFFERED) {
                offeredLemmas.put(name, lemma);
            }
        });
        Step root = completed(verdict.root(), Context.EMPTY, null);
        return draft.derivation(root, verdict.root().conclusion())
                .titled(verdict.derivation().title(), verdict.derivation().note());
    }

    boolean wasSparing() {
        return sparing;
    }

    String summary() {
        return "filled " + Words.count(holes, "hole")
                + (dropped == 0
                        ? ""
                        : "; left out " + Words.count(dropped, "premise") + " that the filling did not use");
    }

    private void findUses(Inference step) {
        if (step.lemma() != null) {
            usedLemmas.add(step.lemma());
        }
        step.premises().forEach(this::findUses);
    }

    /** The context that is given counts only where the kernel knows none, which is above a hole. */
    private Step completed(Inference step, Context given, @Nullable Above above) {
        if (above != null) {
            step.used().forEach(hypothesis -> above.need(hypothesis.entry()));
        }
        if (!(step.step() instanceof Step.Claim claim)) {
            return step.step();
        }
        Context context = step.conclusion().leavesContextsOut()
                ? given
                : step.conclusion().context();
        if (claim.isHole()) {
            return filling(step, claim, context, above);
        }
        List<Step> premises = new ArrayList<>();
        for (Inference premise : step.premises()) {
            Context extended = context;
            for (Hypothesis hypothesis : premise.assumed()) {
                extended = extended.append(hypothesis.entry());
            }
            discharge(premise, above, 1);
            premises.add(completed(premise, extended, above));
            discharge(premise, above, -1);
        }
        Judgment conclusion = draft.claim(claim.conclusion().part(0));
        return new Step.Claim(step.name(), conclusion, premises, label(step, above), claim.note(), claim.offset());
    }

    private static void discharge(Inference premise, @Nullable Above above, int change) {
        if (above != null) {
            premise.assumed().forEach(hypothesis -> above.discharged.merge(hypothesis.entry(), change, Integer::sum));
        }
    }

    /** A label that no step below discharges stays if it is the hole's; the filling then discharges it. */
    private static @Nullable String label(Inference step, @Nullable Above above) {
        String label = step.label();
        if (above == null
                || label == null
                || step.used().isEmpty()
                || step.used().get(0).isDischarged()) {
            return label;
        }
        Expr formula = step.used().get(0).entry();
        if (!label.equals(above.holeLabel) || above.atHole.contains(formula)) {
            return null;
        }
        above.labels.put(formula, label);
        return label;
    }

    private Step filling(Inference hole, Step.Claim claim, Context context, @Nullable Above below) {
        Map<Expr, String> labels = new HashMap<>();
        Map<Expr, Graft> grafts = new LinkedHashMap<>();
        List<Graft> premises = new ArrayList<>();
        Set<Expr> needed = new LinkedHashSet<>();
        for (Inference premise : hole.premises()) {
            Above above = new Above(context, claim.label());
            Graft graft = graft(premise, above);
            if (graft != null) {
                labels.putAll(above.labels);
                above.open.stream().filter(context::contains).forEach(needed::add);
                grafts.putIfAbsent(graft.offered(), graft);
                premises.add(graft);
            }
        }
        Expr goal = claim.conclusion().part(0);
        List<Expr> hypotheses = grafts.isEmpty() ? context.entries() : fewest(context, needed, grafts.keySet(), goal);
        offerLemmas(context, grafts);
        List<Expr> assumed = both(hypotheses, grafts.keySet());
        Search.Result result = new Search(logic, assumed, goal, budget).result();
        if (result instanceof Search.Refuted refuted) {
            throw new Unfillable(claim.conclusion().withContexts(List.of(context)), refuted, claim.offset());
        }
        Search.Found found = (Search.Found) result;
        Step step = new StepWriter(draft, found.formulas(), grafts, labels).step(found.proof());
        if (below != null) {
            both(hypotheses, needed).forEach(below::need);
        }
        holes++;
        sparing &= found.sparing();
        dropped += (int) premises.stream().filter(HoleFiller::isLost).count();
        return noted(step, claim.note());
    }

    /** The less of its context the search sees, the less it can take a short cut around the user's premises. */
    private List<Expr> fewest(Context context, Set<Expr> usedAbove, Set<Expr> offered, Expr goal) {
        List<Expr> others = context.entries().stream()
                .filter(hypothesis -> !usedAbove.contains(hypothesis))
                .toList();
        return Stream.of(List.<Expr>of(), others)
                .filter(some -> new Search(logic, both(some, offered), goal, budget).isDerivable())
                .findFirst()
                .orElseGet(context::entries);
    }

    private static List<Expr> both(List<Expr> first, Set<Expr> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Null if the premise has a hole of its own that cannot be filled. */
    private @Nullable Graft graft(Inference premise, Above above) {
        try {
            Step step = completed(premise, above.atHole, above);
            List<Expr> extras = above.open.stream()
                    .filter(hypothesis -> !above.atHole.contains(hypothesis))
                    .toList();
            return new Graft(step, premise.claim().part(0), extras);
        } catch (Unfillable e) {
            // With its context written, the hole is the user's mistake. Else that context was only our guess.
            if (!premise.claim().leavesContextsOut()) {
                throw e;
            }
            dropped++;
            return null;
        }
    }

    /** A lemma that nothing uses yet was presumably written for a hole. */
    private void offerLemmas(Context context, Map<Expr, Graft> grafts) {
        offeredLemmas.forEach((name, lemma) -> {
            List<Expr> extras = lemma.conclusion().context().entries().stream()
                    .filter(hypothesis -> !context.contains(hypothesis))
                    .toList();
            Graft graft = new Graft(Step.use(name), lemma.conclusion().part(0), extras);
            if (!context.contains(graft.offered())) {
                grafts.putIfAbsent(graft.offered(), graft);
            }
        });
    }

    private static boolean isLost(Graft premise) {
        return !premise.isUsed() && !(premise.step() instanceof Step.Claim claim && "Hyp".equals(claim.rule()));
    }

    private static Step noted(Step step, @Nullable String note) {
        return note != null && step instanceof Step.Claim claim && claim.note() == null
                ? new Step.Claim(
                        claim.rule(), claim.conclusion(), claim.premises(), claim.label(), note, claim.offset())
                : step;
    }
}
