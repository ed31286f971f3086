package notnot.systems;

import static notnot.testing.Proofs.file;
import static notnot.testing.Proofs.step;
import static notnot.testing.Proofs.use;
import static notnot.testing.Proofs.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import notnot.kernel.Fault;
import notnot.kernel.Status;
import notnot.kernel.Verdict;
import notnot.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermSystemsTest {
    /** The premises are holes, so a step that fits its rule leaves the derivation incomplete at worst. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        stlc # Tvar   #                     # x:P, x:Q ⊢ x : Q       # x:P, x:Q ⊢ x : P
        stlc # Tvar   #                     # a:P ⊢ a : P            # ⊢ a : P
        stlc # Tconst #                     # ⊢ a : P                # ⊢ a : Q
        stlc # Tconst #                     # x:Q ⊢ a : P            # a:Q ⊢ a : P
        stlc # Tlam   # x:A ⊢ x : A         # ⊢ λy. y : A → A        # ⊢ λy. x : A → A
        stlc # Tlam   # x:A ⊢ x : A         # ⊢ λx:A. x : A → A      # ⊢ λx:B. x : A → A
        stlc # Tlam   # x:A, x:B ⊢ x : B    # x:A ⊢ λx. x : B → B    # x:A ⊢ λy. x : B → B
        stlc # Tlam   # a:Q ⊢ a : Q         # ⊢ λa. a : Q → Q        # ⊢ λx. a : Q → Q
        stlc # Tapp   # f : A → B & x : A   # ⊢ f x : B              # ⊢ f x : A
        stlc # Tunit  #                     # ⊢ ⟨⟩ : 1               # ⊢ ⟨⟩ : 0
        stlc # Tpair  # x : A & y : B       # ⊢ ⟨x, y⟩ : A × B       # ⊢ ⟨y, x⟩ : A × B
        stlc # Tfst   # p : A × B           # ⊢ fst p : A            # ⊢ fst p : B
        stlc # Tsnd   # p : A × B           # ⊢ snd p : B            # ⊢ snd p : A
        stlc # Tinl   # x : A               # ⊢ l·x : A + B          # ⊢ l·x : B + A
        stlc # Tinr   # x : A               # ⊢ r·x : B + A          # ⊢ r·x : A + B
        stlc # Tabort # x : 0               # ⊢ case x {} : C        # ⊢ case y {} : C
        stlc # Tcase  # s : A + A & x : A & y : A # ⊢ case s {l·x ↪ x | r·y ↪ y} : A # ⊢ case s {l·x ↪ y | r·y ↪ x} : A
        stlc-cont # Tcallcc # k:P cont ⊢ a : P       # ⊢ callcc k. a : P   # ⊢ callcc k. a : Q
        stlc-cont # Tthrow  # k : P cont & a : P     # ⊢ throw k a : Q     # ⊢ throw a k : Q
        stlc-letcc # Tcont  # x:A ⊢ z : 0            # ⊢ cont{A}(x. z) : A cont # ⊢ cont{B}(x. z) : A cont
        stlc-letcc # Tcont  # x:A ⊢ z : 0            # ⊢ cont x. z : A cont     # ⊢ cont x. z : A → 0
        stlc-letcc # Tthrow # k : P cont & a : P     # ⊢ throw(k; a) : 0   # ⊢ throw(k; a) : Q
        stlc-letcc # Tletcc # k:A cont ⊢ z : 0       # ⊢ letcc{A}(k. z) : A # ⊢ letcc{B}(k. z) : A
        stlc-letcc # Tletcc # k:A cont ⊢ z : 0       # ⊢ letcc k. z : A    # ⊢ letcc k. z : B
        stlc-mu # Tmu # k:A → ⊥ ⊢ z : ⊥              # ⊢ μk. z : A         # ⊢ μk. z : ¬A
        stlc-effects # Tvar #                        # x:A ⊢ x : A, T      # x:A ⊢ x : A, N
        stlc-effects # Tconst #                      # ⊢ a : P, T          # ⊢ a : P, N
        stlc-effects # Tlam # z : B, N               # ⊢ λx. z : A →^N B, T    # ⊢ λx. z : A →^T B, T
        stlc-effects # Tlam # z : B, T               # ⊢ λ^N x. z : A →^N B, T # ⊢ λ^T x. z : A →^N B, T
        stlc-effects # Tapp # f : A →^N B, T & x : A, T # ⊢ f x : B, N            # ⊢ f x : B, T
        stlc-effects # Tapp # f : A →^T B, T & x : A, N # ⊢ f x : B, N            # ⊢ f x : B, T
        stlc-effects # Tapp # f : A →^T B, T & x : A, T # ⊢ (f @^T x)^N : B, N    # ⊢ (f @^N x)^N : B, N
        stlc-effects # Tapp # f : A →^N B, T & x : A, T # ⊢ f @^N x : B, N        # ⊢ f @^T x : B, N
        stlc-effects # Tapp # f : A →^N B, T & x : A, T # ⊢ f @^N x : B, N        # ⊢ f @^N x : B, T
        stlc-effects # Tapp # f : A →^T B, T & x : A, T # ⊢ (f @ x)^N : B, N      # ⊢ (f @ x)^N : B, T
        stlc-effects # Tapp # f : A →^T B, N & x : A, T # ⊢ (f x)^N : B, N        # ⊢ (f x)^T : B, T
        stlc-effects # Tcallcc # a : P, T            # ⊢ callcc k. a : P, N # ⊢ callcc k. a : P, T
        stlc-effects # Tthrow # k : P cont, T & a : P, T # ⊢ throw k a : Q, N # ⊢ throw k a : Q, T
        """)
    void eachRuleTakesAnInstanceAndRejectsANearMiss(
            String system, String rule, String premises, String right, String wrong) {
        String[] holes = premises == null
                ? new String[0]
                : Stream.of(premises.split("&")).map(hole -> step("?", hole)).toArray(String[]::new);
        assertThat(verdict(file(system, step(rule, right, holes), Programs.CONSTANTS))
                        .status())
                .isEqualTo(holes.length == 0 ? Status.VALID : Status.INCOMPLETE);
        Verdict nearMiss = verdict(file(system, step(rule, wrong, holes), Programs.CONSTANTS));
        assertThat(nearMiss.faults())
                .anyMatch(fault -> fault.at().equals(nearMiss.root()) && fault.reason() instanceof Fault.Misfit);
    }

    @Test
    void aLemmaAboutAConstantSaysNothingOfAVariableThatHidesIt() {
        String lemmas = "\"lemmas\": {\"it\": " + step("Tconst", "⊢ a : P") + "}";
        assertThat(verdict(file("stlc", step("Tlam", "⊢ λx. a : Q → P", use("it")), Programs.CONSTANTS, lemmas))
                        .status())
                .isEqualTo(Status.VALID);
        assertThat(verdict(file("stlc", step("Tlam", "⊢ λa. a : Q → P", use("it")), Programs.CONSTANTS, lemmas))
                        .status())
                .isEqualTo(Status.INVALID);
        assertThat(verdict(file("stlc", step("Tinl", "a:Q ⊢ inl a : P + P", use("it")), Programs.CONSTANTS, lemmas))
                        .status())
                .isEqualTo(Status.INVALID);
    }

    @Test
    void aLemmaAboutAVariableSaysNothingOfAnotherThatHidesIt() {
        String lemmas = "\"lemmas\": {\"it\": " + step("Tvar", "x:P ⊢ x : P") + "}";
        assertThat(verdict(file("stlc", step("Tlam", "x:Q ⊢ λx. x : P → P", use("it")), lemmas))
                        .status())
                .isEqualTo(Status.VALID);
        assertThat(verdict(file("stlc", step("Tlam", "x:P ⊢ λx. x : Q → P", use("it")), lemmas))
                        .status())
                .isEqualTo(Status.INVALID);
    }
}
