package notnot.derive.logic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import notnot.derive.logic.Decision.Proved;
import notnot.derive.logic.Decision.World;
import notnot.syntax.Expr;

/** The search for one sequent: it is decided first, and then its proof is made short or its countermodel small. */
final class Search {
    sealed interface Result {}

    /** It is sparing unless the search could not tell, in time, whether its classical step is needed. */
    record Found(Sketch proof, Subformulas formulas, boolean sparing) implements Result {}

    /** It is classical if the sequent was shown to hold classically. */
    record Refuted(Countermodel model, boolean classical) implements Result {}

    private static final long WORK_ON_SPARING = 200_000_000;
    private static final long WORK_ON_VALUATION = 20_000_000;
    private static final long WORK_ON_PROVING_ANEW = 50_000_000;
    private static final int SLOWDOWN_WITHOUT_REUSE = 30;
    private static final int SMALL_PROOF = 100;

    private final Logic logic;
    private final List<Expr> context;
    private final Budget budget;
    private final long workAtStart;
    private final Subformulas formulas;
    private final Provers provers;
    private final BitSet hypotheses = new BitSet();
    private final int goal;

    Search(Logic logic, List<Expr> context, Expr goal, Budget budget) {
        List<Expr> all = new ArrayList<>(context);
        all.add(goal);
        this.logic = logic;
        this.context = context;
        this.budget = budget;
        this.workAtStart = budget.work();
        this.formulas = new Subformulas(all, logic.isClassical());
        this.provers = new Provers(logic, formulas, budget);
        this.goal = formulas.number(goal);
        context.forEach(hypothesis -> hypotheses.set(formulas.number(hypothesis)));
    }

    boolean isDerivable() {
        return decide() instanceof Proved;
    }

    Result result() {
        Decision decision = decide();
        return decision instanceof Proved proved ? found(proved.proof()) : refuted((World) decision);
    }

    private Decision decide() {
        return provers.decide(logic.isClassical() ? Strength.CLASSICAL : Strength.INTUITIONISTIC, hypotheses, goal);
    }

    private Found found(Sketch first) {
        Optional<Sketch> sparing = logic.isClassical()
                ? budget.attempt(WORK_ON_SPARING, () -> provers.sparing(hypotheses, goal))
                : Optional.of(first);
        Sketch proof = sparing.map(this::provedAnew).orElse(first);
        Sketch inlined = Inliner.of(logic == Logic.CPL ? WithoutFalse.of(proof, formulas) : proof);
        ShortestProofs shortest = new ShortestProofs(logic, formulas, provers, budget);
        return new Found(Shortener.of(inlined, hypotheses, formulas, shortest, budget), formulas, sparing.isPresent());
    }

    /** A proof that is reused ignores the further facts of its new place, and such waste multiplies. */
    private Sketch provedAnew(Sketch proof) {
        if (proof.size() <= SMALL_PROOF) {
            return proof;
        }
        long ration = Math.min(SLOWDOWN_WITHOUT_REUSE * (budget.work() - workAtStart), WORK_ON_PROVING_ANEW);
        return budget.attempt(ration, () -> provers.withoutReuse().sparing(hypotheses, goal))
                .filter(anew -> anew.size() < proof.size())
                .orElse(proof);
    }

    private Refuted refuted(World world) {
        Optional<Decision> classically = logic.isClassical()
                ? Optional.of(world)
                : budget.attempt(WORK_ON_VALUATION, () -> provers.decide(Strength.CLASSICAL, hypotheses, goal));
        World root = classically.orElse(null) instanceof World refuting ? last(refuting) : world;
        Countermodel model = Countermodel.at(root, formulas, context, formulas.formula(goal));
        return new Refuted(model.shrunk(formulas.count(), budget), classically.orElse(null) instanceof Proved);
    }

    private static World last(World world) {
        return world.successors().isEmpty() ? world : last(world.successors().get(0));
    }
}
