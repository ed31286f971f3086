package notnot.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One copy of each text. A large derivation repeats its formulas many times, and a repeat allocates nothing here. */
final class TextPool {
    /** A text that collides more often than this is not pooled, so that no file makes the search long. */
    private static final int MOST_PROBES = 16;

    @SuppressWarnings("ArrayRecordComponent") // Never compared. Two arrays compare faster than an array and a string.
    private record Entry(int hash, char[] characters, String text) {}

    private @Nullable Entry[] entries = new Entry[64];
    private int count;

    String of(char[] buffer, int start, int length) {
        int end = start + length;
        int hash = 0;
        for (int at = start; at < end; at++) {
            hash = 31 * hash + buffer[at];
        }
        int slot = firstSlot(hash);
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            Entry entry = entries[slot];
            if (entry == null) {
                return add(slot, hash, Arrays.copyOfRange(buffer, start, end));
            }
            char[] known = entry.characters();
            if (entry.hash() == hash && Arrays.equals(known, 0, known.length, buffer, start, end)) {
                return entry.text();
            }
            slot = nextSlot(slot);
        }
        return new String(buffer, start, length);
    }

    private String add(int slot, int hash, char[] characters) {
        String text = new String(characters);
        entries[slot] = new Entry(hash, characters, text);
        if (++count * 2 > entries.length) {
            grow();
        }
        return text;
    }

    private void grow() {
        @Nullable Entry[] old = entries;
        entries = new Entry[old.length * 4];
        for (Entry entry : old) {
            if (entry != null) {
                int slot = firstSlot(entry.hash());
                while (entries[slot] != null) {
                    slot = nextSlot(slot);
                }
                entries[slot] = entry;
            }
        }
    }

    /** Fibonacci hashing: names such as F1, F2, F3 have neighbouring hash codes. */
    private int firstSlot(int hash) {
        return (hash * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(entries.length) + 1);
    }

    private int nextSlot(int slot) {
        return (slot + 1) & (entries.length - 1);
    }
}
