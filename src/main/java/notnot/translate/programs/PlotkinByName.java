package notnot.translate.programs;

import static notnot.proof.Formulas.FALSE;
import static notnot.proof.Formulas.implies;
import static notnot.proof.Formulas.not;
import static notnot.proof.Formulas.notNot;
import static notnot.proof.Proof.app;
import static notnot.proof.Proof.hyp;
import static notnot.proof.Proof.lam;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import notnot.limits.Limit;
import notnot.proof.Assumption;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Rewriting;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.translate.Refusal;
import notnot.translate.logic.Image;

/** The by-name translations of Barthe, Hatcliff and Sørensen 1999, from Γ ⊢ M : σ to ⟨Γ⟩ ⊢ ⟨M⟩ : ⟨σ⟩. */
final class PlotkinByName {
    // ⟨σ⟩ = ¬¬⟨σ⟩'    ⟨α⟩' = α    ⟨σ → τ⟩' = ⟨σ⟩ → ⟨τ⟩
    private final FormulaMap types =
            new FormulaMap((types, type) -> notNot(type.is(Formulas.IMPLIES) ? types.inside(type) : type));
    private final Rewriting rewriting =
            new Rewriting(variable -> new Assumption(types.of(variable.formula()), variable.name()));
    private final Map<Assumption, Proof> substituted = new HashMap<>();
    private final List<Assumption> keepers = new ArrayList<>();
    private final boolean modified;

    private PlotkinByName(boolean modified) {
        this.modified = modified;
    }

    /** Figure 4. */
    static Image plain(Program program) {
        PlotkinByName clauses = new PlotkinByName(false);
        return clauses.image(clauses.rewriting.theory(program.theory(), clauses::cps, clauses::cps), program);
    }

    /** Figure 2. Every λ gets a free variable of its own, so lemmas are unfolded. */
    static Image modified(Program program) {
        Theorem source = program.theory().main();
        Limit.STEPS.require(
                program.theory().steps().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
        PlotkinByName clauses = new PlotkinByName(true);
        Proof proof = clauses.cps(source.proof());
        List<Assumption> hypotheses = new ArrayList<>(clauses.keepers);
        source.hypotheses().forEach(variable -> hypotheses.add(clauses.rewriting.image(variable)));
        return clauses.image(Theory.of(hypotheses, proof), program);
    }

    private Image image(Theory theory, Program program) {
        Theorem source = program.theory().main();
        List<Expr> hypotheses = new ArrayList<>();
        keepers.forEach(keeper -> hypotheses.add(keeper.formula()));
        source.hypotheses().forEach(variable -> hypotheses.add(types.of(variable.formula())));
        return new Image(theory, hypotheses, types.of(source.proof().formula()));
    }

    private Proof cps(Proof m) {
        if (m.lemma() != null) {
            return use(m.lemma(), m);
        }
        Assumption continuation = new Assumption(types.of(m.formula()).arg(0), "k");
        return lam(continuation, body(m, hyp(continuation)));
    }

    private Proof body(Proof m, Proof k) {
        if (m.is(Proof.RAA) && !modified) {
            return control(Mu.of(m), k).standingFor(m);
        }
        return switch (m.rule()) {
            // ⟨x⟩ = λk. x k
            case Proof.HYP -> app(variable(m.variable()).standingFor(m), k);
            // ⟨λx. M⟩ = λk. k (λx. ⟨M⟩)
            case Proof.IMPLIES_I -> app(k, function(m).standingFor(m));
            // ⟨M N⟩ = λk. ⟨M⟩ (λm. m ⟨N⟩ k)
            case Proof.IMPLIES_E -> {
                Expr function = types.inside(m.premise(0).formula());
                yield app(
                        cps(m.premise(0)),
                        lam("m", function, f -> app(app(f, cps(m.premise(1))).standingFor(m), k)));
            }
            default ->
                throw new Refusal(
                        modified
                                ? "Figure 2 translates only variables, λ and application"
                                : "Figure 4 translates only variables, λ, application and μ; kolmogorov takes any term",
                        m.offset());
        };
    }

    private Proof function(Proof m) {
        Assumption x = rewriting.image(m.variable());
        if (!modified) {
            return lam(x, cps(m.premise(0)));
        }
        // ⟨λx. M⟩ = λk. k (λx. λh. y (⟨M⟩ h) x), with y fresh
        Assumption y = new Assumption(implies(FALSE, not(x.formula())), "y" + (keepers.size() + 1));
        keepers.add(y);
        Proof body = cps(m.premise(0));
        return lam(x, lam("h", body.formula().arg(0), h -> app(hyp(y), app(body, h), hyp(x))));
    }

    // ⟨μx. M⟩ = λk. ⟨M⟩{x := λh. h (λj. λi. j k)} (λz. z)
    private Proof control(Mu mu, Proof k) {
        Expr escape = mu.variable().formula();
        Proof jump = lam("j", types.of(escape.arg(0)), j -> lam("i", not(FALSE), i -> app(j, k)));
        substituted.put(mu.variable(), lam("h", not(jump.formula()), h -> app(h, jump)));
        return app(cps(mu.body()), lam("z", FALSE, z -> z));
    }

    private Proof use(Theorem lemma, Proof use) {
        List<Proof> arguments = use.premises().stream()
                .map(argument -> variable(argument.variable()))
                .toList();
        if (!modified) {
            return Proof.use(rewriting.lemma(use), arguments);
        }
        for (int i = 0; i < arguments.size(); i++) {
            substituted.put(lemma.hypotheses().get(i), arguments.get(i));
        }
        return cps(lemma.proof());
    }

    private Proof variable(Assumption variable) {
        Proof value = substituted.get(variable);
        return value != null ? value : hyp(rewriting.image(variable));
    }
}
