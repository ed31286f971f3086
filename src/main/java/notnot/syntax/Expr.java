package notnot.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula, term, type or context entry of any system.
 *
 * <p>Expressions are hash-consed, and bound variables are de Bruijn indices. A binder keeps its variable's name only
 * as a hint for printing, so {@link #equals} is equality up to renaming of bound variables, in constant time.
 */
public final class Expr {
    public enum Kind {
        /** An atom or a free variable. */
        NAME,
        /** A variable bound by an enclosing binder. */
        BOUND,
        /** An operator with its arguments; with none, a constant. */
        NODE,
        /** The scope of one variable. It stands as an argument of the operator that binds it. */
        BINDER
    }

    private static final Expr[] NONE = {};

    private final Kind kind;
    private final String text;
    private final int index;
    private final Expr[] args;
    private final Expr shape;
    private final long hash;
    private final int reach;
    private final long nameBits;
    private final long size;
    // Found on demand. Threads may race to set it, which is harmless, since it is immutable.
    private @Nullable FreeNames freeNames;

    Expr(Kind kind, String text, int index, Expr[] args, long hash, @Nullable Expr shape) {
        this.kind = kind;
        this.text = text;
        this.index = index;
        this.args = args;
        this.hash = hash;
        this.shape = shape == null ? this : shape;
        int farthest = kind == Kind.BOUND ? Math.addExact(index, 1) : 0;
        long bits = kind == Kind.NAME ? 1L << hash : 0;
        long nodes = kind == Kind.BINDER ? 0 : 1;
        for (Expr arg : args) {
            farthest = Math.max(farthest, arg.reach);
            bits |= arg.nameBits;
            nodes = nodes + arg.size < 0 ? Long.MAX_VALUE : nodes + arg.size;
        }
        this.reach = kind == Kind.BINDER ? Math.max(0, farthest - 1) : farthest;
        this.nameBits = bits;
        this.size = nodes;
    }

    public static Expr name(String name) {
        return ExprTable.intern(Kind.NAME, name, 0, NONE);
    }

    public static Expr bound(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("negative index");
        }
        return ExprTable.intern(Kind.BOUND, "", index, NONE);
    }

    /** The operator is its form's symbols run together: {@code ⊃}, {@code ⊃^}, {@code λ:.}; see {@link Form}. */
    public static Expr node(String operator, Expr... args) {
        return ExprTable.intern(Kind.NODE, operator, 0, args);
    }

    /** A binder over a body in which its variable is already index 0. {@link Binding#close} takes a name. */
    public static Expr binder(String hint, Expr body) {
        return ExprTable.intern(Kind.BINDER, hint, 0, new Expr[] {body});
    }

    public Kind kind() {
        return kind;
    }

    /** The name, the operator, or a binder's hint. */
    public String text() {
        return text;
    }

    public int index() {
        return index;
    }

    public int arity() {
        return args.length;
    }

    public Expr arg(int position) {
        return args[position];
    }

    public List<Expr> args() {
        return List.of(args);
    }

    /** A binder's body. */
    public Expr body() {
        return args[0];
    }

    public boolean is(String operator) {
        return kind == Kind.NODE && text.equals(operator);
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    /** The same operator or binder over other arguments. */
    public Expr withArgs(Expr... replaced) {
        return ExprTable.intern(kind, text, index, replaced);
    }

    /** How many binders out its loose indices reach; 0 if it has none. */
    public int reach() {
        return reach;
    }

    /** Its names and operators, counted as a tree; {@link Long#MAX_VALUE} if there are more. */
    public long size() {
        return size;
    }

    /** False only if the name is not free here. */
    boolean mayMention(Expr name) {
        return (nameBits & name.nameBits) != 0
                && (size < FreeNames.WORTH_FINDING || freeNames().mayContain(name));
    }

    FreeNames freeNames() {
        FreeNames found = freeNames;
        if (found == null) {
            found = FreeNames.of(this);
            freeNames = found;
        }
        return found;
    }

    Expr shape() {
        return shape;
    }

    long hash() {
        return hash;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof Expr that && shape == that.shape;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(shape.hash);
    }

    /** For debugging and failed tests; {@link Printer} writes for users. */
    @Override
    public String toString() {
        if (kind == Kind.BOUND) {
            return "#" + index;
        }
        return args.length == 0 ? text : text + (size > 200 ? "[…]" : args());
    }
}
