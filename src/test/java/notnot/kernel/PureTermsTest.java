package notnot.kernel;

import static notnot.testing.Typings.term;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import notnot.syntax.Expr;
import notnot.syntax.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PureTermsTest {
    private static final Expr A = Expr.name("A");
    private static final Expr BINDER = Expr.binder("x", Expr.bound(0));

    @Test
    void buildsWhatTheParserReads() {
        assertThat(PureTerms.application(A, PureTerms.STAR)).isEqualTo(term("A *"));
        assertThat(PureTerms.lambda(A, BINDER)).isEqualTo(term("λx:A. x"));
        assertThat(PureTerms.lambda(BINDER)).isEqualTo(term("λx. x"));
        assertThat(PureTerms.product(A, BINDER)).isEqualTo(term("Πx:A. x"));
        assertThat(PureTerms.arrow(A, PureTerms.STAR)).isEqualTo(term("A → *"));
        assertThat(PureTerms.domain(term("Πx:A. x"))).isEqualTo(A);
        assertThat(PureTerms.scope(term("Πx:A. x"))).isEqualTo(BINDER);
    }

    @Test
    void tellsEachFormFromOperatorsThatOnlyLookLikeIt() {
        List<Expr> terms = List.of(
                term("A A"),
                term("λx:A. x"),
                term("λx. x"),
                term("Πx:A. x"),
                A,
                Expr.node(Form.JUXTAPOSITION, A, A, A),
                Expr.node("λ."),
                Expr.node("λ.", A),
                Expr.node("Π:.", A, A),
                Expr.node("Σ:.", A, BINDER));
        assertThat(terms.stream().filter(PureTerms::isApplication)).containsExactly(terms.get(0));
        assertThat(terms.stream().filter(PureTerms::isLambda)).containsExactly(terms.get(1), terms.get(2));
        assertThat(terms.stream().filter(PureTerms::isProduct)).containsExactly(terms.get(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *            | KIND
            A → * → *    | KIND
            * → A        | CONSTRUCTOR
            ΠX:*. X      | CONSTRUCTOR
            F A          | CONSTRUCTOR
            (λX:*. X) A  | CONSTRUCTOR
            □            | NEITHER
            A → □        | NEITHER
            """)
    void aTypeIsClassedByItsEnd(String type, CubeClass expected) {
        assertThat(CubeClass.of(term(type))).isEqualTo(expected);
    }
}
