package io.cinnabar.sets.adaptive;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives the members of a chunk or a page their form. Loading finds the smallest. The result of an operation keeps the
 * form that it was computed in while that is within its limits, unless a much smaller one is cheap to see.
 *
 * <p>An array of keys or edges that is used in full becomes the leaf itself. Of any other, a copy is taken.
 */
final class ChunkForms {
    /** A bitmap stays one with more members than this, where it is at most a third larger than its keys. */
    static final int THIN_BITMAP = 192;

    /** A bitmap stays one with more runs than this. Finding them costs far more than the operation that made it. */
    static final int FEW_RUNS = 8;

    private ChunkForms() {}

    /** Takes any number of keys, and looks for runs only if they are too many, or are all one. */
    static @Nullable Object ofKeys(char[] keys, int from, int to, int base, int shift) {
        if (from == to) {
            return null;
        }
        int runs = to - from > Region.maxKeys(shift) ? Runs.countIn(keys, from, to) : guessRuns(keys, from, to);
        return ofKeys(keys, from, to, runs, base, shift);
    }

    /** Takes some keys that form at most so many runs. */
    static @Nullable Object ofKeys(char[] keys, int from, int to, int runs, int base, int shift) {
        int count = to - from;
        if (Region.prefersRuns(count, 2 * runs) && 2 * runs <= Region.maxEdges(shift)) {
            char[] edges = new char[2 * runs + 1];
            return ofEdges(edges, Runs.edgesOf(keys, from, to, edges), count, base, shift);
        }
        if (count <= Region.maxKeys(shift)) {
            return count == keys.length ? keys : Arrays.copyOfRange(keys, from, to);
        }
        if (shift == Region.CHUNK) {
            return paged(keys, from, to, 8 * runs < 7 * count, base);
        }
        return Bitmaps.of(keys, from, to);
    }

    /** Takes the first {@code length} edges, of runs with {@code count} members. */
    static @Nullable Object ofEdges(char[] edges, int length, int count, int base, int shift) {
        if (count == 0 || count == 1 << shift) {
            return count == 0 ? null : Nodes.FULL;
        }
        if (Region.prefersRuns(count, length) && length <= Region.maxEdges(shift)) {
            return new Runs(length == edges.length ? edges : Arrays.copyOf(edges, length), count);
        }
        if (count <= Region.maxKeys(shift)) {
            return Runs.toKeys(edges, length, count);
        }
        if (shift == Region.CHUNK) {
            return Forms.divide(WideRuns.edgesOf(edges, length, base), base, shift, Region.ALL);
        }
        long[] page = Bitmaps.forPage();
        Bitmaps.addRuns(page, edges, length);
        page[Bitmaps.WORDS] = count;
        return page;
    }

    /** Takes over the counted bitmap of a page. */
    static @Nullable Object ofPage(long[] page, int base) {
        return ofPage(page, base, FEW_RUNS);
    }

    private static @Nullable Object ofPage(long[] page, int base, int maxRuns) {
        int count = Bitmaps.count(page);
        if (count == 0 || count == 1 << Region.PAGE) {
            return count == 0 ? null : Nodes.FULL;
        }
        if (count <= THIN_BITMAP) {
            return ofKeys(Bitmaps.toKeys(page, base), 0, count, base, Region.PAGE);
        }
        int runs = Bitmaps.countRuns(page, maxRuns);
        return runs > maxRuns || !Region.prefersRuns(count, 2 * runs)
                ? page
                : new Runs(Bitmaps.toEdges(page, base, runs), count);
    }

    /**
     * Reads the counted bitmap of a chunk, which is not empty. It looks for no more than so many runs, and in a page
     * for an eighth of that.
     */
    static @Nullable Object ofChunk(long[] chunk, int base, int maxRuns) {
        int count = Bitmaps.count(chunk);
        int runs = Bitmaps.countRuns(chunk, maxRuns);
        if (runs <= maxRuns && Region.prefersRuns(count, 2 * runs)) {
            char[] edges = Bitmaps.toEdges(chunk, base, runs);
            return ofEdges(edges, edges.length, count, base, Region.CHUNK);
        }
        return count <= Region.CHUNK_KEYS
                ? ofKeys(Bitmaps.toKeys(chunk, base), 0, count, base, Region.CHUNK)
                : ofPages(Bitmaps.pagesOf(chunk), base, maxRuns / 8);
    }

    /** Takes over the bitmaps of a chunk's pages, which are not counted yet. */
    static @Nullable Object ofPages(long[] @Nullable [] pages, int base, int maxRuns) {
        @Nullable Object[] children = new Object[Region.WIDTH];
        for (int i = 0; i < Region.WIDTH; i++) {
            long[] page = pages[i];
            if (page != null) {
                Bitmaps.recount(page);
                children[i] = ofPage(page, Region.childBase(base, Region.CHUNK, i), maxRuns);
            }
        }
        return Forms.ofBranch(Branch.of(children, Region.ALL, base, Region.CHUNK), Region.CHUNK);
    }

    /** Returns the keys of a chunk whose pages are all arrays of them, and otherwise null. */
    static char @Nullable [] joined(Branch chunk) {
        if (chunk.count() != chunk.weight()) {
            return null;
        }
        char[] keys = new char[chunk.weight()];
        int used = 0;
        for (Object child : chunk.children()) {
            if (child instanceof char[] page) {
                System.arraycopy(page, 0, keys, used, page.length);
                used += page.length;
            }
        }
        return keys;
    }

    /** Returns the position after the keys that are in the same page as the one at {@code from}. */
    static int pageEnd(char[] keys, int from, int to) {
        return Sorted.skip(keys, from + 1, to, (keys[from] | ((1 << Region.PAGE) - 1)) + 1);
    }

    /** Pages of keys are searched for runs only if the chunk has enough of them to be worth it. */
    private static Branch paged(char[] keys, int from, int to, boolean hasRuns, int base) {
        @Nullable Object[] children = new Object[Region.WIDTH];
        for (int start = from; start < to; ) {
            int end = pageEnd(keys, start, to);
            int page = keys[start] >> Region.PAGE;
            int pageBase = Region.childBase(base, Region.CHUNK, page);
            if (end - start > Region.PAGE_KEYS) {
                children[page] = ofPage(Bitmaps.of(keys, start, end), pageBase, Region.PAGE_KEYS / 2);
            } else {
                int runs = hasRuns ? Runs.countIn(keys, start, end) : guessRuns(keys, start, end);
                children[page] = ofKeys(keys, start, end, runs, pageBase, Region.PAGE);
            }
            start = end;
        }
        return Branch.of(children, Region.ALL, base, Region.CHUNK);
    }

    /** O(1). Returns at least the number of runs. */
    private static int guessRuns(char[] keys, int from, int to) {
        return keys[to - 1] - keys[from] < to - from ? 1 : to - from;
    }
}
