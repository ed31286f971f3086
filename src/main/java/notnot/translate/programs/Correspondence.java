package notnot.translate.programs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import notnot.kernel.Checked;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.proof.Assembler;
import notnot.proof.Assumption;
import notnot.proof.Extractor;
import notnot.proof.Formulas;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Binding;
import notnot.syntax.Expr;
import notnot.systems.Systems;
import notnot.systems.TermSystems;
import notnot.translate.logic.Erasure;
import notnot.translate.logic.Image;

/** Which calculus goes with which logic, and the way there and back. */
final class Correspondence {
    private static final Map<String, String> CALCULI = Map.of(
            "ipl", TermSystems.PURE,
            "nj", TermSystems.PURE,
            "cpl", TermSystems.CONT,
            "cpl-annotated", TermSystems.EFFECTS,
            "nk", TermSystems.LETCC,
            "nk-annotated", TermSystems.LETCC);

    private Correspondence() {}

    static boolean hasTerms(ProofSystem system) {
        return system.isBuiltIn() && CALCULI.containsKey(system.name());
    }

    static Derivation terms(Checked proof) {
        String logic = proof.system().name();
        Theory written = Extractor.theory(proof);
        // No calculus has both effects and all the connectives.
        Theory theory = logic.equals("nk-annotated") ? Erasure.of(written) : written;
        return ProofTerms.derivation(Objects.requireNonNull(CALCULI.get(logic)), endingAs(theory, theory), List.of());
    }

    static Derivation logic(Checked typing) {
        Theory theory = TermErasure.program(typing).theory();
        Set<Expr> formulas = subformulas(theory);
        ProofSystem logic = Systems.named(
                switch (typing.system().name()) {
                    case TermSystems.PURE -> formulas.stream().allMatch(Correspondence::isInIpl) ? "ipl" : "nj";
                    case TermSystems.CONT -> "cpl";
                    case TermSystems.EFFECTS -> "cpl-annotated";
                    default -> "nk";
                });
        formulas.stream().filter(Expr::isName).forEach(atom -> CurryHoward.requireName(atom, logic));
        Image end = endingAs(theory, theory);
        Expr effect = theory.main().proof().effect();
        return Assembler.derivation(logic, theory, Assembler.judgment(logic, end.hypotheses(), end.formula(), effect));
    }

    /** The result, promised to end where the source does. */
    static Image endingAs(Theory source, Theory result) {
        Theorem main = source.main();
        return new Image(
                result,
                main.hypotheses().stream().map(Assumption::formula).toList(),
                main.proof().formula());
    }

    private static Set<Expr> subformulas(Theory theory) {
        Set<Expr> all = new LinkedHashSet<>();
        theory.forEachStep(step -> Binding.subexpressions(step.formula(), all, part -> {}));
        Stream.concat(theory.lemmas().stream(), Stream.of(theory.main()))
                .flatMap(theorem -> theorem.hypotheses().stream())
                .forEach(variable -> Binding.subexpressions(variable.formula(), all, part -> {}));
        return all;
    }

    private static boolean isInIpl(Expr formula) {
        return formula.isName() || formula.is(Formulas.IMPLIES) || formula.equals(Formulas.FALSE);
    }
}
