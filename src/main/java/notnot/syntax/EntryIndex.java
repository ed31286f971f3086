package notnot.syntax;

import org.jspecify.annotations.Nullable;

/** A persistent search tree over the bits of a hash, from an entry, or the name that it declares, to the entry. */
record EntryIndex(
        Expr key,
        boolean declared,
        Expr entry,
        @Nullable EntryIndex zero,
        @Nullable EntryIndex one) {
    static EntryIndex add(@Nullable EntryIndex index, Expr entry) {
        EntryIndex added = put(index, entry, false, entry, 0);
        Expr name = Context.declaredBy(entry);
        return name == null ? added : put(added, name, true, entry, 0);
    }

    static @Nullable Expr find(@Nullable EntryIndex index, Expr key, boolean declared) {
        EntryIndex at = index;
        for (int depth = 0; at != null; depth++) {
            if (at.declared == declared && at.key.equals(key)) {
                return at.entry;
            }
            at = bit(key, depth) ? at.one : at.zero;
        }
        return null;
    }

    private static EntryIndex put(@Nullable EntryIndex at, Expr key, boolean declared, Expr entry, int depth) {
        if (at == null) {
            return new EntryIndex(key, declared, entry, null, null);
        }
        if (at.declared == declared && at.key.equals(key)) {
            return new EntryIndex(key, declared, entry, at.zero, at.one);
        }
        return bit(key, depth)
                ? new EntryIndex(at.key, at.declared, at.entry, at.zero, put(at.one, key, declared, entry, depth + 1))
                : new EntryIndex(at.key, at.declared, at.entry, put(at.zero, key, declared, entry, depth + 1), at.one);
    }

    private static boolean bit(Expr key, int depth) {
        return ((key.shape().hash() >>> depth) & 1) != 0;
    }
}
