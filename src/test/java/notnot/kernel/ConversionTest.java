package notnot.kernel;

import static notnot.kernel.PureTerms.application;
import static notnot.kernel.PureTerms.arrow;
import static notnot.kernel.PureTerms.lambda;
import static notnot.testing.Typings.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import notnot.limits.DeepStack;
import notnot.limits.Limit;
import notnot.limits.LimitReached;
import notnot.syntax.Binding;
import notnot.syntax.Expr;
import notnot.testing.NaiveReducer;
import notnot.testing.OnDeepStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(OnDeepStack.class)
class ConversionTest {
    private static final Expr A = Expr.name("A");
    private static final Expr B = Expr.name("B");
    private static final Expr X = Expr.name("X");
    private static final String LOOP = "((λx. x x) (λx. x x))";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            free names                | (λx. x) a                   | a                  | b
            sorts                     | (λx. x) *                   | *                  | □
            a name and a sort         | (λx. x) a                   | a                  | *
            binders, both ways        | λx. λy. (λz. z) x           | λy. λx. y          | λx. λx. x
            two binders of one name   | λx. λx. (λz. z) x           | λa. λb. b          | λa. λb. a
            bound and free            | λx. (λz. z) x               | λy. y              | λy. x
            capture                   | (λx. λy. x) y               | λz. y              | λy. y
            capture in a closed part  | λy. (λx. λy. x y) y         | λa. λb. a b        | λa. λb. b b
            which argument            | (λx. λy. x) a b             | a                  | b
            first argument of a spine | (λx. f x c) a               | f a c              | f b c
            last argument of a spine  | (λx. f c x) a               | f c a              | f c b
            head of a spine           | (λx. x c) f                 | f c                | g c
            length of a spine         | (λx. x a) (f a)             | f a a              | f a
            grouping                  | (λx. f x) (a b)             | f (a b)            | f a b
            no η                      | (λx. x) f                   | f                  | λx. f x
            domain of an abstraction  | λx:(λX:*. X) A. x           | λx:A. x            | λx:B. x
            domain of a product       | (λX:*. X → C) A             | A → C              | B → C
            body of a product         | (λX:*. C → X) A             | C → A              | C → B
            dependency                | (λX:*. Πx:*. x) A           | Πy:*. y            | * → A
            λ is not Π                | (λX:*. Πx:X. x) A           | Πx:A. x            | λx:A. x
            a product is no function  | (λF:*. F a) (Πx:A. x)       | (Πx:A. x) a        | a
            one term, other values    | (λx. f (g x)) a             | (λx. f (g x)) ((λz. z) a) | (λx. f (g x)) b
            one term, a far value     | (λx. λy. f (g x y)) a c     | f (g a c)          | (λx. λy. f (g x y)) b c
            one term, a near value    | (λx. λy. f (g x y)) c a     | f (g c a)          | (λx. λy. f (g x y)) c b
            a value under a binder    | (λx. f (λy. x)) a           | f (λy. a)          | (λx. f (λy. x)) b
            one value met twice       | (λx. f x x x) (g a)         | f (g a) (g a) (g a) | f (g a) (g a) (g b)
            one pair met twice        | (λx. λy. f x y x y) (g a) (g b) | f (g a) (g b) (g a) (g b) | f (g a) (g b) (g a) (g a)
            a variable out of scope   | f (λx. x) (λy. (λz. z) y)   | f (λx. x) (λx. x)  | f (λx. x) (λy. x)
            numerals                  | (λs. λz. s (s z)) (λs. λz. s (s z)) | λs. λz. s (s (s (s z))) | λs. λz. s (s (s z))
            """)
    void acceptsTheEqualTermAndRejectsTheNearMiss(String what, String start, String equal, String miss) {
        assertThat(Conversion.holds(term(start), term(equal))).isTrue();
        assertThat(Conversion.holds(term(equal), term(start))).isTrue();
        assertThat(Conversion.holds(term(start), term(miss))).isFalse();
        assertThat(Conversion.holds(term(miss), term(start))).isFalse();
    }

    @Test
    void operatorsOfOtherNotationsNeedTheSameNameArityAndBinders() {
        Expr redex = term("(λx. x) A");
        Expr binder = Expr.binder("x", Expr.binder("y", Expr.bound(1)));
        assertThat(Conversion.holds(Expr.node("o", redex, binder), Expr.node("o", A, binder)))
                .isTrue();
        List<Expr> different = List.of(
                Expr.node("o", redex, binder),
                Expr.node("p", A, binder),
                Expr.node("o", A),
                Expr.node("o"),
                Expr.name("o"),
                Expr.node("o", A, A),
                Expr.node("o", A, Expr.binder("x", A)),
                Expr.node("o", A, Expr.binder("x", Expr.bound(0))),
                Expr.node("o", A, Expr.binder("x", Expr.binder("y", Expr.bound(0)))));
        for (Expr left : different) {
            assertThat(different.stream().filter(right -> Conversion.holds(left, right)))
                    .containsExactly(left);
        }
    }

    @Test
    void leavesAloneWhatItDoesNotNeed() {
        assertThat(within(Limit.FUEL, 50, term("(λx. a) " + LOOP), term("a"))).isTrue();
        assertThat(within(Limit.FUEL, 50, term("(λx. f x) " + LOOP), term("f " + LOOP)))
                .isTrue();
        assertThat(within(Limit.FUEL, 50, term("f a " + LOOP), term("f b c"))).isFalse();
        assertThat(within(
                        Limit.FUEL,
                        50,
                        term("(λu. λx. f (" + LOOP + " x)) b a"),
                        term("(λu. λx. f (" + LOOP + " x)) c a")))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOOP ((λx. x) a)              | LOOP a             | LOOP b
            LOOP ((λx. λy. x) a b) c      | LOOP ((λx. λy. y) b a) c | LOOP ((λx. λy. y) b a) d
            λu. λv. LOOP u ((λx. x) a)    | λu. λv. LOOP u a   | λu. λv. LOOP v a
            LOOP ((λx. x) a → a)          | LOOP (a → a)       | LOOP (a a)
            LOOP ((λx. x) *)              | LOOP *             | LOOP □
            """)
    void termsWithEqualPartsAreEqualWithoutBeingEvaluated(String start, String equal, String miss) {
        Expr left = term(start.replace("LOOP", LOOP));
        assertThat(within(Limit.FUEL, 100, left, term(equal.replace("LOOP", LOOP))))
                .isTrue();
        assertThatThrownBy(() -> within(Limit.FUEL, 100, left, term(miss.replace("LOOP", LOOP))))
                .isInstanceOf(LimitReached.class);
    }

    @Test
    void congruenceNeedsOneOperatorAndDecidesNothingWithoutFuel() {
        Expr redex = term("(λx. x) A");
        assertThat(Congruence.shows(Expr.node("o", redex), Expr.node("o", A), 10))
                .isTrue();
        assertThat(Congruence.shows(Expr.node("o", redex), Expr.node("o", A), 0))
                .isFalse();
        for (Expr miss : List.of(Expr.node("p", A), Expr.node("o", A, A), Expr.node("o"), Expr.node("o", B))) {
            assertThat(Congruence.shows(Expr.node("o", redex), miss, 10)).isFalse();
            assertThat(Congruence.shows(miss, Expr.node("o", redex), 10)).isFalse();
        }
        assertThat(Congruence.shows(Expr.node("o", Expr.binder("o", A)), Expr.node("o", Expr.node("o", A)), 10))
                .isFalse();
    }

    @Test
    void aLongEvaluationGetsAllTheFuel() {
        String two = "(λs. λz. s (s z))";
        Expr many = term(two + two + two + two + " (λx. x) a");
        assertThat(Conversion.holds(many, term("a"))).isTrue();
        assertThat(Conversion.holds(many, term("b"))).isFalse();
    }

    @Test
    void fuelCountsReductionsAndComparisons() {
        Expr twice = term("(λx. x) ((λx. x) a)");
        assertThat(within(Limit.FUEL, 3, twice, term("a"))).isTrue();
        assertThatThrownBy(() -> within(Limit.FUEL, 2, twice, term("a"))).hasMessageContaining("--limit fuel");
        assertThatThrownBy(() -> within(Limit.FUEL, 1000, term(LOOP), term("a")))
                .hasMessageContaining("--limit fuel");
    }

    @Test
    void heightBoundsEvaluationAndWhatWaitsToBeCompared() {
        assertThatThrownBy(() -> within(Limit.HEIGHT, 100, term("(λx. x x x) (λx. x x x)"), term("a")))
                .hasMessageContaining("--limit height");
        Expr left = term("(λx. f (x x) a) (λx. f (x x) a)");
        Expr right = term("(λx. f (x x) b) (λx. f (x x) b)");
        assertThatThrownBy(() -> within(Limit.HEIGHT, 100, left, right)).hasMessageContaining("--limit height");
        Expr four = term("(λs. λz. s (s z)) (λs. λz. s (s z))");
        Expr long1 = application(application(application(four, four), Expr.name("f")), A);
        assertThat(within(Limit.HEIGHT, 40, long1, repeated(256, A, x -> application(Expr.name("f"), x))))
                .isTrue();
    }

    @Test
    void fixedPointsThatUnfoldAlikeAreNotThereforeEqual() {
        // Large enough to be shared, so that each value comes to contain itself.
        String padding = "(g" + " a".repeat(200) + ")";
        for (String unused : List.of("a", padding)) {
            String curry = "(λx. f ((λu. x x) " + unused + "))";
            String turing = "(λx. λh. h ((λu. x x h) " + unused + "))";
            assertThatThrownBy(() -> within(Limit.FUEL, 1000, term(curry + curry), term(turing + turing + " f")))
                    .isInstanceOf(LimitReached.class);
        }
    }

    @Test
    void termsThatDoubleAreComparedAsGraphs() {
        Expr open = lambda(Binding.close(X, repeated(200, X, half -> arrow(half, half))));
        Expr doubling = term("λX. X → X");
        Expr closed = repeated(200, A, half -> arrow(half, half));
        for (Expr left : List.of(application(open, A), repeated(200, A, half -> application(doubling, half)))) {
            assertThat(within(Limit.FUEL, 200_000, left, closed)).isTrue();
        }
        assertThat(within(Limit.FUEL, 200_000, application(open, B), closed)).isFalse();
        Expr lastDiffers = B;
        Expr half = A;
        for (int i = 0; i < 200; i++) {
            lastDiffers = arrow(half, lastDiffers);
            half = arrow(half, half);
        }
        assertThat(within(Limit.FUEL, 200_000, application(open, A), lastDiffers))
                .isFalse();
        Expr identity = term("λx. x");
        Expr selfApplied = repeated(200, identity, same -> application(same, same));
        assertThat(within(Limit.FUEL, 200_000, selfApplied, identity)).isTrue();
    }

    @Test
    void aSharedTermStillDependsOnEachValueThatItUses() {
        String large = "(λx. λy. λz. f (λw. g x z" + " w".repeat(100) + "))";
        String twice = "(λF. h (F a b c) (F %s)) " + large;
        Expr same = term(twice.formatted("a b c"));
        assertThat(Conversion.holds(same, term(twice.formatted("a d c")))).isTrue();
        assertThat(Conversion.holds(same, term(twice.formatted("d b c")))).isFalse();
        assertThat(Conversion.holds(same, term(twice.formatted("a b d")))).isFalse();
    }

    @Test
    void everyIndexFindsItsOwnValue() {
        List<Evaluator.Thunk> values = new ArrayList<>();
        Environment environment = Environment.EMPTY;
        for (int size = 1; size <= 70; size++) {
            values.add(0, Evaluator.variable(Expr.binder("x", A)));
            environment = new Environment(values.get(0), environment);
            for (int index = 0; index < size; index++) {
                assertThat(environment.get(index)).isSameAs(values.get(index));
            }
        }
        Environment whole = environment;
        assertThatThrownBy(() -> whole.get(70)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> whole.get(Integer.MAX_VALUE)).isInstanceOf(NullPointerException.class);
    }

    @Test
    void agreesWithANaiveReducerOnRandomTerms() {
        Random random = new Random(1999);
        List<Expr> terms = new ArrayList<>();
        List<Expr> normals = new ArrayList<>();
        while (terms.size() < 300) {
            Expr term = random(random, 5, 0);
            Optional<Expr> normal = NaiveReducer.normal(term);
            if (normal.isPresent() && !normal.get().equals(term)) {
                assertThat(NormalForms.of(term, 100_000, 100_000)).isEqualTo(normal);
                assertThat(Conversion.holds(term, normal.get())).isTrue();
                Expr miss = altered(random, term);
                if (Congruence.shows(term, miss, 1000)) {
                    assertThat(NormalForms.of(miss, 100_000, 100_000)).isEqualTo(normal);
                }
                NaiveReducer.normal(miss)
                        .ifPresent(other ->
                                assertThat(Conversion.holds(term, miss)).isEqualTo(other.equals(normal.get())));
                terms.add(term);
                normals.add(normal.get());
            }
        }
        for (int i = 0; i < 60; i++) {
            for (int j = 0; j < terms.size(); j++) {
                assertThat(Conversion.holds(terms.get(i), terms.get(j)))
                        .isEqualTo(normals.get(i).equals(normals.get(j)));
            }
        }
    }

    private static Expr random(Random random, int depth, int binders) {
        return switch (depth == 0 ? 0 : random.nextInt(8)) {
            case 0 ->
                binders > 0 && random.nextInt(5) > 0
                        ? Expr.bound(random.nextInt(binders))
                        : random.nextBoolean() ? A : PureTerms.STAR;
            case 1, 2 -> lambda(Expr.binder("x", random(random, depth - 1, binders + 1)));
            case 3 ->
                PureTerms.product(
                        random(random, depth - 1, binders), Expr.binder("x", random(random, depth - 1, binders + 1)));
            default -> application(random(random, depth - 1, binders), random(random, depth - 1, binders));
        };
    }

    /** With one leaf changed. */
    private static Expr altered(Random random, Expr term) {
        if (term.arity() == 0) {
            return term.index() > 0 ? Expr.bound(term.index() - 1) : B;
        }
        Expr[] args = term.args().toArray(Expr[]::new);
        int position = random.nextInt(args.length);
        args[position] = altered(random, args[position]);
        return term.withArgs(args);
    }

    private static Expr repeated(int times, Expr start, UnaryOperator<Expr> step) {
        return times == 0 ? start : step.apply(repeated(times - 1, start, step));
    }

    private static boolean within(Limit limit, long value, Expr left, Expr right) {
        return DeepStack.call(Map.of(limit, value), () -> Conversion.holds(left, right));
    }
}
