package io.cinnabar.sets.adaptive;

import io.cinnabar.sets.ints.WordCursor;
import org.jspecify.annotations.Nullable;

/**
 * Finds which keys of an array another node of the same chunk has. It gathers the answers for 64 keys in a word before
 * it writes any: a loop that wrote as it went would wait for each answer to learn where the next key goes.
 *
 * <p>A filter serves one operation on two sets. The methods write the keys that stay from a position of {@code kept}
 * on, and return the position after. If that array is null they only count.
 */
final class KeyFilter {
    /** Looking each key up costs less than a pass over both sides, where the other is so many times as heavy. */
    private static final int PROBE_RATIO = 12;

    /** From so many keys on, marking one array in a bitmap and looking the other up there is worth the bitmap. */
    private static final int MARKED_KEYS = 96;

    /** All ones to keep the keys that the node lacks, and zero to keep those that it has. */
    private final long flip;

    /** The words of a chunk. They are all zero between calls. */
    private long @Nullable [] marks;

    KeyFilter(boolean keepsPresent) {
        flip = keepsPresent ? 0 : -1;
    }

    /** Returns whether two arrays are so short that a plain walk over both is quickest. */
    static boolean areShort(int length, int otherLength) {
        return length + otherLength < MARKED_KEYS;
    }

    /** Filters by a chunk's pages. */
    int byPages(char[] keys, Branch chunk, char @Nullable [] kept) {
        @Nullable Object[] pages = chunk.children();
        int used = 0;
        if (chunk.weight() >= PROBE_RATIO * keys.length) {
            for (int from = 0; from < keys.length; from += Long.SIZE) {
                int to = Math.min(from + Long.SIZE, keys.length);
                used = keep(keys, from, to, hitsInPages(keys, from, to, pages), kept, used);
            }
            return used;
        }
        for (int from = 0; from < keys.length; ) {
            int to = ChunkForms.pageEnd(keys, from, keys.length);
            used = byLeaf(keys, from, to, pages[keys[from] >> Region.PAGE], kept, used);
            from = to;
        }
        return used;
    }

    /** Filters a slice by a leaf of any form. */
    int byLeaf(char[] keys, int from, int to, @Nullable Object leaf, char @Nullable [] kept, int start) {
        if (leaf instanceof char[] others) {
            return byKeys(keys, from, to, others, 0, others.length, kept, start);
        } else if (leaf instanceof long[] page) {
            return byBits(keys, from, to, page, kept, start);
        }
        int used = start;
        for (int at = from; at < to; at += Long.SIZE) {
            int end = Math.min(at + Long.SIZE, to);
            long hits = leaf instanceof Runs runs ? hitsInRuns(keys, at, end, runs.edges()) : leaf == null ? 0 : -1;
            used = keep(keys, at, end, hits, kept, used);
        }
        return used;
    }

    /** Filters a slice by a slice. */
    int byKeys(char[] keys, int from, int to, char[] others, int first, int end, char @Nullable [] kept, int start) {
        if (end - first < PROBE_RATIO * (to - from)) {
            long[] bitmap = marks == null ? Bitmaps.forChunk() : marks;
            marks = bitmap;
            Bitmaps.addToChunk(bitmap, others, first, end);
            int used = byBits(keys, from, to, bitmap, kept, start);
            Bitmaps.clearAround(bitmap, others, first, end);
            return used;
        }
        int used = start;
        for (int at = from; at < to; at += Long.SIZE) {
            int stop = Math.min(at + Long.SIZE, to);
            long hits = 0;
            for (int i = stop - 1; i >= at; i--) {
                hits = hits << 1 | (Sorted.contains(others, first, end, keys[i]) ? 1 : 0);
            }
            used = keep(keys, at, stop, hits, kept, used);
        }
        return used;
    }

    private int byBits(char[] keys, int from, int to, long[] bitmap, char @Nullable [] kept, int start) {
        int mask = bitmap.length - 2;
        int used = start;
        for (int at = from; at < to; at += Long.SIZE) {
            int end = Math.min(at + Long.SIZE, to);
            long hits = 0;
            for (int i = end - 1; i >= at; i--) {
                hits = hits << 1 | ((bitmap[(keys[i] >> WordCursor.SHIFT) & mask] >>> keys[i]) & 1);
            }
            used = keep(keys, at, end, hits, kept, used);
        }
        return used;
    }

    private static long hitsInPages(char[] keys, int from, int to, @Nullable Object[] pages) {
        long hits = 0;
        int at = from;
        while (at < to) {
            // The inner loop calls nothing, so that it can stay in registers.
            for (; at < to && pages[keys[at] >> Region.PAGE] instanceof long[] page; at++) {
                hits |= (long) Bitmaps.bit(page, keys[at]) << (at - from);
            }
            for (; at < to && !(pages[keys[at] >> Region.PAGE] instanceof long[]); at++) {
                hits |= (Nodes.contains(pages[keys[at] >> Region.PAGE], keys[at]) ? 1L : 0) << (at - from);
            }
        }
        return hits;
    }

    private static long hitsInRuns(char[] keys, int from, int to, char[] edges) {
        long hits = 0;
        int passed = Sorted.search(edges, 0, edges.length, keys[from]);
        for (int at = from; at < to; ) {
            if (passed < edges.length && edges[passed] <= keys[at]) {
                passed++;
            } else {
                hits |= (passed & 1L) << (at++ - from);
            }
        }
        return hits;
    }

    /** Takes a bit for each of up to 64 keys. */
    private int keep(char[] keys, int from, int to, long hits, char @Nullable [] kept, int start) {
        long all = -1L >>> (from - to);
        long staying = (hits ^ flip) & all;
        if (kept != null && staying == all) {
            System.arraycopy(keys, from, kept, start, to - from);
        } else if (kept != null) {
            int at = start;
            for (long rest = staying; rest != 0; rest &= rest - 1) {
                kept[at++] = keys[from + Long.numberOfTrailingZeros(rest)];
            }
        }
        return start + Long.bitCount(staying);
    }
}
