package io.cinnabar.lists.rrb;

/**
 * A branch with a table of sizes. Any other branch is <em>strict</em>: a bare {@code Object[]} whose children are all
 * strict, and all full but the last. A branch that could be strict always is.
 *
 * @param ends for each child, the number of elements up to its end
 * @param density the children for each element, times 2<sup>31</sup> and rounded down. It fills the object's padding.
 */
@SuppressWarnings("ArrayRecordComponent") // Nodes are never compared, and the arrays never change.
record Relaxed(Object[] children, int[] ends, int density) {
    /** Beyond this an index has no digit left, and branches are relaxed. */
    static final int MAX_STRICT_SHIFT = 30;

    Relaxed(Object[] children, int[] ends) {
        this(children, ends, (int) (0x1p31 * ends.length / ends[ends.length - 1]));
    }

    /**
     * Starts where the index would be if the children were all one size, which is seldom more than a step away. After
     * edits they are far from full, so the index's own digit would be many steps away.
     */
    int childFor(int index) {
        int child = (int) ((long) index * density >>> 31);
        while (ends[child] <= index) {
            child++;
        }
        while (start(child) > index) {
            child--;
        }
        return child;
    }

    /** Returns the number of elements before a child. It has no jump to mispredict at the first. */
    int start(int child) {
        int isLater = -child >> 31;
        return ends[child + isLater] & isLater;
    }
}
