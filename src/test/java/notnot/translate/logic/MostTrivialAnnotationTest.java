package notnot.translate.logic;

import static notnot.proof.Formulas.NONTRIVIAL;
import static notnot.proof.Formulas.TRIVIAL;
import static notnot.testing.Proofs.translated;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import notnot.kernel.Checked;
import notnot.kernel.Checker;
import notnot.kernel.Derivation;
import notnot.kernel.ProofSystem;
import notnot.kernel.Status;
import notnot.kernel.Step;
import notnot.proof.Assembler;
import notnot.proof.Assumption;
import notnot.proof.Extractor;
import notnot.proof.Proof;
import notnot.proof.Theory;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.systems.Systems;
import notnot.testing.OnDeepStack;
import notnot.testing.ProofTerms;
import notnot.testing.RandomProofs;
import notnot.testing.Rounds;
import notnot.translate.logic.Promises.End;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tries every annotation of small derivations, with the kernel as the only judge of each step. */
@ExtendWith(OnDeepStack.class)
class MostTrivialAnnotationTest {
    private static final List<Expr> EFFECTS = List.of(TRIVIAL, NONTRIVIAL);
    private static final int DERIVATIONS = Rounds.LONG ? 25 : 8;
    private static final int MOST_MARKS = 16;

    private final Map<Step, Boolean> verdicts = new HashMap<>();
    private ProofSystem system;

    @ParameterizedTest
    @ValueSource(strings = {"cpl", "nk"})
    void noValidAnnotationHasATWhereOursHasN(String plain) {
        system = Systems.named(plain + "-annotated");
        int tried = 0;
        // Even seeds have no lemmas.
        for (int seed = 0; tried < DERIVATIONS; seed += 2) {
            Checked source = RandomProofs.of(plain, seed, 6);
            Theory ours = Extractor.theory(translated(source, "annotate"));
            List<Expr> marks = marks(ours);
            if (marks.size() <= MOST_MARKS && marks.contains(NONTRIVIAL)) {
                tried++;
                List<Theory> valid = annotations(Extractor.theory(source));
                List<List<Expr>> all = valid.stream().map(this::marks).toList();
                assertThat(all).as("seed %d", seed).contains(marks);
                for (int i = 0; i < marks.size(); i++) {
                    int at = i;
                    assertThat(all.stream().anyMatch(other -> other.get(at).equals(TRIVIAL)))
                            .as("seed %d, mark %d", seed, at)
                            .isEqualTo(marks.get(at).equals(TRIVIAL));
                }
                translatesAsGiven(valid.get(valid.size() / 2));
                translatesAsGiven(valid.get(valid.size() - 1));
            }
        }
    }

    private void translatesAsGiven(Theory annotated) {
        Checked source = ProofTerms.checked(system.name(), annotated);
        for (String translation : List.of("selective", "refined", "one-pass")) {
            assertThat(End.of(translated(source, translation).conclusion()))
                    .isEqualTo(End.doublyNegated(source.conclusion(), Promises::byValue));
        }
    }

    /** Every effect of a step, and every annotation in a formula. */
    private List<Expr> marks(Theory annotated) {
        List<Expr> marks = new ArrayList<>();
        annotated.forEachStep(step -> {
            marks.add(step.effect());
            collect(step.formula(), marks);
        });
        return marks;
    }

    private static void collect(Expr formula, List<Expr> marks) {
        if (EFFECTS.contains(formula)) {
            marks.add(formula);
        }
        formula.args().forEach(argument -> collect(argument, marks));
    }

    private List<Theory> annotations(Theory plain) {
        List<Assumption> open = plain.main().hypotheses();
        return product(open, this::annotations).stream()
                .flatMap(images -> annotations(plain.main().proof(), with(Map.of(), open, images)).stream()
                        .map(proof -> Theory.of(images, proof)))
                .toList();
    }

    private List<Proof> annotations(Proof step, Map<Assumption, Assumption> scope) {
        if (step.is(Proof.HYP)) {
            return List.of(Proof.hyp(scope.get(step.variable())));
        }
        List<Proof> valid = new ArrayList<>();
        for (List<Assumption> images : product(step.variables(), this::annotations)) {
            Map<Assumption, Assumption> inner = with(scope, step.variables(), images);
            for (List<Proof> premises : product(step.premises(), premise -> annotations(premise, inner))) {
                annotations(step.formula()).stream()
                        .flatMap(formula -> EFFECTS.stream().map(a -> step.rebuilt(formula, a, images, premises)))
                        .filter(this::fitsItsRule)
                        .forEach(valid::add);
            }
        }
        return valid;
    }

    private List<Assumption> annotations(Assumption variable) {
        return annotations(variable.formula()).stream()
                .map(formula -> new Assumption(formula, ""))
                .toList();
    }

    private List<Expr> annotations(Expr formula) {
        List<Expr> all = new ArrayList<>();
        for (List<Expr> parts : product(formula.args(), this::annotations)) {
            if (formula.is("⊃")) {
                EFFECTS.forEach(a -> all.add(Expr.node("⊃^", parts.get(0), a, parts.get(1))));
            } else if (formula.is("¬") && system.name().equals("nk-annotated")) {
                EFFECTS.forEach(a -> all.add(Expr.node("¬^", a, parts.get(0))));
            } else {
                all.add(formula.withArgs(parts.toArray(Expr[]::new)));
            }
        }
        return all;
    }

    private boolean fitsItsRule(Proof step) {
        List<Step> holes = new ArrayList<>();
        for (int i = 0; i < step.premises().size(); i++) {
            List<Expr> assumed = Stream.ofNullable(step.variableIn(i))
                    .map(Assumption::formula)
                    .toList();
            holes.add(Step.of(Step.HOLE, judgment(assumed, step.premise(i)), List.of()));
        }
        Judgment end = judgment(List.of(), step);
        return verdicts.computeIfAbsent(
                Step.of(step.rule(), end, holes),
                claim -> Checker.check(Derivation.of(system, claim, Map.of(), end))
                                .status()
                        != Status.INVALID);
    }

    private Judgment judgment(List<Expr> hypotheses, Proof step) {
        return Assembler.judgment(system, hypotheses, step.formula(), step.effect());
    }

    private static Map<Assumption, Assumption> with(
            Map<Assumption, Assumption> scope, List<Assumption> variables, List<Assumption> images) {
        Map<Assumption, Assumption> inner = new HashMap<>(scope);
        for (int i = 0; i < variables.size(); i++) {
            inner.put(variables.get(i), images.get(i));
        }
        return inner;
    }

    private static <T> List<List<T>> product(List<T> items, Function<T, List<T>> choices) {
        List<List<T>> tuples = List.of(List.of());
        for (T item : items) {
            List<T> options = choices.apply(item);
            tuples = tuples.stream()
                    .flatMap(tuple -> options.stream()
                            .map(option -> Stream.concat(tuple.stream(), Stream.of(option))
                                    .toList()))
                    .toList();
        }
        return tuples;
    }
}
