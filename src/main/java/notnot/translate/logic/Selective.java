package notnot.translate.logic;

import static notnot.proof.Formulas.implies;
import static notnot.proof.Formulas.not;
import static notnot.proof.Formulas.notNot;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.hyp;
import static notnot.proof.Proof.lam;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import notnot.kernel.Checked;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.proof.Assembler;
import notnot.proof.Assumption;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.Printer;
import notnot.systems.Systems;
import notnot.translate.Refusal;

/** The selective translation (Im 2021, Definition 15 and Theorem 8): f ends in Γ* ⊢ ¬¬A*, and g in Γ* ⊢ A*. */
final class Selective {
    private final FormulaMap star = new FormulaMap((star, formula) -> switch (formula.text()) {
        case Formulas.ANNOTATED ->
            implies(
                    star.of(formula.arg(0)),
                    isTrivial(formula) ? star.of(formula.arg(2)) : notNot(star.of(formula.arg(2))));
        case Formulas.NOT -> not(star.of(formula.arg(0)));
        default -> formula;
    });
    private final Rewriting rewriting =
            new Rewriting(variable -> new Assumption(star.of(variable.formula()), variable.name()));

    private Selective() {}

    static Derivation selective(Checked source) {
        Selective clauses = new Selective();
        return clauses.translate(Annotation.annotated(source), clauses::f, Formulas::notNot);
    }

    static Derivation direct(Checked source) {
        Theory annotated = Annotation.annotated(source);
        if (!annotated.main().proof().isTrivial()) {
            Proof cause = causeOfEffect(annotated.main().proof());
            Expr shown = cause.rule().equals(Proof.IMPLIES_E) ? cause.premise(0).formula() : cause.formula();
            String formula = Printer.brief()
                    .text(Systems.named("cpl-annotated").notation().category("formula"), shown);
            String step = cause.rule().equals(Proof.IMPLIES_E)
                    ? "this ⊃E, which applies " + formula
                    : "this " + cause.rule() + ", which concludes " + formula;
            throw new Refusal(
                    "direct needs the effect T, but " + step + ", makes it N; selective takes any effect",
                    cause.offset());
        }
        Selective clauses = new Selective();
        return clauses.translate(annotated, clauses::g, formula -> formula);
    }

    /** The highest step from which the effect N comes down to this one. */
    private static Proof causeOfEffect(Proof step) {
        Theorem lemma = step.lemma();
        if (lemma != null) {
            return causeOfEffect(lemma.proof());
        }
        List<Proof> passing = step.rule().equals(Proof.IMPLIES_E) ? step.premises() : List.of();
        return passing.stream()
                .filter(premise -> !premise.isTrivial())
                .findFirst()
                .map(Selective::causeOfEffect)
                .orElse(step);
    }

    private Derivation translate(Theory source, UnaryOperator<Proof> main, UnaryOperator<Expr> end) {
        ProofSystem target = Systems.named("ipl");
        List<Expr> hypotheses = source.main().hypotheses().stream()
                .map(variable -> star.of(variable.formula()))
                .toList();
        Expr formula = end.apply(star.of(source.main().proof().formula()));
        Judgment goal = Assembler.judgment(target, hypotheses, formula, Formulas.TRIVIAL);
        Theory theory = rewriting.theory(source, lemma -> lemma.isTrivial() ? g(lemma) : f(lemma), main);
        return Assembler.derivation(target, theory, goal);
    }

    private static boolean isTrivial(Expr arrow) {
        return arrow.arg(1).equals(Formulas.TRIVIAL);
    }

    private Proof f(Proof m) {
        Expr continuation = not(star.of(m.formula()));
        if (m.isTrivial()) {
            // S[M^T] = λk. k St[M]
            return lam("k", continuation, k -> app(k, g(m)));
        }
        return switch (m.rule()) {
            case Proof.USE -> rewriting.use(m);
            // S[M @N N] = λk. S[M] (λf. S[N] (λv. f v k))    S[M @T N] = λk. S[M] (λf. S[N] (λv. k (f v)))
            case Proof.IMPLIES_E ->
                lam(
                        "k",
                        continuation,
                        k -> then(
                                m.premise(0),
                                "f",
                                f -> then(
                                        m.premise(1),
                                        "v",
                                        v -> isTrivial(m.premise(0).formula())
                                                ? app(k, app(f, v).standingFor(m))
                                                : app(app(f, v).standingFor(m), k))));
            // S[callcc x. M] = λk. S[M][k/x] k
            case "Peirce" -> {
                Assumption k = rewriting.image(m.variable());
                yield lam(k, app(f(m.premise(0)), hyp(k))).standingFor(m);
            }
            // S[throw M N] = λk. S[M] (λk'. S[N] k')
            case "Contra" ->
                lam(
                        "k",
                        continuation,
                        k -> then(
                                m.premise(0), "k'", j -> app(f(m.premise(1)), j).standingFor(m)));
            default -> throw new IllegalArgumentException(m.rule());
        };
    }

    private Proof g(Proof m) {
        return switch (m.rule()) {
            case Proof.USE -> rewriting.use(m);
            // St[x] = x
            case Proof.HYP -> hyp(rewriting.image(m.variable())).standingFor(m);
            // St[λT x. M] = λx. St[M]    St[λN x. M] = λx. S[M]
            case Proof.IMPLIES_I ->
                lam(rewriting.image(m.variable()), isTrivial(m.formula()) ? g(m.premise(0)) : f(m.premise(0)))
                        .standingFor(m);
            // St[M @T N] = St[M] St[N]
            case Proof.IMPLIES_E -> app(g(m.premise(0)), g(m.premise(1))).standingFor(m);
            default -> throw new IllegalArgumentException(m.rule());
        };
    }

    private Proof then(Proof m, String name, Function<Proof, Proof> rest) {
        return app(f(m), lam(name, star.of(m.formula()), rest));
    }
}
