package notnot.testing;

import static notnot.proof.Formulas.AND;
import static notnot.proof.Formulas.FALSE;
import static notnot.proof.Formulas.IMPLIES;
import static notnot.proof.Formulas.NOT;
import static notnot.proof.Formulas.OR;
import static notnot.proof.Formulas.TRUE;
import static notnot.proof.Formulas.implies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import notnot.kernel.Checked;
import notnot.proof.Assumption;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;

/** Seeded random derivations in cpl, ipl, nj and nk. A leaf that no hypothesis at hand closes joins the end context. */
public final class RandomProofs {
    private final Random random;
    private final boolean classical;
    private final boolean full;
    private final List<Theorem> lemmas = new ArrayList<>();
    private final List<Assumption> scope = new ArrayList<>();
    private Map<Expr, Assumption> open = new LinkedHashMap<>();

    private RandomProofs(String name, long seed) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.classical = name.equals("cpl") || name.equals("nk");
        this.full = name.startsWith("n");
    }

    /** A derivation of up to about twice {@code size} steps; every fourth seed has lemmas. */
    public static Checked of(String system, long seed, int size) {
        RandomProofs maker = new RandomProofs(system, seed);
        for (int i = 0; seed % 4 == 3 && i < 2; i++) {
            maker.lemmas.add(maker.theorem("L" + i, size / 4));
        }
        return ProofTerms.checked(system, new Theory(maker.lemmas, maker.theorem("", size)));
    }

    private Theorem theorem(String name, int size) {
        open = new LinkedHashMap<>();
        Proof proof = prove(formula(3), size);
        return new Theorem(name, List.copyOf(open.values()), proof);
    }

    private Expr formula(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(full ? 9 : 6)) {
            case 0, 1 -> Expr.name(String.valueOf("PQR".charAt(random.nextInt(3))));
            case 2 -> not(formula(depth - 1));
            case 6 -> Expr.node(AND, formula(depth - 1), formula(depth - 1));
            case 7 -> Expr.node(OR, formula(depth - 1), formula(depth - 1));
            case 8 -> random.nextBoolean() ? TRUE : FALSE;
            default -> implies(formula(depth - 1), formula(depth - 1));
        };
    }

    private Expr not(Expr formula) {
        return classical ? Formulas.primitiveNot(formula) : Formulas.not(formula);
    }

    private Proof prove(Expr goal, int size) {
        List<Supplier<Proof>> moves = new ArrayList<>();
        if (size > 1) {
            introductions(goal, size, moves);
            moves.addAll(List.copyOf(moves));
            eliminations(goal, size, moves);
        }
        return moves.isEmpty() ? leaf(goal) : pick(moves).get();
    }

    private Proof leaf(Expr goal) {
        List<Assumption> fitting =
                scope.stream().filter(known -> known.formula().equals(goal)).toList();
        return Proof.hyp(fitting.isEmpty() ? open.computeIfAbsent(goal, f -> new Assumption(f, "")) : pick(fitting));
    }

    private void introductions(Expr goal, int size, List<Supplier<Proof>> moves) {
        if (goal.is(IMPLIES)) {
            moves.add(() -> discharging("⊃I", goal, goal.arg(0), goal.arg(1), size - 1));
        } else if (goal.is(NOT) && full) {
            moves.add(() -> discharging("¬I", goal, goal.arg(0), FALSE, size - 1));
        } else if (goal.is(AND)) {
            moves.add(() -> Proof.of("∧I", goal, prove(goal.arg(0), size / 2), prove(goal.arg(1), size / 2)));
        } else if (goal.is(OR)) {
            int side = random.nextInt(2);
            moves.add(() -> Proof.of("∨I" + (side + 1), goal, prove(goal.arg(side), size - 1)));
        } else if (goal.equals(TRUE)) {
            moves.add(() -> Proof.of("⊤I", goal));
        }
    }

    private void eliminations(Expr goal, int size, List<Supplier<Proof>> moves) {
        Expr other = scope.isEmpty() || random.nextBoolean()
                ? formula(2)
                : pick(scope).formula();
        Expr denied = other.is(NOT) ? other.arg(0) : other;
        int half = size / 2;
        moves.add(() -> Proof.app(prove(implies(other, goal), half), prove(other, half)));
        for (Assumption known : scope) {
            if (known.formula().is(IMPLIES) && known.formula().arg(1).equals(goal)) {
                moves.add(
                        () -> Proof.app(Proof.hyp(known), prove(known.formula().arg(0), size - 2)));
            }
        }
        if (!lemmas.isEmpty()) {
            Theorem lemma = pick(lemmas);
            moves.add(() -> Proof.app(prove(implies(lemma.proof().formula(), goal), size - 2), use(lemma)));
        }
        if (classical && random.nextBoolean()) {
            moves.add(() -> discharging(full ? "RAA" : "Peirce", goal, not(goal), full ? FALSE : goal, size - 1));
        }
        if ((classical && !full) ? random.nextBoolean() : goal.equals(FALSE)) {
            String rule = classical && !full ? "Contra" : "¬E";
            moves.add(() -> Proof.of(rule, goal, prove(not(denied), half), prove(denied, half)));
        }
        if ((full || !classical) && random.nextInt(3) == 0) {
            moves.add(() -> Proof.of("⊥E", goal, prove(FALSE, size - 1)));
        }
        if (full) {
            moves.add(() -> random.nextBoolean()
                    ? Proof.of("∧E1", goal, prove(Expr.node(AND, goal, other), size - 1))
                    : Proof.of("∧E2", goal, prove(Expr.node(AND, other, goal), size - 1)));
            moves.add(() -> cases(goal, other.is(OR) ? other : Expr.node(OR, other, formula(1)), size / 3));
        }
    }

    private Proof use(Theorem lemma) {
        return Proof.use(
                lemma,
                lemma.hypotheses().stream()
                        .map(needed -> leaf(needed.formula()))
                        .toList());
    }

    private Proof cases(Expr goal, Expr disjunction, int size) {
        Assumption left = new Assumption(disjunction.arg(0), "");
        Assumption right = new Assumption(disjunction.arg(1), "");
        return Proof.binding(
                "∨E",
                goal,
                List.of(left, right),
                prove(disjunction, size),
                under(left, goal, size),
                under(right, goal, size));
    }

    private Proof discharging(String rule, Expr goal, Expr assumed, Expr premise, int size) {
        Assumption variable = new Assumption(assumed, "");
        return Proof.binding(rule, goal, List.of(variable), under(variable, premise, size));
    }

    private Proof under(Assumption variable, Expr goal, int size) {
        scope.add(variable);
        Proof proof = prove(goal, size);
        scope.remove(variable);
        return proof;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
