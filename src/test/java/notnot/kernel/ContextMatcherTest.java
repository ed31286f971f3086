package notnot.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Zone;
import notnot.systems.OwnSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search for readings of a context, against trying every value of every letter. */
class ContextMatcherTest {
    private static final List<Expr> ENTRIES = List.of(Expr.name("p"), Expr.name("q"));
    private static final List<Context> CONTEXTS = upTo(3);
    private static final Attempt.Origin HERE = Attempt.Origin.part(0, 0);

    @ParameterizedTest
    @ValueSource(strings = {"set", "multiset", "list"})
    void findsAReadingExactlyIfThereIsOne(String kind) {
        for (String written :
                List.of("Γ, A", "A, Γ", "Γ, Δ", "Γ, Γ", "Γ, A, Δ", "A, B", "Γ, Δ, Γ", "Δ, Γ, Γ", "A, Γ, A")) {
            ProofSystem system = OwnSystem.of(OwnSystem.sequents(kind, ""), written + " ⊢ C");
            Rule rule = system.rules().get(0);
            Zone zone = system.notation().judgment().zones().get(0);
            List<Pattern> patterns = rule.conclusion().contexts().get(0);
            List<Reading> all = readings(new Reading(system, rule), patterns);
            for (Context entries : CONTEXTS) {
                Context context = entries.entries().stream().reduce(Context.EMPTY, zone::add, zone::join);
                for (Predicate<Reading> rest : demands(zone)) {
                    boolean expected = all.stream()
                            .anyMatch(reading ->
                                    zone.same(reading.context(zone, patterns), context) && rest.test(reading));
                    Attempt fresh = new Attempt(new Reading(system, rule));
                    assertThat(new ContextMatcher()
                                    .match(zone, patterns, context, HERE, fresh, found -> rest.test(found.reading())))
                            .as("%s against %s", context, written)
                            .isEqualTo(expected);
                }
            }
        }
    }

    /** What the rest of a step may ask of a reading: nothing, the impossible, or one value for Γ. */
    private static List<Predicate<Reading>> demands(Zone zone) {
        List<Predicate<Reading>> demands = new ArrayList<>(List.of(reading -> true, reading -> false));
        for (Context wanted : upTo(2)) {
            demands.add(reading -> reading.context("Γ") != null && zone.same(reading.context("Γ"), wanted));
        }
        return demands;
    }

    private static List<Reading> readings(Reading start, List<Pattern> patterns) {
        List<Reading> readings = List.of(start);
        for (Pattern letter : patterns.stream().distinct().toList()) {
            List<Reading> more = new ArrayList<>();
            for (Reading reading : readings) {
                if (letter instanceof Pattern.Entries many) {
                    CONTEXTS.forEach(value -> more.add(with(reading, many.slot(), value)));
                } else {
                    ENTRIES.forEach(value -> more.add(with(reading, ((Pattern.Letter) letter).slot(), value)));
                }
            }
            readings = more;
        }
        return readings;
    }

    private static Reading with(Reading reading, int slot, Object value) {
        Reading copy = reading.copy();
        copy.bind(slot, value);
        return copy;
    }

    private static List<Context> upTo(int size) {
        List<Context> contexts = new ArrayList<>(List.of(Context.EMPTY));
        for (int i = 0; contexts.get(i).size() < size; i++) {
            for (Expr entry : ENTRIES) {
                contexts.add(contexts.get(i).append(entry));
            }
        }
        return contexts;
    }
}
