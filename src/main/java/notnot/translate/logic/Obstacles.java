package notnot.translate.logic;

import notnot.proof.Formulas;
import notnot.proof.Proof;
import notnot.proof.Theorem;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.syntax.Printer;
import notnot.systems.Systems;
import notnot.translate.Refusal;

/** Finds the step that keeps a translation from applying, and refuses with it. */
final class Obstacles {
    private Obstacles() {}

    static Theory requireTrivial(Theory annotated) {
        Proof root = annotated.main().proof();
        if (root.isTrivial()) {
            return annotated;
        }
        Proof cause = causeOfEffect(root);
        boolean applies = (cause.is(Proof.IMPLIES_E) || cause.is(Proof.NOT_E))
                && !Formulas.isMarkedTrivial(cause.premise(0).formula());
        String does = applies
                ? "applies " + text(cause.premise(0).formula()) + " with the annotation N"
                : "concludes " + text(cause.formula());
        throw new Refusal(
                "direct needs the effect T, but this " + cause.rule() + ", which " + does
                        + ", makes it N; selective takes any effect",
                cause.offset());
    }

    static Theory requireIntuitionistic(Theory plain) {
        plain.forEachStep(step -> {
            if (step.capturesContinuation() || step.is("DNE")) {
                throw new Refusal(
                        "normalize needs an intuitionistic proof, but this " + step.rule() + ", which concludes "
                                + text(step.formula()) + ", is classical; translate it first, or use simplify",
                        step.offset());
            }
        });
        return plain;
    }

    /** The highest step from which the effect N comes down to this one. */
    private static Proof causeOfEffect(Proof step) {
        Theorem lemma = step.lemma();
        if (lemma != null) {
            return causeOfEffect(lemma.proof());
        }
        if (step.capturesContinuation() || step.is(Proof.CONTRA)) {
            return step;
        }
        for (Proof premise : step.premises()) {
            if (!premise.isTrivial()) {
                return causeOfEffect(premise);
            }
        }
        return step;
    }

    private static String text(Expr formula) {
        return Printer.brief()
                .text(
                        Systems.named("nk").notation().category("formula"),
                        Erasure.formulas().of(formula));
    }
}
