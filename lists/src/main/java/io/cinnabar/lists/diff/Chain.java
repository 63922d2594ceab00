package io.cinnabar.lists.diff;

import java.util.function.IntUnaryOperator;

/** Picks, of some matches in the order of the earlier side, those that are in order on the later side too. */
final class Chain {
    private Chain() {}

    /**
     * O(n log bound). Returns the indexes of the heaviest subsequence whose ranks ascend strictly.
     *
     * @param ranks each match's place on the later side, from 0 up to the bound
     * @param weight the positive weight of the match at an index; those of a chain add up within an {@code int}
     */
    static int[] heaviest(int[] ranks, int bound, IntUnaryOperator weight) {
        // A chain is packed as its weight, and then one more than its last index: the greater long is the heavier.
        long[] fenwick = new long[bound + 1];
        int[] previous = new int[ranks.length];
        long best = 0;
        for (int i = 0; i < ranks.length; i++) {
            long below = 0;
            for (int at = ranks[i]; at > 0; at -= at & -at) {
                below = Math.max(below, fenwick[at]);
            }
            previous[i] = (int) below - 1;
            long chain = (((below >>> Integer.SIZE) + weight.applyAsInt(i)) << Integer.SIZE) | (i + 1);
            for (int at = ranks[i] + 1; at <= bound && fenwick[at] < chain; at += at & -at) {
                fenwick[at] = chain;
            }
            best = Math.max(best, chain);
        }
        int length = 0;
        for (int i = (int) best - 1; i >= 0; i = previous[i]) {
            length++;
        }
        int[] indexes = new int[length];
        for (int i = (int) best - 1; i >= 0; i = previous[i]) {
            indexes[--length] = i;
        }
        return indexes;
    }
}
