package io.cinnabar.sets.adaptive;

import io.cinnabar.sets.ints.RunBuffer;

/**
 * A leaf of maximal runs in a wide region, and the ways to come by its edges.
 *
 * @param edges the values at which membership changes, strictly ascending: each run's first, and the one after its
 *     last. A run that reaches the greatest int has only the first.
 * @param count the number of members
 */
@SuppressWarnings("ArrayRecordComponent") // Nodes are never compared, and the array never changes.
record WideRuns(int[] edges, long count) {
    /** Returns a full region, spelt out. */
    static WideRuns covering(int base, int shift) {
        int last = Region.last(base, shift);
        return new WideRuns(last == Integer.MAX_VALUE ? new int[] {base} : new int[] {base, last + 1}, 1L << shift);
    }

    /** Returns the last member of the run that starts at an even position, among the first {@code length} edges. */
    static int last(int[] edges, int length, int at) {
        return at + 1 < length ? edges[at + 1] - 1 : Integer.MAX_VALUE;
    }

    static long count(int[] edges, int length) {
        long count = 0;
        for (int at = 0; at < length; at += 2) {
            count += last(edges, length, at) + 1L - edges[at];
        }
        return count;
    }

    /** Counts the runs in some members, but stops when it has passed a limit. */
    static int countIn(int[] members, int from, int to, int limit) {
        int runs = 0;
        for (int at = from; at < to && runs <= limit; at = runEnd(members, at, to)) {
            runs++;
        }
        return runs;
    }

    /** Returns the edges of some members that form so many runs. */
    static int[] edgesOf(int[] members, int from, int to, int runs) {
        int[] edges = new int[members[to - 1] == Integer.MAX_VALUE ? 2 * runs - 1 : 2 * runs];
        for (int at = from, used = 0; at < to; used += 2) {
            edges[used] = members[at];
            at = runEnd(members, at, to);
            if (used + 1 < edges.length) {
                edges[used + 1] = members[at - 1] + 1;
            }
        }
        return edges;
    }

    static int[] edgesOf(RunBuffer runs) {
        int size = runs.size();
        int[] edges = new int[size > 0 && runs.last(size - 1) == Integer.MAX_VALUE ? 2 * size - 1 : 2 * size];
        for (int at = 0; at < edges.length; at++) {
            edges[at] = (at & 1) == 0 ? runs.first(at >> 1) : runs.last(at >> 1) + 1;
        }
        return edges;
    }

    /** Returns the first {@code length} edges of a chunk as values. */
    static int[] edgesOf(char[] keys, int length, int origin) {
        int after = origin + Runs.END;
        boolean closes = (length & 1) != 0 && after != Integer.MIN_VALUE;
        int[] edges = new int[closes ? length + 1 : length];
        edges[edges.length - 1] = after;
        for (int at = 0; at < length; at++) {
            edges[at] = origin + keys[at];
        }
        return edges;
    }

    int last(int at) {
        return last(edges, edges.length, at);
    }

    int last() {
        return last((edges.length - 1) & -2);
    }

    boolean contains(int value) {
        return (Sorted.search(edges, 0, edges.length, value + 1L) & 1) != 0;
    }

    long countWithin(int first, int last) {
        long within = 0;
        for (int at = Sorted.search(edges, 0, edges.length, first + 1L) & -2;
                at < edges.length && edges[at] <= last;
                at += 2) {
            within += Math.min(last(at), last) + 1L - Math.max(edges[at], first);
        }
        return within;
    }

    int select(long rank) {
        long rest = rank;
        int at = 0;
        for (; rest > (long) last(at) - edges[at]; at += 2) {
            rest -= last(at) + 1L - edges[at];
        }
        return (int) (edges[at] + rest);
    }

    /** Returns the position after the run that starts at one. It doubles its step, and then halves it. */
    private static int runEnd(int[] members, int start, int to) {
        int at = start;
        int step = 1;
        for (; step < to - at && members[at + step] - members[at] == step; step <<= 1) {
            at += step;
        }
        for (step >>= 1; step > 0; step >>= 1) {
            at += step < to - at && members[at + step] - members[at] == step ? step : 0;
        }
        return at + 1;
    }
}
