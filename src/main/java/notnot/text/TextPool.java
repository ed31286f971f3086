package notnot.text;

/** One copy of each text. A large derivation repeats its formulas many times, and a repeat allocates nothing here. */
final class TextPool {
    /** A text that collides more often than this is not pooled, so that no file makes the search long. */
    private static final int MOST_PROBES = 16;

    private int[] hashes = new int[64];
    private String[] texts = new String[64];
    private int count;

    String of(String text) {
        return of(text, 0, text.length(), text.hashCode());
    }

    /** A part of the whole, given the hash code that it has as a string. */
    String of(String whole, int start, int end, int hash) {
        int slot = firstSlot(hash);
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            String text = texts[slot];
            if (text == null) {
                return add(slot, hash, whole.substring(start, end));
            }
            if (hashes[slot] == hash && text.length() == end - start && whole.startsWith(text, start)) {
                return text;
            }
            slot = nextSlot(slot);
        }
        return whole.substring(start, end);
    }

    private String add(int slot, int hash, String text) {
        hashes[slot] = hash;
        texts[slot] = text;
        if (++count * 2 > texts.length) {
            grow();
        }
        return text;
    }

    private void grow() {
        int[] oldHashes = hashes;
        String[] oldTexts = texts;
        hashes = new int[oldTexts.length * 4];
        texts = new String[hashes.length];
        for (int old = 0; old < oldTexts.length; old++) {
            if (oldTexts[old] != null) {
                int slot = firstSlot(oldHashes[old]);
                while (texts[slot] != null) {
                    slot = nextSlot(slot);
                }
                hashes[slot] = oldHashes[old];
                texts[slot] = oldTexts[old];
            }
        }
    }

    /** Fibonacci hashing: names such as F1, F2, F3 have neighbouring hash codes. */
    private int firstSlot(int hash) {
        return (hash * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(texts.length) + 1);
    }

    private int nextSlot(int slot) {
        return (slot + 1) & (texts.length - 1);
    }
}
