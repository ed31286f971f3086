package notnot.syntax;

import java.lang.ref.WeakReference;
import notnot.syntax.Expr.Kind;
import org.jspecify.annotations.Nullable;

/** Keeps one copy of each expression. It holds them weakly, so a long-running caller does not leak. */
@SuppressWarnings("ReferenceEquality")
final class ExprTable {
    private static final int MIN_CAPACITY = 1 << 10;

    private static volatile @Nullable Cell[] cells = new Cell[MIN_CAPACITY];
    private static int count;

    private ExprTable() {}

    static Expr intern(Kind kind, String text, int index, Expr[] args) {
        long hash = mix(Integer.toUnsignedLong(kind.name().hashCode() + index) + ((long) text.hashCode() << 32));
        for (Expr arg : args) {
            hash = mix(hash * 31 + arg.hash());
        }
        Expr found = find(kind, text, index, args, hash);
        return found != null ? found : add(kind, text, index, args.clone(), hash);
    }

    // Safe without the lock: a hit is compared in full, and a miss is tried again under it.
    private static @Nullable Expr find(Kind kind, String text, int index, Expr[] args, long hash) {
        @Nullable Cell[] table = cells;
        for (Cell cell = table[(int) hash & (table.length - 1)]; cell != null; cell = cell.next) {
            Expr known = cell.get();
            if (known != null && known.hash() == hash && same(known, kind, text, index, args)) {
                return known;
            }
        }
        return null;
    }

    private static boolean same(Expr known, Kind kind, String text, int index, Expr[] args) {
        if (known.kind() != kind || known.index() != index || known.arity() != args.length) {
            return false;
        }
        for (int i = 0; i < args.length; i++) {
            if (known.arg(i) != args[i]) {
                return false;
            }
        }
        return known.text().equals(text);
    }

    private static synchronized Expr add(Kind kind, String text, int index, Expr[] args, long hash) {
        Expr found = find(kind, text, index, args, hash);
        if (found != null) {
            return found;
        }
        Expr made = new Expr(kind, text, index, args, hash, withoutHints(kind, text, args));
        if (count >= cells.length) {
            rebuild();
        }
        insert(cells, made);
        return made;
    }

    /** The α-equivalent expression that has no hints, or null if this one has none. */
    private static @Nullable Expr withoutHints(Kind kind, String text, Expr[] args) {
        boolean hinted = kind == Kind.BINDER && !text.isEmpty();
        Expr[] shapes = new Expr[args.length];
        for (int i = 0; i < args.length; i++) {
            shapes[i] = args[i].shape();
            hinted |= shapes[i] != args[i];
        }
        return hinted ? intern(kind, kind == Kind.BINDER ? "" : text, 0, shapes) : null;
    }

    private static void rebuild() {
        int live = 0;
        for (Cell head : cells) {
            for (Cell cell = head; cell != null; cell = cell.next) {
                live += cell.refersTo(null) ? 0 : 1;
            }
        }
        @Nullable Cell[] fresh = new Cell[Math.max(MIN_CAPACITY, Integer.highestOneBit(live) << 2)];
        count = 0;
        for (Cell head : cells) {
            for (Cell cell = head; cell != null; cell = cell.next) {
                Expr expr = cell.get();
                if (expr != null) {
                    insert(fresh, expr);
                }
            }
        }
        cells = fresh;
    }

    private static void insert(@Nullable Cell[] table, Expr expr) {
        int slot = (int) expr.hash() & (table.length - 1);
        table[slot] = new Cell(expr, table[slot]);
        count++;
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L + 1;
        mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 32);
    }

    private static final class Cell extends WeakReference<Expr> {
        final @Nullable Cell next;

        Cell(Expr expr, @Nullable Cell next) {
            super(expr);
            this.next = next;
        }
    }
}
