package notnot.translate.logic;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import notnot.proof.Theory;
import notnot.translate.logic.Expansion.Site;

/**
 * Searches for the translation with the fewest steps. It starts from the one-pass and the compact translation, and then
 * tries the sites of {@link Expansion}: all of a kind together, and each alone while its budget lasts.
 */
final class Smallest {
    /** Source steps translated in trials of single sites. Not a time, so that the same input gives the same proof. */
    private static final long BUDGET = 20_000;

    private final Theory plain;
    private long size;
    private long spent;
    private Set<Site> chosen = Set.of();
    private Image best;
    private BigInteger fewest;

    private Smallest(Theory plain) {
        this.plain = plain;
        plain.forEachStep(step -> size++);
        this.best = compact(plain);
        this.fewest = best.theory().steps();
    }

    /** Never larger than the one-pass translation of the annotated proof. */
    static Image of(Theory plain, Theory annotated) {
        Smallest search = new Smallest(plain);
        List<Site> stable = Expansion.stableSites(plain);
        search.flip(stable);
        search.flipEach(stable);
        List<Site> coercions = Expansion.coercionSites(plain);
        // In most proofs no coercion converts anything, and one trial shows it.
        if (search.flip(coercions)) {
            search.flipEach(coercions);
        }
        Image onePass = new ByValue(Clauses.Style.ONE_PASS).computation(annotated);
        return onePass.theory().steps().compareTo(search.fewest) <= 0 ? onePass : search.best;
    }

    private static Image compact(Theory plain) {
        return new Compact().computation(Annotation.of(plain, Discipline.TRIVIAL_CONTRADICTIONS));
    }

    private void flipEach(List<Site> sites) {
        for (int i = 0; sites.size() > 1 && i < sites.size() && spent + size <= BUDGET; i++) {
            spent += size;
            flip(List.of(sites.get(i)));
        }
    }

    /** Tries the other choice at each of the sites, keeps it if it is better, and says whether it made a difference. */
    private boolean flip(List<Site> sites) {
        if (sites.isEmpty()) {
            return false;
        }
        Set<Site> trial = new HashSet<>(chosen);
        for (Site site : sites) {
            if (!trial.remove(site)) {
                trial.add(site);
            }
        }
        Image image = compact(Expansion.of(plain, trial));
        BigInteger steps = image.theory().steps();
        int order = steps.compareTo(fewest);
        if (order < 0) {
            chosen = trial;
            best = image;
            fewest = steps;
        }
        return order != 0;
    }
}
