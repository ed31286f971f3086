package notnot.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import notnot.systems.Systems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherNotationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '@', textBlock = """
            nk#            p v q -> q v p#    2# "v" is not a connective; write ∨ or |
            nj#            (p ^ ~q) |- p#     3# write ∧ or &
            cpl#           p and q#           2# write ∧ or &
            ipl#           p > p#             2# write ⊃ or ->
            ipl#           p v q#             2# ipl has no ∨
            nk#            p -> !p#           5# write ¬ or ~
            nk#            not p |- q#        0# "not" is not a connective
            nk#            p, p -> q |= q#   10# the turnstile is ⊢ or |-
            nk#            p, p -> q ∴ q#    10# the turnstile is ⊢ or |-
            nk#            p, q => p#         1# needs ⊢ or |-
            nk#            p; q |- p#         1# commas separate hypotheses
            nk#            [p]#               0# brackets are round
            nk#            {p, q} |- p#       0# brackets are round
            nk#            forall x. P(x)#    0# is a quantifier
            nk#            p -> ∀x P(x)#      5# is a quantifier
            nk#            P(x) |- P(x)#      0# takes no arguments
            nk#            p ? p#             2# lost when the file was saved
            cpl-annotated# |- p -> p, T#      5# write ⊃^T or ⊃^N
            nk-annotated#  p |- p#            6# ends in its effect
            cpl-annotated# p |- (p#           7# expected ")"
            nk#            (p, q)#            2# expected ")"
            nk#            p v#               2# but found "v"
            lambda-C#      |- λv v : A#      11# expected
            lambda-2#      |- ΛA:*. λx:A. x : B# 3# λ abstracts over types too
            df-lambda-2#   |- ΛA. λx. x : B#  3# has no Λ
            lambda-C#      |- f : (y:*) → y#  7# written Πy:A. B
            lambda-C#      A:*, x, y:A |- x : A# 5# "x" needs a type of its own
            stlc#          x y:A |- x : A#    0# "x" needs a type of its own
            lambda-C#      Γ, y:A |- y : A#   0# "Γ" is not defined
            stlc-effects#  |- f : A → A, T#   9# write →^T or →^N
            """)
    void namesTheCauseWhereItIsPlain(String system, String text, int offset, String cause) {
        SyntaxError error = catchThrowableOfType(
                SyntaxError.class, () -> new Parser(Systems.named(system).notation()).judgment(text));
        assertThat(error.reason()).contains(cause);
        assertThat(error.offset()).isEqualTo(offset);
    }
}
