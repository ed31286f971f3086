package notnot.syntax.programs;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import notnot.syntax.Expr;
import notnot.syntax.Form;
import org.jspecify.annotations.Nullable;

/** Each way to write a compound term, with its typing rule. */
public enum TermForm {
    LAMBDA(Construct.LAMBDA, "λ.", "Tlam", Mark.NONE),
    TYPED_LAMBDA(Construct.LAMBDA, "λ:.", "Tlam′", Mark.TYPE),
    ANNOTATED_LAMBDA(Construct.LAMBDA, "λ^.", "Tlam″", Mark.EFFECT),
    APPLY(Construct.APPLY, Form.JUXTAPOSITION, "Tapp", Mark.NONE),
    MARKED_CALL(Construct.APPLY, "@^", "Tapp′", Mark.CALL),
    ANNOTATED_APPLY(Construct.APPLY, "^", "Tapp″", Mark.EFFECTS),
    MARKED_RESULT(Construct.APPLY, "^", "Tapp‴", Mark.RESULT),
    UNIT(Construct.UNIT, "⟨⟩", "Tunit", Mark.NONE),
    PAIR(Construct.PAIR, "⟨,⟩", "Tpair", Mark.NONE),
    FIRST(Construct.FIRST, "fst", "Tfst", Mark.NONE),
    SECOND(Construct.SECOND, "snd", "Tsnd", Mark.NONE),
    LEFT(Construct.LEFT, "inl", "Tinl", Mark.NONE),
    RIGHT(Construct.RIGHT, "inr", "Tinr", Mark.NONE),
    CASE(Construct.CASE, "case{inl↪|inr↪}", "Tcase", Mark.NONE),
    ABORT(Construct.ABORT, "case{}", "Tabort", Mark.NONE),
    CALLCC(Construct.CALLCC, "callcc.", "Tcallcc", Mark.NONE),
    THROW(Construct.THROW, "throw", "Tthrow", Mark.NONE),
    TYPED_CONT(Construct.CONT, "cont{}(.)", "Tcont", Mark.TYPE),
    CONT(Construct.CONT, "cont.", "Tcont′", Mark.NONE),
    JUMP(Construct.JUMP, "throw(;)", "Tthrow", Mark.NONE),
    TYPED_LETCC(Construct.LETCC, "letcc{}(.)", "Tletcc", Mark.TYPE),
    LETCC(Construct.LETCC, "letcc.", "Tletcc′", Mark.NONE),
    MU(Construct.MU, "μ.", "Tmu", Mark.NONE);

    public static final String VARIABLE_RULE = "Tvar";
    public static final String CONSTANT_RULE = "Tconst";

    /** What a form says besides its subterms. */
    public enum Mark {
        NONE,
        TYPE,
        /** The effect of a function's body. */
        EFFECT,
        /** The function's effect, in {@code M @^a N}. */
        CALL,
        /** The application's own effect, in {@code (M N)^b}. */
        RESULT,
        /** The two of {@code (M @^a N)^b}: the function's, then the application's own. */
        EFFECTS
    }

    private static final Map<String, TermForm> BY_OPERATOR = Stream.of(values())
            .filter(form -> form != MARKED_RESULT)
            .collect(Collectors.toMap(form -> form.operator, form -> form));

    private final Construct construct;
    private final String operator;
    private final String rule;
    private final Mark mark;

    TermForm(Construct construct, String operator, String rule, Mark mark) {
        this.construct = construct;
        this.operator = operator;
        this.rule = rule;
        this.mark = mark;
    }

    /** Null for a name, and for anything that no rule types. */
    public static @Nullable TermForm of(Expr term) {
        TermForm form = term.kind() == Expr.Kind.NODE ? BY_OPERATOR.get(term.text()) : null;
        if (term.arity() == 0) {
            // A pure type system may have a sort with a keyword's name.
            return form == UNIT ? form : null;
        }
        if (form != ANNOTATED_APPLY || term.arg(0).is(MARKED_CALL.operator)) {
            return form;
        }
        return term.arg(0).is(APPLY.operator) ? MARKED_RESULT : null;
    }

    public Construct construct() {
        return construct;
    }

    public String rule() {
        return rule;
    }

    public Mark mark() {
        return mark;
    }

    /** In the order of the rule's premises. One in which a variable is bound is a binder. */
    public List<Expr> subterms(Expr term) {
        return switch (mark) {
            case NONE -> term.args();
            case TYPE, EFFECT -> List.of(term.arg(1));
            case CALL -> List.of(term.arg(0), term.arg(2));
            case RESULT -> APPLY.subterms(term.arg(0));
            case EFFECTS -> MARKED_CALL.subterms(term.arg(0));
        };
    }

    public List<Expr> marks(Expr term) {
        return switch (mark) {
            case NONE -> List.of();
            case TYPE, EFFECT -> List.of(term.arg(0));
            case CALL, RESULT -> List.of(term.arg(1));
            case EFFECTS -> List.of(term.arg(0).arg(1), term.arg(1));
        };
    }

    public Expr term(List<Expr> marks, List<Expr> subterms) {
        return switch (mark) {
            case NONE -> Expr.node(operator, subterms.toArray(Expr[]::new));
            case TYPE, EFFECT -> Expr.node(operator, marks.get(0), subterms.get(0));
            case CALL -> Expr.node(operator, subterms.get(0), marks.get(0), subterms.get(1));
            case RESULT -> Expr.node(operator, APPLY.term(List.of(), subterms), marks.get(0));
            case EFFECTS -> Expr.node(operator, MARKED_CALL.term(marks, subterms), marks.get(1));
        };
    }

    /** The term of a form that has no marks. */
    public Expr term(Expr... subterms) {
        return term(List.of(), List.of(subterms));
    }
}
