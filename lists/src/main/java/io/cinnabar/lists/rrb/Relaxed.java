package io.cinnabar.lists.rrb;

/**
 * A branch with a table of sizes. Any other branch is <em>strict</em>: a bare {@code Object[]} whose children are all
 * strict, and all full but the last. A branch that could be strict always is.
 *
 * @param ends for each child, the number of elements up to its end
 * @param marks a map of the elements in 64 grains, with a bit set for each grain in which a child ends; or 0 for none
 * @param grain the binary logarithm of the elements in a grain
 */
@SuppressWarnings("ArrayRecordComponent") // Nodes are never compared, and the arrays never change.
record Relaxed(Object[] children, int[] ends, long marks, int grain) {
    /** Beyond this an index has no digit left, and branches are relaxed. */
    static final int MAX_STRICT_SHIFT = 30;

    Relaxed(Object[] children, int[] ends) {
        this(children, ends, 0, 0);
    }

    /** Returns the smallest grain of which 64 cover so many elements. */
    static int grainFor(int size) {
        return Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(size - 1) - 6);
    }

    /** Returns the mark of a child that has this end. */
    static long mark(int end, int grain) {
        return 1L << ((end - 1) >>> grain);
    }

    int childFor(int shift, int index) {
        int child = guess(shift, index);
        while (ends[child] <= index) {
            child++;
        }
        return child;
    }

    /**
     * Returns a child that is never too far right. In a slice or a join most children are full, and the index's digit
     * is a good guess. After edits it would be many steps out, so an edit marks the branches that it makes. The marks
     * give the very child, unless two children before it end in one grain.
     */
    int guess(int shift, int index) {
        if (marks == 0) {
            return index >>> Math.min(shift, Integer.SIZE - 1);
        }
        int child = Long.bitCount(marks & ((1L << (index >>> grain)) - 1));
        // A child may end in the index's own grain. That is as likely as not, so it is counted without a jump.
        return child + ((ends[child] + ~index) >>> 31);
    }

    /** Returns the number of elements before a child. It has no jump to mispredict at the first. */
    int start(int child) {
        int isLater = -child >> 31;
        return ends[child + isLater] & isLater;
    }
}
