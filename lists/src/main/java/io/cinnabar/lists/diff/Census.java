package io.cinnabar.lists.diff;

import io.cinnabar.core.keys.Scratch;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/**
 * Two arrays, less the elements whose hash the other lacks, and with a number for each hash, so that a search compares
 * {@code int}s. Unequal elements with one hash are not told apart here, so that no {@code hashCode} makes this
 * quadratic.
 */
final class Census {
    /** For each element that is left, its index in the array that it came from. */
    final int[] earlierIndexes;

    final int[] laterIndexes;

    private final Object[] earlier;
    private final Object[] later;

    /** For each element that is left, its kind; or the complement of that, if the kind has unequal elements. */
    private final int[] earlierKinds;

    private final int[] laterKinds;

    /** For each kind, the number of its elements. */
    private final int[] earlierCounts;

    private final int[] laterCounts;

    Census(Object[] earlier, Object[] later) {
        this.earlier = earlier;
        this.later = later;
        Kinds kinds = new Kinds(earlier.length);
        int[] own = new int[earlier.length];
        int[] other = new int[later.length];
        Arrays.setAll(own, x -> kinds.of(earlier[x], true));
        Arrays.setAll(other, y -> kinds.of(later[y], false));
        earlierCounts = counts(own, kinds.count);
        laterCounts = counts(other, kinds.count);
        earlierIndexes = IntStream.range(0, own.length)
                .filter(x -> laterCounts[own[x]] > 0)
                .toArray();
        laterIndexes =
                IntStream.range(0, other.length).filter(y -> other[y] >= 0).toArray();
        earlierKinds =
                Arrays.stream(earlierIndexes).map(x -> kinds.marked(own[x])).toArray();
        laterKinds =
                Arrays.stream(laterIndexes).map(y -> kinds.marked(other[y])).toArray();
    }

    /** Returns the whole grid of the elements that are left. Every x and y below is one of its. */
    Region grid() {
        return new Region(0, earlierKinds.length, 0, laterKinds.length);
    }

    boolean matches(int x, int y) {
        int kind = earlierKinds[x];
        return kind == laterKinds[y] && (kind >= 0 || earlier[earlierIndexes[x]].equals(later[laterIndexes[y]]));
    }

    /** Returns the number of points at which the two elements have one hash. */
    long candidates() {
        return IntStream.range(0, earlierCounts.length)
                .mapToLong(kind -> (long) earlierCounts[kind] * laterCounts[kind])
                .sum();
    }

    /** The points of a common subsequence, ascending. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Points(int[] xs, int[] ys) {}

    /**
     * O(r log n) for r {@link #candidates}. Returns a longest common subsequence, by Hunt and Szymanski's method.
     *
     * @param onlyUnique whether to use only the elements that each side has once, which makes r at most n
     */
    Points longestChain(boolean onlyUnique) {
        int[] lastOfKind = new int[laterCounts.length];
        int[] previousOfKind = new int[laterKinds.length];
        Arrays.fill(lastOfKind, -1);
        for (int y = 0; y < laterKinds.length; y++) {
            previousOfKind[y] = lastOfKind[unmarked(laterKinds[y])];
            lastOfKind[unmarked(laterKinds[y])] = y;
        }
        IntStream.Builder xs = IntStream.builder();
        IntStream.Builder ys = IntStream.builder();
        for (int x = 0; x < earlierKinds.length; x++) {
            int kind = unmarked(earlierKinds[x]);
            if (onlyUnique && (earlierCounts[kind] > 1 || laterCounts[kind] > 1)) {
                continue;
            }
            // Descending, so that a chain takes at most one point of each x.
            for (int y = lastOfKind[kind]; y >= 0; y = previousOfKind[y]) {
                if (matches(x, y)) {
                    xs.add(x);
                    ys.add(y);
                }
            }
        }
        int[] allXs = xs.build().toArray();
        int[] allYs = ys.build().toArray();
        int[] chain = Chain.heaviest(allYs, laterKinds.length, i -> 1);
        return new Points(
                Arrays.stream(chain).map(i -> allXs[i]).toArray(),
                Arrays.stream(chain).map(i -> allYs[i]).toArray());
    }

    private static int unmarked(int kind) {
        return kind < 0 ? ~kind : kind;
    }

    private static int[] counts(int[] kinds, int bound) {
        int[] counts = new int[bound];
        for (int kind : kinds) {
            if (kind >= 0) {
                counts[kind]++;
            }
        }
        return counts;
    }

    /** Numbers hashes in the order of their arrival, in a table with open addressing. */
    private static final class Kinds {
        /** No input can aim at one stretch of the table. The numbers do not depend on it. */
        private final long seed = ThreadLocalRandom.current().nextLong();

        /** One more than a kind, or 0. At most half are taken. */
        private final int[] table;

        private final int[] hashes;
        private final Object[] firsts;
        private final boolean[] mixed;
        int count;

        Kinds(int most) {
            table = new int[4 * Integer.highestOneBit(Math.max(1, most))];
            hashes = new int[most];
            firsts = new Object[most];
            mixed = new boolean[most];
        }

        /** Returns an element's kind, or -1 if its hash is new and may not be added. */
        int of(Object element, boolean adds) {
            int hash = Scratch.hash(element);
            long spread = (hash + seed) * 0x9E3779B97F4A7C15L;
            int slot = (int) (((spread ^ (spread >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32) & (table.length - 1);
            for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
                int kind = table[slot] - 1;
                if (hashes[kind] == hash) {
                    mixed[kind] = mixed[kind] || (firsts[kind] != element && !firsts[kind].equals(element));
                    return kind;
                }
            }
            if (!adds) {
                return -1;
            }
            hashes[count] = hash;
            firsts[count] = element;
            table[slot] = ++count;
            return count - 1;
        }

        int marked(int kind) {
            return mixed[kind] ? ~kind : kind;
        }
    }
}
