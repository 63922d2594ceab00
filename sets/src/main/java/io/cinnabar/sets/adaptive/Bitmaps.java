package io.cinnabar.sets.adaptive;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.WordCursor;
import io.cinnabar.sets.ints.Words;
import java.util.Arrays;

/** A bitmap leaf: a bare {@code long[]} of 64 words, and after them the number of its members. */
final class Bitmaps {
    static final int WORDS = 1 << (Region.BOTTOM - WordCursor.SHIFT);

    private static final int STRIDE = 6;

    private Bitmaps() {}

    static int count(long[] bitmap) {
        return (int) bitmap[WORDS];
    }

    static int wordOf(int value) {
        return value >> WordCursor.SHIFT & (WORDS - 1);
    }

    static boolean contains(long[] bitmap, int value) {
        return (bitmap[wordOf(value)] & 1L << value) != 0;
    }

    static long[] flipped(long[] bitmap, int value, boolean adds) {
        long[] result = Arrays.copyOf(bitmap, WORDS + 1);
        result[wordOf(value)] ^= 1L << value;
        result[WORDS] += adds ? 1 : -1;
        return result;
    }

    /** Returns any node of a bottom region as a bitmap. */
    static long[] of(Object node) {
        if (node instanceof long[] bitmap) {
            return bitmap;
        }
        long[] bitmap = new long[WORDS + 1];
        addTo(bitmap, node);
        bitmap[WORDS] = Nodes.count(node, Region.BOTTOM);
        return bitmap;
    }

    /** Sets the bits of any node of a bottom region. It leaves the count to {@link #counted}. */
    static void addTo(long[] bitmap, Object node) {
        if (node instanceof long[] other) {
            for (int i = 0; i < WORDS; i++) {
                bitmap[i] |= other[i];
            }
        } else if (node instanceof char[] keys) {
            for (char key : keys) {
                bitmap[wordOf(key)] |= 1L << key;
            }
        } else if (node instanceof Runs runs) {
            for (int run = 0; run < runs.size(); run++) {
                addRun(bitmap, runs.first(run), runs.last(run));
            }
        } else {
            Arrays.fill(bitmap, 0, WORDS, -1L);
        }
    }

    static void addRun(long[] bitmap, int first, int last) {
        int from = wordOf(first);
        int to = wordOf(last);
        for (int i = from; i <= to; i++) {
            bitmap[i] |= Words.range(i == from ? first : 0, i == to ? last : -1);
        }
    }

    static long[] counted(long[] bitmap) {
        int count = 0;
        for (int i = 0; i < WORDS; i++) {
            count += Long.bitCount(bitmap[i]);
        }
        bitmap[WORDS] = count;
        return bitmap;
    }

    static long[] merge(long[] a, long[] b, Merge merge) {
        long[] result = new long[WORDS + 1];
        long left = merge.keepsLeft() ? -1 : 0;
        long right = merge.keepsRight() ? -1 : 0;
        long both = (merge.keepsBoth() ? -1 : 0) ^ left ^ right;
        for (int i = 0; i < WORDS; i++) {
            result[i] = (a[i] & left) ^ (b[i] & right) ^ (a[i] & b[i] & both);
        }
        return counted(result);
    }

    /** Returns the keys that a bitmap has, or those that it lacks. There may be none. */
    static char[] filter(char[] keys, long[] bitmap, boolean present) {
        char[] kept = new char[keys.length];
        int flip = present ? 0 : 1;
        int used = 0;
        for (char key : keys) {
            kept[used] = key;
            used += ((int) (bitmap[wordOf(key)] >>> key) & 1) ^ flip;
        }
        return Arrays.copyOf(kept, used);
    }

    /** Counts runs, but stops soon after it has passed a limit. */
    static int countRuns(long[] bitmap, int limit) {
        int runs = 0;
        long carry = 0;
        for (int i = 0; i < WORDS && runs <= limit; i++) {
            runs += Long.bitCount(bitmap[i] & ~(bitmap[i] << 1 | carry));
            carry = bitmap[i] >>> (Long.SIZE - 1);
        }
        return runs;
    }

    /**
     * Writes six keys at a time, whether or not the word has so many, and lets the next word overwrite what was too
     * much. A loop that ended with the word would mispredict its exit nearly every time.
     */
    static char[] toKeys(long[] bitmap, int base) {
        char[] keys = new char[count(bitmap) + STRIDE];
        int used = 0;
        for (int i = 0; i < WORDS; i++) {
            long word = bitmap[i];
            int start = base + (i << WordCursor.SHIFT);
            int at = used;
            used += Long.bitCount(word);
            do {
                for (int step = 0; step < STRIDE; step++) {
                    keys[at + step] = (char) (start + Long.numberOfTrailingZeros(word));
                    word &= word - 1;
                }
                at += STRIDE;
            } while (word != 0);
        }
        return Arrays.copyOf(keys, used);
    }

    static int countBelow(long[] bitmap, int value) {
        int below = Words.countBelow(bitmap[wordOf(value)], value);
        for (int i = wordOf(value) - 1; i >= 0; i--) {
            below += Long.bitCount(bitmap[i]);
        }
        return below;
    }

    /** Returns the offset of a member from the region's base. */
    static int select(long[] bitmap, int rank) {
        int rest = rank;
        int i = 0;
        for (; rest >= Long.bitCount(bitmap[i]); i++) {
            rest -= Long.bitCount(bitmap[i]);
        }
        return i << WordCursor.SHIFT | Words.select(bitmap[i], rest);
    }
}
