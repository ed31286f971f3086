package notnot.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.systems.Systems;
import org.junit.jupiter.api.Test;

/** Matches that no built-in notation can write. */
class AttemptTest {
    private static final Attempt.Origin HERE = Attempt.Origin.part(0, 0);
    private static final Expr P = Expr.name("p");
    private static final Expr Q = Expr.name("q");

    @Test
    void aBinderMatchesOnlyABinder() {
        Pattern vacuous = new Pattern.Vacuous(new Pattern.Letter("A", 0, false));
        assertThat(attempt().match(vacuous, Expr.binder("x", P), HERE)).isTrue();
        assertThat(attempt().match(vacuous, Expr.node("¬", P), HERE)).isFalse();
    }

    @Test
    void anotherLetterOfAMappedContextIsTheSameInEachEntry() {
        ProofSystem system = Systems.named("nj");
        Rule rule = system.rule("∨E");
        int entries = rule.letters().find("Γ");
        int index = rule.letters().find("A");
        Pattern each = new Pattern.Node(
                "@", List.of(new Pattern.Letter("A", index, false), new Pattern.Letter("Γ", entries, false)));
        for (Expr second : List.of(P, Q)) {
            Attempt attempt = new Attempt(new Reading(system, rule));
            Context context = Context.of(List.of(Expr.node("@", P, P), Expr.node("@", second, Q)));
            assertThat(attempt.match(new Pattern.Entries("Γ", entries, each), context, HERE))
                    .as("while A is unknown")
                    .isFalse();
            attempt = new Attempt(new Reading(system, rule));
            attempt.reading().bind(index, P);
            assertThat(attempt.match(new Pattern.Entries("Γ", entries, each), context, HERE))
                    .isEqualTo(second.equals(P));
        }
    }

    @Test
    void aNameIsNotTheConstantThatIsSpeltLikeIt() {
        assertThat(Congruence.shows(Expr.name("c"), Expr.name("c"), 10)).isTrue();
        assertThat(Congruence.shows(Expr.name("c"), Expr.node("c"), 10)).isFalse();
    }

    private static Attempt attempt() {
        ProofSystem system = Systems.named("ipl");
        return new Attempt(new Reading(system, system.rule("⊃E")));
    }
}
