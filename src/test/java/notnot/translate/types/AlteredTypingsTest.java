package notnot.translate.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import notnot.derive.Answer;
import notnot.derive.types.Erasure;
import notnot.derive.types.Statement;
import notnot.derive.types.TypeInference;
import notnot.kernel.Checked;
import notnot.kernel.ProofSystem;
import notnot.kernel.PureTerms;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.syntax.Expr;
import notnot.systems.PureTypeSystems;
import notnot.systems.Systems;
import notnot.testing.Proofs;
import notnot.testing.RandomTypings;
import notnot.testing.Rounds;
import notnot.testing.Typings;
import notnot.translate.Refusal;
import notnot.translate.Translation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Terms that are nearly typed, or nearly in CPS, get an answer or a refusal, and the answers agree. */
class AlteredTypingsTest {
    private static final ProofSystem NOT_FUNCTIONAL =
            Proofs.read(Typings.goal("""
                    {"sorts": ["*", "□"], "axioms": [["*", "□"], ["*", "*"]],
                     "rules": [["*", "*"], ["□", "*"], ["*", "□"], ["□", "□"], ["*", "*", "□"]]}""", "⊢ *")).system();
    private static final ProofSystem CALCULUS = Systems.named("lambda-C");
    private static final List<ProofSystem> LARGER = List.of(CALCULUS, Systems.named("lambda-star"), NOT_FUNCTIONAL);

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Rounds.of("notnot.typings", 4, 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whatIsTypedInLambdaCIsRefutedInNoLargerSystemWithOrWithoutDomains(int seed) {
        DeepStack.call(Map.of(Limit.FUEL, 20_000L), () -> {
            Statement start = RandomTypings.of(seed, 3);
            if (seed % 2 == 0) {
                start = Typings.end(Proofs.translated(Typings.derived("lambda-C", start), "cps-optimized"));
            }
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Statement altered =
                    new Statement(start.context(), altered(start.subject(), 0, start, random), start.type());
            boolean typed = !isRefuted(CALCULUS, altered);
            for (ProofSystem system : LARGER) {
                boolean refuted = isRefuted(system, altered);
                boolean refutedErased = isRefuted(PureTypeSystems.variant(system, true), new Erasure().of(altered));
                assertThat(typed && refuted).isFalse();
                assertThat(refutedErased && !refuted).isFalse();
            }
            return typed;
        });
    }

    private static boolean isRefuted(ProofSystem system, Statement statement) {
        try {
            Answer answer = new TypeInference().derive(system, statement.in(system));
            if (answer instanceof Answer.Found found) {
                TypeTranslations.ALL.forEach(translation -> attempt(translation, found.derivation()));
            }
            return answer instanceof Answer.Impossible;
        } catch (LimitReached e) {
            assertThat(e.reason()).containsAnyOf("write the domains", "--limit fuel");
            return false;
        }
    }

    private static void attempt(Translation translation, Checked source) {
        try {
            if (translation.accepts().test(source.system())) {
                translation.apply(source);
            }
        } catch (Refusal e) {
            assertThat(e.reason()).containsAnyOf("specification", "CPS");
        }
    }

    private static Expr altered(Expr term, int binders, Statement whole, Random random) {
        if (term.arity() > 0 && (term.kind() == Expr.Kind.BINDER || random.nextInt(8) > 0)) {
            Expr[] args = term.args().toArray(Expr[]::new);
            int position = Math.max(random.nextInt(args.length), random.nextInt(args.length));
            args[position] =
                    altered(args[position], binders + (term.kind() == Expr.Kind.BINDER ? 1 : 0), whole, random);
            return term.withArgs(args);
        }
        List<Expr> entries = whole.context().entries();
        return switch (random.nextInt(6)) {
            case 0 -> term;
            case 1 -> PureTerms.STAR;
            case 2 -> entries.get(random.nextInt(entries.size())).arg(0);
            default -> binders == 0 ? term : Expr.bound(random.nextInt(binders));
        };
    }
}
