package notnot.translate.logic;

import static notnot.proof.Formulas.implies;
import static notnot.proof.Formulas.not;
import static notnot.proof.Formulas.notNot;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.hyp;
import static notnot.proof.Proof.lam;

import java.util.List;
import java.util.function.Function;
import notnot.kernel.Checked;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.proof.Assembler;
import notnot.proof.Assumption;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.systems.Systems;

/** The call-by-value translation (Im 2021, Definition 6 and Theorem 3): from Γ ⊢ A to Γ* ⊢ ¬¬A*. */
final class Standard {
    private final FormulaMap star = new FormulaMap((star, formula) -> switch (formula.text()) {
        case Formulas.IMPLIES, Formulas.ANNOTATED ->
            implies(star.of(formula.arg(0)), notNot(star.of(Formulas.consequent(formula))));
        case Formulas.NOT -> not(star.of(formula.arg(0)));
        default -> formula;
    });
    private final Rewriting rewriting =
            new Rewriting(variable -> new Assumption(star.of(variable.formula()), variable.name()));

    private Standard() {}

    static Derivation translate(Checked source) {
        Standard standard = new Standard();
        Theory theory = standard.rewriting.theory(Erasure.plain(source), standard::cps, standard::cps);
        ProofSystem target = Systems.named("ipl");
        Judgment end = source.conclusion();
        List<Expr> hypotheses =
                end.context().entries().stream().map(standard.star::of).toList();
        Judgment goal = Assembler.judgment(target, hypotheses, notNot(standard.star.of(end.part(0))), Formulas.TRIVIAL);
        return Assembler.derivation(target, theory, goal);
    }

    private Proof cps(Proof m) {
        Expr continuation = not(star.of(m.formula()));
        return switch (m.rule()) {
            case Proof.USE -> rewriting.use(m);
            // C[x] = λk. k x
            case Proof.HYP ->
                lam(
                        "k",
                        continuation,
                        k -> app(k, hyp(rewriting.image(m.variable())).standingFor(m)));
            // C[λx. M] = λk. k (λx. C[M])
            case Proof.IMPLIES_I ->
                lam(
                        "k",
                        continuation,
                        k -> app(
                                k,
                                lam(rewriting.image(m.variable()), cps(m.premise(0)))
                                        .standingFor(m)));
            // C[M N] = λk. C[M] (λf. C[N] (λv. f v k))
            case Proof.IMPLIES_E ->
                lam(
                        "k",
                        continuation,
                        k -> then(
                                m.premise(0),
                                "f",
                                f -> then(m.premise(1), "v", v -> app(app(f, v).standingFor(m), k))));
            // C[callcc x. M] = λk. C[M][k/x] k
            case "Peirce" -> {
                Assumption k = rewriting.image(m.variable());
                yield lam(k, app(cps(m.premise(0)), hyp(k))).standingFor(m);
            }
            // C[throw M N] = λk. C[M] (λk'. C[N] k')
            case "Contra" ->
                lam(
                        "k",
                        continuation,
                        k -> then(
                                m.premise(0),
                                "k'",
                                j -> app(cps(m.premise(1)), j).standingFor(m)));
            default -> throw new IllegalArgumentException(m.rule());
        };
    }

    private Proof then(Proof m, String name, Function<Proof, Proof> rest) {
        return app(cps(m), lam(name, star.of(m.formula()), rest));
    }
}
