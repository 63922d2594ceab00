package io.cinnabar.lists.rrb;

/**
 * A branch with a table of sizes. Any other branch is <em>strict</em>: a bare {@code Object[]} whose children are all
 * strict, and all full but the last. A branch that could be strict always is.
 *
 * @param ends for each child, the number of elements up to its end
 */
@SuppressWarnings("ArrayRecordComponent") // Nodes are never compared, and the arrays never change.
record Relaxed(Object[] children, int[] ends) {
    /** Beyond this an index has no digit left, and branches are relaxed. */
    static final int MAX_STRICT_SHIFT = 30;

    /** No child holds more than a full one, so the child that the index's digit names is never too far right. */
    int childFor(int shift, int index) {
        int child = index >>> Math.min(shift, Integer.SIZE - 1);
        while (ends[child] <= index) {
            child++;
        }
        return child;
    }

    int start(int child) {
        return child == 0 ? 0 : ends[child - 1];
    }
}
