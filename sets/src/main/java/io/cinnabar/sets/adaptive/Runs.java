package io.cinnabar.sets.adaptive;

/**
 * A leaf of maximal runs in a chunk or a page, and the arithmetic of its edges.
 *
 * @param edges the keys at which membership changes, strictly ascending: each run's first, and the one after its last.
 *     A run that reaches the end of the chunk has only the first.
 * @param count the number of members
 */
@SuppressWarnings("ArrayRecordComponent") // Nodes are never compared, and the array never changes.
record Runs(char[] edges, int count) {
    /** The edge that no {@code char} can hold. */
    static final int END = 1 << Region.CHUNK;

    /** Returns a full chunk or page, spelt out. */
    static Runs covering(int base, int shift) {
        char first = (char) base;
        int end = first + (1 << shift);
        return new Runs(end == END ? new char[] {first} : new char[] {first, (char) end}, 1 << shift);
    }

    /** Returns the key after the run that starts at an even position, among the first {@code length} edges. */
    static int end(char[] edges, int length, int at) {
        return at + 1 < length ? edges[at + 1] : END;
    }

    static int count(char[] edges, int length) {
        int count = (length & 1) == 0 ? 0 : END - edges[length - 1];
        for (int at = 1; at < length; at += 2) {
            count += edges[at] - edges[at - 1];
        }
        return count;
    }

    /** Returns the number of runs in some keys, of which there is at least one. */
    static int countIn(char[] keys, int from, int to) {
        int runs = 1;
        for (int at = from + 1; at < to; at++) {
            runs += (keys[at - 1] + 1 - keys[at]) >>> (Integer.SIZE - 1);
        }
        return runs;
    }

    /** Writes the edges of some keys, and returns their number. It needs room for one more than two a run. */
    static int edgesOf(char[] keys, int from, int to, char[] edges) {
        int used = 0;
        int next = -1;
        for (int at = from; at < to; at++) {
            char key = keys[at];
            edges[used] = key;
            used += (next - key) >>> (Integer.SIZE - 1) << 1;
            next = key + 1;
            edges[used - 1] = (char) next;
        }
        return next == END ? used - 1 : used;
    }

    static char[] toKeys(char[] edges, int length, int count) {
        char[] keys = new char[count];
        int at = 0;
        int key = 0;
        int end = 0;
        for (int used = 0; used < count; used++) {
            if (key == end) {
                key = edges[at];
                end = end(edges, length, at);
                at += 2;
            }
            keys[used] = (char) key++;
        }
        return keys;
    }

    int end(int at) {
        return end(edges, edges.length, at);
    }

    boolean contains(int key) {
        return (Sorted.search(edges, 0, edges.length, key + 1) & 1) != 0;
    }

    int countWithin(int first, int last) {
        int within = 0;
        for (int at = Sorted.search(edges, 0, edges.length, first + 1) & -2;
                at < edges.length && edges[at] <= last;
                at += 2) {
            within += Math.min(end(at), last + 1) - Math.max(edges[at], first);
        }
        return within;
    }

    int select(int rank) {
        int rest = rank;
        int at = 0;
        for (; rest >= end(at) - edges[at]; at += 2) {
            rest -= end(at) - edges[at];
        }
        return edges[at] + rest;
    }

    char[] toKeys() {
        return toKeys(edges, edges.length, count);
    }
}
