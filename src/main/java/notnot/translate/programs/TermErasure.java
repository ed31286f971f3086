package notnot.translate.programs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import notnot.kernel.Checked;
import notnot.kernel.Inference;
import notnot.proof.Assumption;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.programs.Construct;
import notnot.syntax.programs.TermForm;

/** Takes the terms off a typing derivation. Each constant that it uses becomes a hypothesis. */
final class TermErasure {
    private final FormulaMap formulas;
    private final Map<Inference, Program> lemmas;
    private final Map<Expr, Assumption> variables = new HashMap<>();
    private final Map<Expr, Assumption> constants = new LinkedHashMap<>();

    private TermErasure(FormulaMap formulas, Map<Inference, Program> lemmas) {
        this.formulas = formulas;
        this.lemmas = lemmas;
    }

    static Program program(Checked typing) {
        FormulaMap formulas = CurryHoward.formulas();
        Map<Inference, Program> lemmas = new HashMap<>();
        List<Theorem> theorems = new ArrayList<>();
        typing.lemmas().forEach((name, root) -> {
            Program lemma = new TermErasure(formulas, lemmas).tree(name, root, List.of());
            lemmas.put(root, lemma);
            theorems.add(lemma.theory().main());
        });
        return new TermErasure(formulas, lemmas).tree("", typing.root(), theorems);
    }

    private Program tree(String name, Inference root, List<Theorem> earlier) {
        // A declaration that a later one hides cannot be used, so it is no hypothesis.
        Map<Expr, Assumption> context = new LinkedHashMap<>();
        root.conclusion().context().entries().forEach(entry -> context.put(entry.arg(0), assumption(entry)));
        variables.putAll(context);
        Proof proof = proof(root);
        List<Assumption> hypotheses = new ArrayList<>(context.values());
        hypotheses.addAll(constants.values());
        return new Program(new Theory(earlier, new Theorem(name, hypotheses, proof)), List.copyOf(constants.values()));
    }

    private Assumption assumption(Expr declaration) {
        return new Assumption(
                formulas.of(declaration.arg(1)), declaration.arg(0).text());
    }

    private Proof proof(Inference step) {
        if (step.lemma() != null) {
            return use(Objects.requireNonNull(lemmas.get(step.lemma())));
        }
        Judgment claim = step.claim();
        Expr term = claim.part(0);
        Expr formula = formulas.of(claim.part(1));
        TermForm form = TermForm.of(term);
        if (form == null) {
            Assumption named = step.name().equals(TermForm.CONSTANT_RULE) ? constant(term, formula) : variable(term);
            return Proof.hyp(named).at(step.step().offset());
        }
        List<Assumption> bound = new ArrayList<>(1);
        List<Proof> premises = new ArrayList<>(2);
        for (Inference premise : step.premises()) {
            premises.add(premise.assumed().isEmpty() ? proof(premise) : under(premise, bound));
        }
        if (form.construct() == Construct.MU) {
            return new Mu(bound.get(0), premises.get(0))
                    .asReductio()
                    .at(step.step().offset());
        }
        Expr effect = claim.parts().size() > 2 ? claim.part(2) : Formulas.TRIVIAL;
        return Proof.of(form.construct().logicalRule(), formula)
                .at(step.step().offset())
                .rebuilt(formula, effect, bound, premises);
    }

    private Proof under(Inference premise, List<Assumption> bound) {
        Expr declaration = premise.assumed().get(0).entry();
        Assumption variable = assumption(declaration);
        bound.add(variable);
        Assumption hidden = variables.put(declaration.arg(0), variable);
        Proof proof = proof(premise);
        variables.compute(declaration.arg(0), (name, inner) -> hidden);
        return proof;
    }

    private Proof use(Program lemma) {
        Theorem theorem = lemma.theory().main();
        List<Proof> arguments = new ArrayList<>();
        int declared = theorem.hypotheses().size() - lemma.constants().size();
        for (Assumption hypothesis : theorem.hypotheses()) {
            Expr name = Expr.name(hypothesis.name());
            arguments.add(
                    Proof.hyp(arguments.size() < declared ? variable(name) : constant(name, hypothesis.formula())));
        }
        return Proof.use(theorem, arguments);
    }

    private Assumption variable(Expr name) {
        return Objects.requireNonNull(variables.get(name));
    }

    private Assumption constant(Expr name, Expr formula) {
        return constants.computeIfAbsent(name, first -> new Assumption(formula, name.text()));
    }
}
