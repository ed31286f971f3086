package notnot.derive.programs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import notnot.derive.Answer;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.Inference;
import notnot.kernel.Status;
import notnot.kernel.Step;
import notnot.kernel.Verdict;
import notnot.text.Words;
import org.jspecify.annotations.Nullable;

/** Fills the holes of a typing derivation, and keeps the other steps with the types and effects that they chose. */
final class TypingHoles {
    private final Verdict verdict;
    private final Map<String, Step> lemmas;
    private int dropped;

    private TypingHoles(Verdict verdict) {
        this.verdict = verdict;
        this.lemmas = new LinkedHashMap<>(verdict.derivation().lemmas());
    }

    static Answer filled(Verdict incomplete) {
        TypingHoles holes = new TypingHoles(withRulesFound(incomplete));
        holes.verdict.lemmas().forEach((name, lemma) -> holes.lemmas.put(name, holes.completed(lemma)));
        Step root = holes.completed(holes.verdict.root());
        String summary = "filled " + Words.count(incomplete.faults().size(), "hole")
                + (holes.dropped == 0 ? "" : "; left out " + Words.count(holes.dropped, "premise") + " of holes");
        return new Answer.Found(Checker.certify(rebuilt(incomplete, root, holes.lemmas)), List.of(summary));
    }

    /** A hole that has premises may lack only the name of its rule. */
    private static Verdict withRulesFound(Verdict incomplete) {
        Map<String, Step> lemmas = new LinkedHashMap<>(incomplete.derivation().lemmas());
        lemmas.replaceAll((name, lemma) -> withoutNames(lemma));
        Verdict found = Checker.checkKeepingAll(
                rebuilt(incomplete, withoutNames(incomplete.derivation().root()), lemmas));
        return found.status() == Status.VALID || found.status() == Status.INCOMPLETE ? found : incomplete;
    }

    private static Step withoutNames(Step step) {
        if (!(step instanceof Step.Claim claim) || claim.premises().isEmpty()) {
            return step;
        }
        List<Step> premises = new ArrayList<>();
        for (Step premise : claim.premises()) {
            premises.add(withoutNames(premise));
        }
        return rebuilt(claim, claim.isHole() ? null : claim.rule(), premises);
    }

    private Step completed(Inference step) {
        if (!(step.step() instanceof Step.Claim claim)) {
            return step.step();
        }
        if (claim.isHole()) {
            dropped += claim.premises().size();
            try {
                Step.Claim filling = new PrincipalTyping(verdict.system(), step.conclusion(), lemmas).steps();
                return new Step.Claim(
                        filling.rule(), filling.conclusion(), filling.premises(), null, claim.note(), claim.offset());
            } catch (Untypable e) {
                throw e.at(claim.offset());
            }
        }
        List<Step> premises = new ArrayList<>();
        for (Inference premise : step.premises()) {
            premises.add(completed(premise));
        }
        return rebuilt(claim, step.name(), premises);
    }

    private static Step rebuilt(Step.Claim claim, @Nullable String rule, List<Step> premises) {
        return new Step.Claim(rule, claim.conclusion(), premises, claim.label(), claim.note(), claim.offset());
    }

    private static Derivation rebuilt(Verdict source, Step root, Map<String, Step> lemmas) {
        Derivation old = source.derivation();
        return new Derivation(
                old.system(), root, lemmas, source.conclusion(), old.implicitWeakening(), old.title(), old.note());
    }
}
