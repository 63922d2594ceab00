package io.cinnabar.sets.adaptive;

import io.cinnabar.sets.ints.RunBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Gives a region's members their smallest form. Every node that an operation makes passes through here. A branch turns
 * back into a leaf only at half a leaf's limit, so that going to and fro at the limit does not convert it each time.
 */
public final class Forms {
    private Forms() {}

    /** O(runs). Returns the root of a set. */
    public static @Nullable Object load(RunBuffer runs) {
        return ofRuns(runs, Integer.MIN_VALUE, Region.TOP);
    }

    static @Nullable Object ofRuns(RunBuffer runs, int base, int shift) {
        return ofRuns(runs, 0, runs.size(), base, shift);
    }

    /** Takes the {@link Keys} of a region, of any number. */
    static @Nullable Object ofKeys(Object keys, int base, int shift) {
        int length = Keys.length(keys);
        if (length == 0) {
            return null;
        }
        int runs = Keys.countRuns(keys);
        if (length <= Region.maxKeys(shift) && !Region.prefersRuns(length, runs)) {
            return keys;
        }
        if (shift == Region.BOTTOM && 2 * runs > Region.maxKeys(shift)) {
            return Bitmaps.of(keys);
        }
        return rebuilt(keys, base, shift);
    }

    static @Nullable Object ofBitmap(long[] bitmap, int base) {
        int limit = Region.maxKeys(Region.BOTTOM);
        int count = Bitmaps.count(bitmap);
        int runs = Bitmaps.countRuns(bitmap, Math.min(count, limit) / 2);
        if (count > 0 && count <= limit && !Region.prefersRuns(count, runs)) {
            return Bitmaps.toKeys(bitmap, base);
        }
        return runs > limit / 2 ? bitmap : rebuilt(bitmap, base, Region.BOTTOM);
    }

    static @Nullable Object ofBranch(Branch branch, int base, int shift) {
        return branch.keys() > Region.maxKeys(shift) / 2 ? branch : rebuilt(branch, base, shift);
    }

    /** Returns the children of a branch, or those that a leaf would have as one. The array must not be changed. */
    static @Nullable Object[] children(Object node, int base, int shift) {
        if (node instanceof Branch branch) {
            return branch.children();
        }
        RunBuffer runs = runsOf(node, base, shift);
        return divide(runs, 0, runs.size(), base, shift);
    }

    static RunBuffer runsOf(Object node, int base, int shift) {
        if (!(node instanceof Runs runs)) {
            return RunBuffer.of(new NodeCursor(node, base, shift));
        }
        int origin = Region.origin(base, shift);
        int[] bounds = new int[2 * runs.size()];
        for (int at = 0; at < bounds.length; at++) {
            bounds[at] = origin + Keys.get(runs.bounds(), at);
        }
        return new RunBuffer(bounds, bounds.length);
    }

    private static @Nullable Object rebuilt(Object node, int base, int shift) {
        return ofRuns(runsOf(node, base, shift), base, shift);
    }

    /** The runs all meet the region, and the outer two may reach beyond it. */
    private static @Nullable Object ofRuns(RunBuffer runs, int from, int to, int base, int shift) {
        int end = Region.last(base, shift);
        long count = 0;
        for (int run = from; run < to; run++) {
            count += Math.min(runs.last(run), end) + 1L - Math.max(runs.first(run), base);
        }
        if (count == 0 || count == 1L << shift) {
            return count == 0 ? null : Nodes.FULL;
        }
        boolean asRuns = 2 * (to - from) <= Region.maxKeys(shift)
                && (Region.prefersRuns(count, to - from) || count > Region.maxKeys(shift));
        if (!asRuns && count > Region.maxKeys(shift) && shift > Region.BOTTOM) {
            return Branch.of(divide(runs, from, to, base, shift), shift);
        }
        Object leaf = asRuns
                ? Keys.create(shift, 2 * (to - from))
                : count <= Region.maxKeys(shift) ? Keys.create(shift, (int) count) : new long[Bitmaps.WORDS + 1];
        for (int run = from, used = 0; run < to; run++) {
            int first = Math.max(runs.first(run), base);
            int last = Math.min(runs.last(run), end);
            if (leaf instanceof long[] bitmap) {
                Bitmaps.addRun(bitmap, first, last);
            } else if (asRuns) {
                Keys.set(leaf, used++, first);
                Keys.set(leaf, used++, last);
            } else {
                for (int i = 0; i <= last - first; i++) {
                    Keys.set(leaf, used++, first + i);
                }
            }
        }
        return leaf instanceof long[] bitmap ? Bitmaps.counted(bitmap) : asRuns ? new Runs(leaf, count) : leaf;
    }

    private static @Nullable Object[] divide(RunBuffer runs, int from, int to, int base, int shift) {
        @Nullable Object[] children = new Object[Region.WIDTH];
        int start = from;
        for (int child = 0; child < Region.WIDTH; child++) {
            int childBase = Region.childBase(base, shift, child);
            int childEnd = Region.last(childBase, shift - Region.BITS);
            int end = start;
            while (end < to && runs.first(end) <= childEnd) {
                end++;
            }
            children[child] = ofRuns(runs, start, end, childBase, shift - Region.BITS);
            start = end > start && runs.last(end - 1) > childEnd ? end - 1 : end;
        }
        return children;
    }
}
