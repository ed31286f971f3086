package notnot.translate.programs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Step;
import notnot.limits.Limit;
import notnot.proof.Assumption;
import notnot.proof.FormulaMap;
import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Theorem;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.JudgmentForm;
import notnot.syntax.Parser;
import notnot.syntax.SyntaxError;
import notnot.syntax.programs.Construct;
import notnot.syntax.programs.TermForm;
import notnot.syntax.programs.Types;
import notnot.systems.Systems;
import notnot.systems.TermSystems;
import notnot.translate.logic.Image;

/**
 * Gives a proof its terms. A lemma's term mentions its hypotheses by name, so the lemma is written once for each way
 * in which its uses name them.
 */
final class ProofTerms {
    private enum Role {
        VARIABLE,
        CONSTANT,
        /** A constant c that a by-name translation wants as the computation {@code λk. k c}. */
        SUSPENDED
    }

    private record Meaning(Expr name, Role role) {}

    private record Instance(Theorem lemma, List<Meaning> hypotheses) {}

    private record Typed(Step step, Expr term) {}

    private final ProofSystem system;
    private final JudgmentForm form;
    private final FormulaMap types;
    private final Map<String, TermForm> forms = new HashMap<>();
    private final Map<String, Boolean> usableNames = new HashMap<>();
    private final Set<Expr> constantNames = new HashSet<>();
    private final Map<Instance, Typed> uses = new HashMap<>();
    private final Map<String, Integer> copies = new HashMap<>();
    private final Map<String, Step> lemmas = new LinkedHashMap<>();
    private final long limit = Limit.STEPS.value();
    private long steps;

    private ProofTerms(ProofSystem system) {
        this.system = system;
        this.form = system.notation().judgment();
        this.types = CurryHoward.typesIn(system);
        for (TermForm written : TermForm.values()) {
            forms.putIfAbsent(written.construct().logicalRule(), written);
        }
        if (system.name().equals(TermSystems.EFFECTS)) {
            forms.put(Proof.IMPLIES_I, TermForm.ANNOTATED_LAMBDA);
            forms.put(Proof.IMPLIES_E, TermForm.ANNOTATED_APPLY);
        } else if (system.name().equals(TermSystems.PURE)) {
            forms.put(Proof.NOT_I, TermForm.LAMBDA);
            forms.put(Proof.NOT_E, TermForm.APPLY);
        }
    }

    /** The last hypotheses of the image stand for the source's constants. */
    static Derivation derivation(String system, Image image, List<Assumption> constants) {
        return new ProofTerms(Systems.named(system)).derivation(image, constants);
    }

    private Derivation derivation(Image image, List<Assumption> constants) {
        Theorem main = image.theory().main();
        int declared = main.hypotheses().size() - constants.size();
        List<Meaning> constantMeanings = new ArrayList<>();
        Set<List<Expr>> rows = new LinkedHashSet<>();
        VariableNames names = new VariableNames(Set.of(), this::isUsable);
        for (Assumption constant : constants) {
            Expr formula = image.hypotheses().get(declared + rows.size());
            boolean suspended = constant.formula().isName() && formula.equals(Formulas.notNot(constant.formula()));
            Expr name = names.take(constant).name();
            constantNames.add(name);
            constantMeanings.add(new Meaning(name, suspended ? Role.SUSPENDED : Role.CONSTANT));
            rows.add(List.of(name, types.of(suspended ? constant.formula() : formula)));
        }
        List<Meaning> meanings = new ArrayList<>();
        main.hypotheses()
                .subList(0, declared)
                .forEach(variable ->
                        meanings.add(new Meaning(names.take(variable).name(), Role.VARIABLE)));
        meanings.addAll(constantMeanings);
        Typed root = root(main, meanings);
        Judgment goal = judgment(root.term(), image.formula(), main.proof().effect())
                .withContexts(List.of(context(meanings, image.hypotheses())));
        return Derivation.of(system.withTable(ProofSystem.CONSTANTS, rows), root.step(), lemmas, goal);
    }

    private boolean isUsable(String name) {
        return usableNames.computeIfAbsent(name, text -> {
            try {
                return new Parser(system.notation())
                        .expression(system.notation().category("term"), text)
                        .equals(Expr.name(text));
            } catch (SyntaxError e) {
                return false;
            }
        });
    }

    private Typed root(Theorem theorem, List<Meaning> meanings) {
        Tree tree = new Tree(meanings);
        tree.bind(theorem, meanings);
        Proof proof = theorem.proof();
        // A bare use would end in its lemma's context, which may be smaller.
        for (Theorem lemma = proof.lemma(); lemma != null && isDirect(proof); lemma = proof.lemma()) {
            tree.bind(lemma, tree.arguments(proof));
            proof = lemma.proof();
        }
        Typed typed = tree.typed(proof);
        Step.Claim claim = (Step.Claim) typed.step();
        Context context = context(
                meanings, theorem.hypotheses().stream().map(Assumption::formula).toList());
        Judgment end = claim.conclusion().withContexts(List.of(context));
        return new Typed(new Step.Claim(claim.rule(), end, claim.premises(), null, null, claim.offset()), typed.term());
    }

    private static boolean isDirect(Proof use) {
        return use.premises().stream().allMatch(argument -> argument.is(Proof.HYP));
    }

    /** The use with its first argument that is no Hyp named: (λx. lemma) argument. */
    private static Proof cut(Theorem lemma, Proof use) {
        List<Proof> arguments = new ArrayList<>(use.premises());
        int position = 0;
        while (arguments.get(position).is(Proof.HYP)) {
            position++;
        }
        Assumption x = new Assumption(arguments.get(position).formula(), "");
        Proof argument = arguments.set(position, Proof.hyp(x));
        return Proof.app(Proof.lam(x, Proof.use(lemma, arguments)), argument);
    }

    private Context context(List<Meaning> meanings, List<Expr> formulas) {
        Set<Expr> entries = new LinkedHashSet<>();
        for (int i = 0; i < meanings.size(); i++) {
            if (meanings.get(i).role() == Role.VARIABLE) {
                entries.add(Types.declaration(meanings.get(i).name(), types.of(formulas.get(i))));
            }
        }
        return Context.of(List.copyOf(entries));
    }

    private Judgment judgment(Expr term, Expr formula, Expr effect) {
        List<Expr> parts = List.of(term, types.of(formula), effect);
        return new Judgment(form, List.of(), parts.subList(0, form.parts().size()));
    }

    private Typed use(Instance instance) {
        Typed use = uses.get(instance);
        if (use == null) {
            Typed lemma = root(instance.lemma(), instance.hypotheses());
            String stem = instance.lemma().name();
            String name = stem;
            while (lemmas.containsKey(name)) {
                name = stem + "-" + (copies.merge(stem, 1, Integer::sum) + 1);
            }
            lemmas.put(name, lemma.step());
            use = new Typed(Step.use(name), lemma.term());
            uses.put(instance, use);
        }
        return use;
    }

    /** The steps of the main theorem, or of one instance of a lemma. */
    private final class Tree {
        private final Map<Assumption, Meaning> meanings = new HashMap<>();
        private final VariableNames names;

        Tree(List<Meaning> given) {
            Set<Expr> reserved = new HashSet<>(constantNames);
            given.forEach(meaning -> reserved.add(meaning.name()));
            this.names = new VariableNames(reserved, ProofTerms.this::isUsable);
        }

        void bind(Theorem theorem, List<Meaning> given) {
            for (int i = 0; i < given.size(); i++) {
                meanings.put(theorem.hypotheses().get(i), given.get(i));
            }
        }

        List<Meaning> arguments(Proof use) {
            return use.premises().stream().map(this::meaning).toList();
        }

        Typed typed(Proof proof) {
            if (++steps > limit) {
                throw Limit.STEPS.reached();
            }
            Theorem lemma = proof.lemma();
            if (lemma != null) {
                return isDirect(proof) ? use(new Instance(lemma, arguments(proof))) : typed(cut(lemma, proof));
            }
            if (proof.is(Proof.HYP)) {
                return name(proof);
            }
            List<Step> premises = new ArrayList<>(2);
            List<Expr> subterms = new ArrayList<>(2);
            for (int i = 0; i < proof.premises().size(); i++) {
                Assumption variable = proof.variableIn(i);
                Typed premise = variable == null ? typed(proof.premise(i)) : under(variable, proof.premise(i));
                premises.add(premise.step());
                subterms.add(premise.term());
            }
            TermForm written = Objects.requireNonNull(forms.get(proof.rule()), proof.rule());
            return step(written.rule(), written.term(marks(written, proof), subterms), proof, premises);
        }

        private Meaning meaning(Proof hypothesis) {
            return Objects.requireNonNull(meanings.get(hypothesis.variable()));
        }

        private Typed name(Proof hypothesis) {
            Meaning meaning = meaning(hypothesis);
            return switch (meaning.role()) {
                case VARIABLE -> step(TermForm.VARIABLE_RULE, meaning.name(), hypothesis, List.of());
                case CONSTANT -> step(TermForm.CONSTANT_RULE, meaning.name(), hypothesis, List.of());
                case SUSPENDED -> {
                    Expr continuation = hypothesis.formula().arg(0);
                    Assumption constant = new Assumption(continuation.arg(0), "");
                    meanings.put(constant, new Meaning(meaning.name(), Role.CONSTANT));
                    yield typed(Proof.lam("k", continuation, k -> Proof.app(k, Proof.hyp(constant))));
                }
            };
        }

        private Typed under(Assumption variable, Proof body) {
            VariableNames.Taken taken = names.take(variable);
            Meaning outer = meanings.put(variable, new Meaning(taken.name(), Role.VARIABLE));
            Typed typed = typed(body);
            meanings.compute(variable, (same, inner) -> outer);
            names.release(taken);
            return new Typed(typed.step(), Binding.close(taken.name(), typed.term()));
        }

        private List<Expr> marks(TermForm written, Proof proof) {
            return switch (written.mark()) {
                case NONE -> List.of();
                case TYPE ->
                    List.of(types.of(
                            written.construct() == Construct.CONT
                                    ? proof.variable().formula()
                                    : proof.formula()));
                case EFFECT -> List.of(proof.formula().arg(1));
                case CALL -> List.of(proof.premise(0).formula().arg(1));
                case RESULT -> List.of(proof.effect());
                case EFFECTS -> List.of(proof.premise(0).formula().arg(1), proof.effect());
            };
        }

        private Typed step(String rule, Expr term, Proof proof, List<Step> premises) {
            Judgment claim = judgment(term, proof.formula(), proof.effect());
            return new Typed(new Step.Claim(rule, claim, premises, null, null, proof.offset()), term);
        }
    }
}
