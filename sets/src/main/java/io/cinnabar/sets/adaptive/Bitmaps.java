package io.cinnabar.sets.adaptive;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.sets.ints.WordCursor;
import io.cinnabar.sets.ints.Words;
import java.util.Arrays;

/**
 * A bitmap is a bare {@code long[]} of words, and after them the number of its members. A leaf has the 64 words of a
 * page. One with the words of a whole chunk is only ever a workspace.
 */
final class Bitmaps {
    static final int WORDS = 1 << (Region.PAGE - WordCursor.SHIFT);
    static final int CHUNK_WORDS = WORDS * Region.WIDTH;

    private Bitmaps() {}

    static long[] forPage() {
        return new long[WORDS + 1];
    }

    static long[] forChunk() {
        return new long[CHUNK_WORDS + 1];
    }

    static int count(long[] bitmap) {
        return (int) bitmap[bitmap.length - 1];
    }

    static int wordOf(int value) {
        return (value >> WordCursor.SHIFT) & (WORDS - 1);
    }

    /** Returns 1 if a page has a value, and otherwise 0. */
    static int bit(long[] page, int value) {
        return (int) (page[wordOf(value)] >>> value) & 1;
    }

    static long[] flipped(long[] page, int value, boolean adds) {
        long[] result = Arrays.copyOf(page, WORDS + 1);
        result[wordOf(value)] ^= 1L << value;
        result[WORDS] += adds ? 1 : -1;
        return result;
    }

    /** Returns a new bitmap of any node of a page. */
    static long[] copyOf(Object node) {
        if (node instanceof long[] page) {
            return Arrays.copyOf(page, WORDS + 1);
        }
        if (node instanceof char[] keys) {
            return of(keys, 0, keys.length);
        }
        long[] page = forPage();
        add(page, node);
        page[WORDS] = Nodes.count(node, Region.PAGE);
        return page;
    }

    /** Returns the bitmap of some keys of one page. A word is kept at hand: reading it back would be slow. */
    static long[] of(char[] keys, int from, int to) {
        long[] page = forPage();
        long word = 0;
        int previous = 0;
        for (int at = from; at < to; at++) {
            int index = wordOf(keys[at]);
            word = (word & ~((long) (previous - index) >> (Long.SIZE - 1))) | 1L << keys[at];
            page[index] = word;
            previous = index;
        }
        page[WORDS] = (long) to - from;
        return page;
    }

    /** The same for some members of one chunk. */
    static long[] ofChunk(int[] members, int from, int to) {
        long[] chunk = forChunk();
        long word = 0;
        int previous = 0;
        for (int at = from; at < to; at++) {
            int index = (char) members[at] >> WordCursor.SHIFT;
            word = (word & ~((long) (previous - index) >> (Long.SIZE - 1))) | 1L << members[at];
            chunk[index] = word;
            previous = index;
        }
        chunk[CHUNK_WORDS] = (long) to - from;
        return chunk;
    }

    /** Returns the pages of a chunk's bitmap. It leaves their counts to {@link #recount}. */
    static long[][] pagesOf(long[] chunk) {
        long[][] pages = new long[Region.WIDTH][];
        Arrays.setAll(pages, page -> Arrays.copyOfRange(chunk, page * WORDS, (page + 1) * WORDS + 1));
        return pages;
    }

    /** Sets the bits of a leaf of the bitmap's region. It leaves the count to {@link #recount}. */
    static void add(long[] bitmap, Object leaf) {
        if (leaf instanceof char[] keys && bitmap.length > CHUNK_WORDS) {
            addToChunk(bitmap, keys, 0, keys.length);
        } else if (leaf instanceof char[] keys) {
            addToPage(bitmap, keys, 0, keys.length);
        } else if (leaf instanceof long[] page) {
            for (int i = 0; i < WORDS; i++) {
                bitmap[i] |= page[i];
            }
        } else if (leaf instanceof Runs runs) {
            addRuns(bitmap, runs.edges(), runs.edges().length);
        } else {
            Arrays.fill(bitmap, -1L);
        }
    }

    static void addToPage(long[] page, char[] keys, int from, int to) {
        for (int at = from; at < to; at++) {
            page[wordOf(keys[at])] |= 1L << keys[at];
        }
    }

    static void addToChunk(long[] chunk, char[] keys, int from, int to) {
        for (int at = from; at < to; at++) {
            chunk[keys[at] >> WordCursor.SHIFT] |= 1L << keys[at];
        }
    }

    /** Clears the words of a chunk's bitmap that some keys lie in, and perhaps those between. */
    static void clearAround(long[] chunk, char[] keys, int from, int to) {
        int first = keys[from] >> WordCursor.SHIFT;
        int last = keys[to - 1] >> WordCursor.SHIFT;
        if (last - first < 4 * (to - from)) {
            Arrays.fill(chunk, first, last + 1, 0);
        } else {
            for (int at = from; at < to; at++) {
                chunk[keys[at] >> WordCursor.SHIFT] = 0;
            }
        }
    }

    static void addRuns(long[] bitmap, char[] edges, int length) {
        for (int at = 0; at < length; at += 2) {
            addRun(bitmap, edges[at], Runs.end(edges, length, at) - 1);
        }
    }

    static void addRun(long[] bitmap, int first, int last) {
        int mask = bitmap.length - 2;
        int from = (first >> WordCursor.SHIFT) & mask;
        int to = (last >> WordCursor.SHIFT) & mask;
        if (from == to) {
            bitmap[from] |= Words.range(first, last);
        } else {
            bitmap[from] |= Words.range(first, -1);
            for (int i = from + 1; i < to; i++) {
                bitmap[i] = -1L;
            }
            bitmap[to] |= Words.range(0, last);
        }
    }

    /** Adds, removes or flips some keys in a page, and keeps its count. */
    static void apply(long[] page, char[] keys, int from, int to, Operation operation) {
        if (operation.keepsBoth && to - from > WORDS / 2) {
            addToPage(page, keys, from, to);
            recount(page);
            return;
        }
        long flipsPresent = operation.keepsBoth ? 0 : -1;
        long flipsAbsent = operation.keepsRight ? -1 : 0;
        long present = 0;
        for (int at = from; at < to; at++) {
            char key = keys[at];
            long word = page[wordOf(key)];
            present += (word >>> key) & 1;
            page[wordOf(key)] = word ^ (1L << key & (flipsAbsent ^ (word & (flipsAbsent ^ flipsPresent))));
        }
        page[WORDS] += ((to - from - present) & flipsAbsent) - (present & flipsPresent);
    }

    /** Writes the result into a page, which may be one of the two, and returns that. */
    static long[] merge(long[] a, long[] b, Operation operation, long[] result) {
        long left = operation.keepsLeft ? -1 : 0;
        long right = operation.keepsRight ? -1 : 0;
        long both = (operation.keepsBoth ? -1 : 0) ^ left ^ right;
        for (int i = 0; i < WORDS; i++) {
            result[i] = (a[i] & left) ^ (b[i] & (right ^ (a[i] & both)));
        }
        recount(result);
        return result;
    }

    static int countCommon(long[] a, long[] b) {
        int count = 0;
        for (int i = 0; i < WORDS; i++) {
            count += Long.bitCount(a[i] & b[i]);
        }
        return count;
    }

    static void recount(long[] bitmap) {
        int count = 0;
        for (int i = 0; i < bitmap.length - 1; i++) {
            count += Long.bitCount(bitmap[i]);
        }
        bitmap[bitmap.length - 1] = count;
    }

    /** Returns the first word from one on that lacks a member, or the number of words. */
    static int skipFull(long[] bitmap, int from) {
        int at = from;
        while (at < bitmap.length - 1 && bitmap[at] == -1L) {
            at++;
        }
        return at;
    }

    /** Counts runs, but stops soon after it has passed a limit. */
    static int countRuns(long[] bitmap, int limit) {
        int runs = 0;
        long carry = 0;
        for (int i = 0; i < bitmap.length - 1 && runs <= limit; i++) {
            runs += Long.bitCount(bitmap[i] & ~(bitmap[i] << 1 | carry));
            carry = bitmap[i] >>> (Long.SIZE - 1);
        }
        return runs;
    }

    /** Returns the keys of a thin bitmap whose region starts at a base, and after them two to spare. */
    static char[] toKeys(long[] bitmap, int base) {
        char[] keys = new char[count(bitmap) + 2];
        extract(bitmap, base, 0, keys);
        return keys;
    }

    /** Returns the edges of a bitmap that has so many runs. */
    static char[] toEdges(long[] bitmap, int base, int runs) {
        char[] edges = new char[2 * runs + 1];
        int used = extract(bitmap, base, -1, edges);
        edges[used] = (char) (base + ((bitmap.length - 1) << WordCursor.SHIFT));
        return Arrays.copyOf(edges, edges[used] == 0 ? used : 2 * runs);
    }

    /**
     * Writes the bits that are set or, if {@code asEdges} is all ones, those that differ from the one before. It visits
     * only the words that have any, and writes two at a time whether or not the word has so many: branches on either
     * would be mispredicted. It returns how many there were.
     */
    @CanIgnoreReturnValue
    private static int extract(long[] bitmap, int base, long asEdges, char[] out) {
        int used = 0;
        long before = 0;
        for (int group = 0; group < bitmap.length - 1; group += WORDS) {
            long inUse = 0;
            for (int i = 0; i < WORDS; i++) {
                long differing = bitmap[group + i] ^ before;
                inUse |= (differing | -differing) >>> (Long.SIZE - 1) << i;
                before = (bitmap[group + i] >> (Long.SIZE - 1)) & asEdges;
            }
            for (; inUse != 0; inUse &= inUse - 1) {
                int index = group + Long.numberOfTrailingZeros(inUse);
                int start = base + (index << WordCursor.SHIFT);
                long carry = index == 0 ? 0 : bitmap[index - 1] >>> (Long.SIZE - 1);
                long word = bitmap[index] ^ ((bitmap[index] << 1 | carry) & asEdges);
                int at = used;
                used += Long.bitCount(word);
                do {
                    out[at++] = (char) (start + Long.numberOfTrailingZeros(word));
                    word &= word - 1;
                    out[at++] = (char) (start + Long.numberOfTrailingZeros(word));
                    word &= word - 1;
                } while (word != 0);
            }
        }
        return used;
    }

    /** Counts the members in a range of a page. */
    static int countWithin(long[] page, int first, int last) {
        int from = wordOf(first);
        int to = wordOf(last);
        if (from == to) {
            return Long.bitCount(page[from] & Words.range(first, last));
        }
        int count = Long.bitCount(page[from] & Words.range(first, -1)) + Long.bitCount(page[to] & Words.range(0, last));
        for (int i = from + 1; i < to; i++) {
            count += Long.bitCount(page[i]);
        }
        return count;
    }

    /** Returns the offset of a member from the page's base. */
    static int select(long[] page, int rank) {
        int rest = rank;
        int i = 0;
        for (; rest >= Long.bitCount(page[i]); i++) {
            rest -= Long.bitCount(page[i]);
        }
        return i << WordCursor.SHIFT | Words.select(page[i], rest);
    }
}
