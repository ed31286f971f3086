package notnot.derive.logic;

import static notnot.derive.logic.Subformulas.NONE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import notnot.derive.logic.Sketch.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Puts the proof of each fact in the places where the fact is used, as one would by hand. A cut or a lemma stays only
 * where that would repeat many steps.
 */
final class Inliner {
    /** A cut that saves no more steps than this is not worth its detour. */
    private static final int SAVING = 12;

    private static final long LARGE = 1 << 20;

    private final Set<Sketch> seen = new HashSet<>();
    private final Set<Sketch> lemmas = new HashSet<>();
    private final Set<Sketch> keptCuts = new HashSet<>();
    private final Map<Sketch, Sketch> lemmaImages = new HashMap<>();

    private Inliner() {}

    static Sketch of(Sketch proof) {
        Inliner inliner = new Inliner();
        inliner.findLemmas(proof);
        return inliner.new Tree().inlined(proof);
    }

    private void findLemmas(Sketch proof) {
        if (proof.rule() == Rule.SHARED && !seen.add(proof)) {
            lemmas.add(proof);
            return;
        }
        for (int i = 0; i < proof.arity(); i++) {
            findLemmas(proof.premise(i));
        }
    }

    /** What is known of a formula while a cut or a discharge has it in scope. */
    private static final class Fact {
        long uses;
        long size = 1;
        /** A lemma needs it as a real hypothesis. */
        boolean needed;

        @Nullable
        Sketch proof;
    }

    /** The main proof, or one lemma. */
    private final class Tree {
        private final Map<Integer, Fact> scope = new HashMap<>();

        Sketch inlined(Sketch proof) {
            count(proof, 1);
            return rebuilt(proof);
        }

        private void count(Sketch proof, long times) {
            if (proof.rule() == Rule.HYP) {
                fact(proof.formula()).uses += times;
            } else if (lemmas.contains(proof)) {
                for (int hypothesis : proof.needs()) {
                    fact(hypothesis).needed = true;
                }
            } else if (proof.rule() == Rule.CUT) {
                countCut(proof, times);
            } else {
                for (int i = 0; i < proof.arity(); i++) {
                    Fact outer = enter(proof.dischargedIn(i), new Fact());
                    count(proof.premise(i), times);
                    enter(proof.dischargedIn(i), outer);
                }
            }
        }

        private void countCut(Sketch cut, long times) {
            Sketch proof = cut.premise(0);
            Fact fact = new Fact();
            long size = proof.size();
            for (int i = 0; i < proof.arity(); i++) {
                size += proof.premise(i).rule() == Rule.HYP
                        ? fact(proof.premise(i).formula()).size - 1
                        : 0;
            }
            fact.size = Math.min(size, LARGE);
            Fact outer = enter(proof.formula(), fact);
            count(cut.premise(1), times);
            enter(proof.formula(), outer);
            if (fact.needed || (fact.uses / times - 1) * (fact.size - 1) > SAVING) {
                keptCuts.add(cut);
            }
            count(proof, keptCuts.contains(cut) ? times : Math.max(fact.uses, times));
        }

        private Fact fact(int formula) {
            return scope.computeIfAbsent(formula, open -> new Fact());
        }

        private Sketch rebuilt(Sketch proof) {
            if (proof.rule() == Rule.HYP) {
                Sketch inlined = fact(proof.formula()).proof;
                return inlined == null ? proof : inlined;
            }
            if (proof.rule() == Rule.SHARED) {
                return lemmas.contains(proof) ? lemma(proof) : rebuilt(proof.premise(0));
            }
            boolean dissolved = proof.rule() == Rule.CUT && !keptCuts.contains(proof);
            Sketch[] premises = new Sketch[proof.arity()];
            for (int i = 0; i < premises.length; i++) {
                Fact fact = new Fact();
                fact.proof = dissolved && i == 1 ? premises[0] : null;
                Fact outer = enter(proof.dischargedIn(i), fact);
                premises[i] = rebuilt(proof.premise(i));
                enter(proof.dischargedIn(i), outer);
            }
            return dissolved ? premises[1] : proof.withPremises(premises);
        }

        private Sketch lemma(Sketch shared) {
            Sketch image = lemmaImages.get(shared);
            if (image == null) {
                image = shared.withPremises(new Tree().inlined(shared.premise(0)));
                lemmaImages.put(shared, image);
            }
            return image;
        }

        /** Gives back what the formula stood for before. */
        private @Nullable Fact enter(int formula, @Nullable Fact fact) {
            return formula == NONE ? null : fact == null ? scope.remove(formula) : scope.put(formula, fact);
        }
    }
}
