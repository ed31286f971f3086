package notnot.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import notnot.limits.Limit;
import org.jspecify.annotations.Nullable;

/**
 * A persistent sequence of entries. Extending one is constant time and finding an entry logarithmic. Whether order and
 * repetition matter is its {@link Zone}'s business; {@link #equals} compares in order.
 */
public final class Context {
    public static final Context EMPTY = new Context(null, Expr.name(""), 0, 0);

    private static final int INDEX_EVERY = 32;

    private final @Nullable Context rest;
    private final Expr last;
    // A copy, so that a search need not fetch each entry from memory.
    private final int lastHash;
    private final int size;
    private final int hash;
    private @Nullable EntryIndex index;

    private Context(@Nullable Context rest, Expr last, int size, int hash) {
        this.rest = rest;
        this.last = last;
        this.lastHash = last.hashCode();
        this.size = size;
        this.hash = hash;
    }

    public static Context of(List<Expr> entries) {
        Context context = EMPTY;
        for (Expr entry : entries) {
            context = context.append(entry);
        }
        return context;
    }

    /** The name that an entry such as {@code x:A} declares, or null if it is no declaration. */
    public static @Nullable Expr declaredBy(Expr entry) {
        return entry.arity() > 1 && entry.text().startsWith(":") && entry.arg(0).isName() ? entry.arg(0) : null;
    }

    public Context append(Expr entry) {
        if (size % 1024 == 1023) {
            Limit.CONTEXT.require(size);
        }
        return new Context(this, entry, size + 1, hash * 31 + entry.hashCode());
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The last entry of a context that is not empty. */
    public Expr last() {
        return last;
    }

    /** All but the last entry. */
    public Context rest() {
        return Objects.requireNonNull(rest);
    }

    public List<Expr> entries() {
        Expr[] entries = new Expr[size];
        for (Context at = this; !at.isEmpty(); at = at.rest()) {
            entries[at.size - 1] = at.last;
        }
        return Arrays.asList(entries);
    }

    public boolean contains(Expr entry) {
        return find(entry, false) != null;
    }

    /** The last entry that declares the name. */
    public @Nullable Expr declaration(Expr name) {
        return find(name, true);
    }

    /** Without the last occurrence of the entry, or null if there is none. */
    public @Nullable Context without(Expr entry) {
        return contains(entry) ? dropping(entry) : null;
    }

    private Context dropping(Expr entry) {
        return last.equals(entry) ? rest() : rest().dropping(entry).append(last);
    }

    /** Whether each entry is also in the other context. It stops at a start that the two share. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isWithin(Context other) {
        Context alongside = other;
        for (Context at = this; !at.isEmpty(); at = at.rest()) {
            // Catching up is worth it only while it is cheaper than looking the entries up.
            for (int i = 0; i < INDEX_EVERY && alongside.size > at.size; i++) {
                alongside = alongside.rest();
            }
            if (alongside == at) {
                return true;
            }
            if (!(alongside.size == at.size && alongside.last.equals(at.last)) && !other.contains(at.last)) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Expr find(Expr key, boolean declared) {
        int keyHash = key.hashCode();
        for (Context at = this; !at.isEmpty(); at = at.rest()) {
            if (at.size % INDEX_EVERY == 0 && size - at.size >= INDEX_EVERY) {
                return EntryIndex.find(at.index(), key, declared);
            }
            if (declared ? key.equals(declaredBy(at.last)) : keyHash == at.lastHash && key.equals(at.last)) {
                return at.last;
            }
        }
        return null;
    }

    private @Nullable EntryIndex index() {
        EntryIndex built = index;
        if (built == null && !isEmpty()) {
            built = indexOf(INDEX_EVERY);
            index = built;
        }
        return built;
    }

    private @Nullable EntryIndex indexOf(int recent) {
        return recent == 0 ? index() : EntryIndex.add(rest().indexOf(recent - 1), last);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Context that) || size != that.size || hash != that.hash) {
            return false;
        }
        for (Context left = this, right = that; left != right; left = left.rest(), right = right.rest()) {
            if (!left.last.equals(right.last)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return entries().toString();
    }
}
