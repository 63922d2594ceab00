package io.cinnabar.sets.adaptive;

import io.cinnabar.sets.ints.WordCursor;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the members of a set a <em>stretch</em> at a time: the first {@link #length} of some {@link #offsets}, each
 * added to an {@link #origin}. The array is a wide leaf; or a buffer, into which a leaf is decoded; or, for a long run,
 * a table.
 */
final class Stretches {
    private static final int[] COUNTING = IntStream.range(0, 1024).toArray();

    /** The buffer is filled until it has this many members. */
    private static final int BATCH = 192;

    /** A longer run is not copied to the buffer. */
    private static final int SHORT_RUN = Long.SIZE;

    /** How many members of a short run are written at a time. */
    private static final int STRIDE = 8;

    int[] offsets = COUNTING;
    int origin;
    int length;

    /** Null if the set is one leaf. */
    private @Nullable Leaves leaves;

    /** The leaf, unless it is used up; the base of its region; and its next key, word or edge. */
    private @Nullable Object leaf;

    private int base = Integer.MIN_VALUE;
    private int position;

    /** How many members of a long run come after the stretch. */
    private long restOfRun;

    private int @Nullable [] buffer;

    Stretches(@Nullable Object root) {
        leaves = root instanceof Branch ? new Leaves(root) : null;
        leaf = leaves == null ? root : null;
    }

    /**
     * Moves to the next stretch. Its length is 0 at the end.
     *
     * <p>The method is in one piece because the JIT does not inline one so long. That keeps an iterator's own methods
     * small enough to be inlined, and its fields can then live in registers, which makes a step three times as fast.
     */
    void next() {
        length = 0;
        if (restOfRun > 0) {
            startRun(origin + COUNTING.length, restOfRun);
        }
        while (length == 0) {
            if (leaf == null) {
                if (leaves == null || !leaves.next()) {
                    return;
                }
                leaf = leaves.leaf;
                base = leaves.base;
                position = 0;
            }
            int size = 0;
            origin = Region.origin(base);
            if (leaf instanceof char[] keys) {
                size = keys.length;
                length = Math.min(size - position, BATCH + SHORT_RUN);
                widen(keys, position, length, useBuffer());
                position += length;
            } else if (leaf instanceof long[] page) {
                size = Bitmaps.WORDS;
                origin = base;
                decode(page, useBuffer());
            } else if (leaf instanceof Runs runs) {
                size = runs.edges().length;
                int first = runs.edges()[position];
                if (runs.end(position) - first > SHORT_RUN) {
                    startRun(origin + first, runs.end(position) - first);
                    position += 2;
                } else {
                    decode(runs, useBuffer());
                }
            } else if (leaf instanceof int[] members) {
                offsets = members;
                origin = 0;
                length = members.length;
            } else if (leaf instanceof WideRuns runs) {
                size = runs.edges().length;
                int first = runs.edges()[position];
                startRun(first, runs.last(position) + 1L - first);
                position += 2;
            } else {
                startRun(base, leaves == null ? 1L << Region.TOP : leaves.end - base);
            }
            if (position >= size) {
                leaf = null;
            }
        }
    }

    /** Skips every stretch, before the first is read. */
    void finish() {
        leaves = null;
        leaf = null;
    }

    private static void widen(char[] keys, int from, int count, int[] decoded) {
        for (int i = 0; i < count; i++) {
            decoded[i] = keys[from + i];
        }
    }

    private void decode(long[] page, int[] decoded) {
        int used = 0;
        int word = position;
        for (; word < Bitmaps.WORDS && used < BATCH; word++) {
            for (long rest = page[word]; rest != 0; rest &= rest - 1) {
                decoded[used++] = (word << WordCursor.SHIFT) + Long.numberOfTrailingZeros(rest);
            }
        }
        length = used;
        position = word;
    }

    /** It writes past the end of a run, since a loop that ended with the run would mispredict its exit. */
    private void decode(Runs runs, int[] decoded) {
        char[] edges = runs.edges();
        int used = 0;
        int edge = position;
        for (; edge < edges.length && used < BATCH; edge += 2) {
            int first = edges[edge];
            int count = runs.end(edge) - first;
            if (count > SHORT_RUN) {
                break;
            }
            for (int done = 0; done < count; done += STRIDE) {
                for (int step = 0; step < STRIDE; step++) {
                    decoded[used + done + step] = first + done + step;
                }
            }
            used += count;
        }
        length = used;
        position = edge;
    }

    private void startRun(int first, long count) {
        offsets = COUNTING;
        origin = first;
        length = (int) Math.min(count, COUNTING.length);
        restOfRun = count - length;
    }

    /** The buffer has room for a word or a short run after a batch that is all but full. */
    private int[] useBuffer() {
        if (buffer == null) {
            buffer = new int[BATCH + SHORT_RUN];
        }
        offsets = buffer;
        return buffer;
    }
}
