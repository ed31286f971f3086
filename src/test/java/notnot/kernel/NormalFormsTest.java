package notnot.kernel;

import static notnot.testing.Typings.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import notnot.syntax.Binding;
import notnot.syntax.Expr;
import notnot.testing.OnDeepStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(OnDeepStack.class)
class NormalFormsTest {
    private static final Expr ELLIPSIS = Expr.name("…");
    private static final String LOOP = "((λx. x x) (λx. x x))";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (λx. λy. x) y                   | λz. y
            λa. (λx. f x (λy. x y)) (g a)   | λa. f (g a) (λy. g a y)
            λa. (λx. f x (λy. x)) (λz. z a) | λa. f (λz. z a) (λy. λz. z a)
            (λX:*. Πx:X. P x → X) A         | Πx:A. P x → A
            """)
    void readsBackAtEveryDepth(String start, String normal) {
        assertThat(NormalForms.of(term(start), 100, 100)).contains(term(normal));
    }

    @Test
    void stopsAtItsNodesAndItsFuel() {
        assertThat(NormalForms.of(term("(λx. f x b) a"), 3, 1)).contains(term("f a b"));
        assertThat(NormalForms.of(term("(λx. f x b) a"), 2, 1)).isEmpty();
        assertThatThrownBy(() -> NormalForms.of(term("(λx. f x b) a"), 3, 0)).hasMessageContaining("fuel");
    }

    @Test
    void showsTheStartOfWhatIsLongOrEndless() {
        assertThat(NormalForms.shown(term("(λx. f x) a"))).isEqualTo(term("f a"));
        assertThat(NormalForms.shown(term(LOOP))).isEqualTo(ELLIPSIS);
        assertThat(Binding.freeNames(NormalForms.shown(term("(λx. f (x x)) (λx. f (x x))"))))
                .containsExactly(Expr.name("f"), ELLIPSIS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f a ((λx. x) b) c    | f a d e         | b    | d
            f (g a)              | f (h a)         | g a  | h a
            A → B                | C → D           | A    | C
            λx. λy. f x          | λx. λy. f y     | x    | y
            λx. λx. f x          | λa. λb. f a     | x    | x1
            λx. f (x x)          | λy. f (g x)     | x1 x1 | g x
            """)
    void findsTheFirstDifferenceAndGivesNoTwoVariablesOneName(String left, String right, String first, String second) {
        assertThat(NormalForms.difference(term(left), term(right)))
                .contains(new NormalForms.Difference(term(first), term(second)));
    }

    @Test
    void equalTermsHaveNoDifferenceAndAnEndlessOneIsCut() {
        assertThat(NormalForms.difference(term("(λx. x) a"), term("a"))).isEmpty();
        assertThat(NormalForms.difference(term("f " + LOOP), term("g")))
                .contains(new NormalForms.Difference(ELLIPSIS, term("g")));
    }
}
