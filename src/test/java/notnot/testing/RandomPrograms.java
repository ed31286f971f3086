package notnot.testing;

import static notnot.syntax.programs.Types.CONTINUATION;
import static notnot.syntax.programs.Types.FUNCTION;
import static notnot.syntax.programs.Types.PRODUCT;
import static notnot.syntax.programs.Types.SUM;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import notnot.derive.Answer;
import notnot.derive.programs.ProgramInference;
import notnot.kernel.Checked;
import notnot.kernel.ProofSystem;
import notnot.syntax.Binding;
import notnot.syntax.Context;
import notnot.syntax.Expr;
import notnot.syntax.Judgment;
import notnot.syntax.programs.TermForm;
import notnot.syntax.programs.Types;
import notnot.systems.TermSystems;

/** Random closed programs of type P, built from their types. Their variables often hide each other and constants. */
public final class RandomPrograms {
    /** How many programs a test tries; {@code -Dnotnot.programs=N} changes it. */
    public static final int COUNT = Rounds.of("notnot.programs", 16, 24);

    private record Variable(Expr name, Expr type) {}

    private static final Expr P = Expr.name("P");
    private static final Expr Q = Expr.name("Q");
    private static final Expr VOID = Expr.node(Types.VOID);
    private static final Expr UNIT = Expr.node(Types.UNIT);
    private static final List<String> HINTS = List.of("x", "y", "k", "f", "v", "a");

    private final ProofSystem system;
    private final Random random;
    private final List<Variable> scope = new ArrayList<>();
    private final List<Variable> continuations = new ArrayList<>();
    private int names;

    /** The system is stlc-cont, stlc-letcc or stlc-mu. */
    public RandomPrograms(String system, long seed) {
        this.system = Proofs.read(Programs.goalFile(system, "a")).system();
        this.random = new Random(seed);
    }

    /** A long run also tries deeper programs. */
    public Stream<Checked> sample() {
        return IntStream.range(0, COUNT).mapToObj(i -> next(3 + i % (COUNT < 24 ? 1 : COUNT < 100 ? 2 : 3)));
    }

    public Checked next(int depth) {
        Expr program = random.nextBoolean() ? capture(P, depth) : nextApplication(depth);
        Judgment goal = new Judgment(system.notation().judgment(), List.of(Context.EMPTY), List.of(program, P));
        return ((Answer.Found) new ProgramInference().derive(system, goal)).derivation();
    }

    /** A bare term, for a test that throws most of them away. */
    public Expr nextApplication(int depth) {
        return application(anyType(2), P, depth - 1);
    }

    private Expr term(Expr type, int depth) {
        if (type.equals(VOID)) {
            // The outermost continuation takes a type that needs no other, so this ends.
            return jump(depth <= 0 ? continuations.get(0) : oneOf(continuations), depth - 1);
        }
        return switch (depth <= 0 ? 0 : random.nextInt(is(TermSystems.LETCC) ? 11 : 9)) {
            case 0 -> introduction(type, depth - 1);
            case 1, 2, 3 -> application(anyType(2), type, depth - 1);
            case 4, 5 -> call(type, depth - 1);
            case 6 -> capture(type, depth - 1);
            case 7, 8 -> continuations.isEmpty() ? term(type, depth) : escape(type, depth - 1);
            case 9 ->
                random.nextBoolean()
                        ? TermForm.FIRST.term(term(Expr.node(PRODUCT, type, anyType(1)), depth - 1))
                        : TermForm.SECOND.term(term(Expr.node(PRODUCT, anyType(1), type), depth - 1));
            default -> cases(anyType(1), anyType(1), type, depth - 1);
        };
    }

    private Expr introduction(Expr type, int depth) {
        List<Variable> fitting =
                scope.stream().filter(variable -> variable.type().equals(type)).toList();
        if (!fitting.isEmpty() && (random.nextInt(4) > 0 || (type.is(CONTINUATION) && is(TermSystems.CONT)))) {
            return oneOf(fitting).name();
        }
        return switch (type.text()) {
            case "P" -> Expr.name(oneOf(List.of("a", "b", "c")));
            case "Q" -> Expr.name(oneOf(List.of("d", "e")));
            case FUNCTION -> TermForm.LAMBDA.term(binder(type.arg(0), () -> term(type.arg(1), depth)));
            case CONTINUATION -> TermForm.CONT.term(binder(type.arg(0), () -> term(VOID, depth)));
            case PRODUCT -> TermForm.PAIR.term(term(type.arg(0), depth), term(type.arg(1), depth));
            case SUM ->
                random.nextBoolean()
                        ? TermForm.LEFT.term(term(type.arg(0), depth))
                        : TermForm.RIGHT.term(term(type.arg(1), depth));
            default -> TermForm.UNIT.term();
        };
    }

    private Expr application(Expr domain, Expr range, int depth) {
        Expr function = Expr.node(FUNCTION, domain, range);
        return TermForm.APPLY.term(
                random.nextBoolean() ? introduction(function, depth) : term(function, depth), term(domain, depth));
    }

    /** Applies a variable, if one returns the type. */
    private Expr call(Expr type, int depth) {
        List<Variable> functions = scope.stream()
                .filter(variable ->
                        variable.type().is(FUNCTION) && variable.type().arg(1).equals(type))
                .toList();
        if (functions.isEmpty()) {
            return application(Expr.node(FUNCTION, anyType(1), type), type, depth);
        }
        Variable function = oneOf(functions);
        return TermForm.APPLY.term(function.name(), term(function.type().arg(0), depth));
    }

    private Expr cases(Expr left, Expr right, Expr type, int depth) {
        return TermForm.CASE.term(
                term(Expr.node(SUM, left, right), depth),
                binder(left, () -> term(type, depth)),
                binder(right, () -> term(type, depth)));
    }

    private Expr capture(Expr type, int depth) {
        Expr binder = binder(continuationOf(type), () -> {
            continuations.add(scope.get(scope.size() - 1));
            Expr body = term(is(TermSystems.CONT) ? type : VOID, depth);
            continuations.remove(continuations.size() - 1);
            return body;
        });
        return (is(TermSystems.CONT) ? TermForm.CALLCC : is(TermSystems.MU) ? TermForm.MU : TermForm.LETCC)
                .term(binder);
    }

    private Expr escape(Expr type, int depth) {
        if (is(TermSystems.MU)) {
            return TermForm.MU.term(binder(continuationOf(type), () -> jump(oneOf(continuations), depth)));
        }
        Expr jump = jump(oneOf(continuations), depth);
        return is(TermSystems.CONT) ? jump : TermForm.ABORT.term(jump);
    }

    private Expr jump(Variable continuation, int depth) {
        TermForm form = is(TermSystems.CONT) ? TermForm.THROW : is(TermSystems.MU) ? TermForm.APPLY : TermForm.JUMP;
        Expr target = depth > 0 && random.nextInt(3) == 0 ? term(continuation.type(), depth) : continuation.name();
        return form.term(target, term(continuation.type().arg(0), depth));
    }

    private Expr continuationOf(Expr type) {
        return is(TermSystems.MU) ? Expr.node(FUNCTION, type, VOID) : Expr.node(CONTINUATION, type);
    }

    private Expr anyType(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : is(TermSystems.LETCC) ? 9 : 6)) {
            case 0 -> P;
            case 1 -> random.nextBoolean() ? P : Q;
            case 2 -> continuations.isEmpty() ? P : oneOf(continuations).type();
            case 3, 4, 5 -> Expr.node(FUNCTION, anyType(depth - 1), anyType(depth - 1));
            case 6 -> Expr.node(PRODUCT, anyType(depth - 1), anyType(depth - 1));
            case 7 -> Expr.node(SUM, anyType(depth - 1), anyType(depth - 1));
            default -> UNIT;
        };
    }

    private Expr binder(Expr type, Supplier<Expr> body) {
        Variable variable = new Variable(Expr.name("bound" + names++), type);
        scope.add(variable);
        Expr closed = Binding.close(variable.name(), body.get());
        scope.remove(scope.size() - 1);
        return Expr.binder(oneOf(HINTS), closed.body());
    }

    private boolean is(String name) {
        return system.name().equals(name);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
