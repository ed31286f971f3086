package notnot.translate.logic;

import static notnot.proof.Formulas.FALSE;
import static notnot.proof.Formulas.not;
import static notnot.proof.Formulas.notNot;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.hyp;
import static notnot.proof.Proof.lam;
import static notnot.proof.Proof.pair;
import static notnot.proof.Proof.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.proof.Assumption;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;

/** The Gödel–Gentzen translation: from Γ ⊢ A to Γ* ⊢ A*. Every A* is stable, that is, follows from ¬¬A*. */
final class GodelGentzen {
    /** The stability of a formula with more symbols becomes a lemma, so that a shared formula is visited once. */
    private static final int LARGEST_INLINED = 100;

    private final FormulaMap star = new FormulaMap((star, formula) -> switch (Formulas.connective(formula)) {
        case "" -> formula.equals(FALSE) || formula.equals(Formulas.TRUE) ? formula : notNot(formula);
        case Formulas.NOT -> not(star.of(formula.arg(0)));
        case Formulas.OR -> not(Expr.node(Formulas.AND, not(star.of(formula.arg(0))), not(star.of(formula.arg(1)))));
        default -> star.inside(formula);
    });
    private final Rewriting rewriting =
            new Rewriting(variable -> new Assumption(star.of(variable.formula()), variable.name()));
    private final Map<Expr, Theorem> stability = new LinkedHashMap<>();
    private final Set<String> takenNames;
    private int lastNumber;

    private GodelGentzen(Theory source) {
        this.takenNames = source.lemmas().stream().map(Theorem::name).collect(Collectors.toSet());
    }

    static Image of(Theory source) {
        GodelGentzen clauses = new GodelGentzen(source);
        Theory theory = clauses.rewriting.theory(source, clauses::proof, clauses::proof);
        List<Theorem> lemmas = Stream.concat(clauses.stability.values().stream(), theory.lemmas().stream())
                .toList();
        return Image.of(new Theory(lemmas, theory.main()), source.main(), clauses.star::of, clauses.star::of);
    }

    private Proof proof(Proof m) {
        if (m.is(Proof.USE)) {
            return rewriting.use(m);
        }
        Expr formula = star.of(m.formula());
        Proof image = switch (m.rule()) {
            case Proof.NOT_I -> discharging(m, 0, body -> body);
            case Proof.NOT_E -> app(proof(m.premise(0)), proof(m.premise(1)));
            // [throw M N] = case [M] [N] {}
            case Proof.CONTRA -> Proof.abort(formula, app(proof(m.premise(0)), proof(m.premise(1))));
            // [letcc x. M] = stable (λx. [M])
            case Proof.RAA -> stable(formula, discharging(m, 0, body -> body));
            // [callcc x. M] = stable (λx. x [M])
            case Proof.PEIRCE ->
                stable(formula, discharging(m, 0, body -> app(hyp(rewriting.image(m.variable())), body)));
            // [inl M] = λp. fst p [M]
            case Proof.OR_I1, Proof.OR_I2 ->
                lam("p", formula.arg(0), p -> app(project(m.side(), p), proof(m.premise(0))));
            // [case M {x. M1 | y. M2}] = stable (λk. [M] ⟨λx. k [M1], λy. k [M2]⟩)
            case Proof.OR_E ->
                formula.equals(FALSE)
                        ? cases(m, branch -> branch)
                        : stable(formula, lam("k", not(formula), k -> cases(m, branch -> app(k, branch))));
            default -> rewriting.step(m, formula, this::proof);
        };
        return image.standingFor(m);
    }

    private Proof cases(Proof m, UnaryOperator<Proof> refute) {
        return app(proof(m.premise(0)), pair(discharging(m, 1, refute), discharging(m, 2, refute)));
    }

    private Proof discharging(Proof m, int premise, UnaryOperator<Proof> around) {
        Assumption variable = m.variables().get(Math.max(premise - 1, 0));
        return lam(rewriting.image(variable), around.apply(proof(m.premise(premise))));
    }

    /** A, from a proof h of ¬¬A. */
    private Proof stable(Expr formula, Proof h) {
        if (formula.size() <= LARGEST_INLINED) {
            return stableByParts(formula, h);
        }
        Theorem lemma = stability.get(formula);
        if (lemma == null) {
            Proof proof = lam("h", notNot(formula), given -> stableByParts(formula, given));
            lemma = new Theorem(freshName(), List.of(), proof);
            stability.put(formula, lemma);
        }
        return app(Proof.use(lemma, List.of()), h);
    }

    private Proof stableByParts(Expr formula, Proof h) {
        if (formula.equals(FALSE)) {
            return app(h, lam("x", FALSE, x -> x));
        }
        if (formula.equals(Formulas.TRUE)) {
            return Proof.of(Proof.TRUE_I, formula);
        }
        if (formula.is(Formulas.IMPLIES)) {
            return lam("x", formula.arg(0), x -> part(h, formula, formula.arg(1), f -> app(f, x)));
        }
        if (!h.is(Proof.HYP)) {
            return app(lam("h", h.formula(), named -> stableByParts(formula, named)), h);
        }
        return pair(
                part(h, formula, formula.arg(0), p -> project(0, p)),
                part(h, formula, formula.arg(1), p -> project(1, p)));
    }

    /** What an elimination would take out of the whole, from a proof h of its double negation. */
    private Proof part(Proof h, Expr whole, Expr part, UnaryOperator<Proof> elimination) {
        if (part.equals(FALSE)) {
            return app(h, lam("w", whole, elimination));
        }
        return stable(part, lam("k", not(part), k -> app(h, lam("w", whole, w -> app(k, elimination.apply(w))))));
    }

    private String freshName() {
        String name;
        do {
            name = "stable" + ++lastNumber;
        } while (takenNames.contains(name));
        return name;
    }
}
