package io.cinnabar.lists.rrb;

/**
 * The elements between a list's two buffers, in up to three layers: a {@link RrbTree tree}, a {@link Focus} within it,
 * and a run of {@link Typing} within that. Indexes and sizes are checked by the list that holds it.
 *
 * <p>A layer only adds elements to the one below, and hides none. So no element that is removed stays reachable.
 */
public abstract sealed class Middle permits RrbTree, Focus, Typing {
    /** The binary logarithm of the most children of a branch, and the most elements of a leaf. From 2 to 5. */
    final int bits;

    final int size;

    Middle(int bits, int size) {
        this.bits = bits;
        this.size = size;
    }

    /** Returns the number of elements. */
    public final int size() {
        return size;
    }

    /** Returns the most elements that a leaf or a buffer holds. */
    public final int width() {
        return 1 << bits;
    }

    /** Returns the fewest elements that a leaf holds. */
    public final int minLeaf() {
        return Branches.minDegree(bits);
    }

    /** O(log n). Returns an element. */
    public abstract Object get(int index);

    /** O(log n). Returns one or more elements from an index on. It is 0, or the end of what an earlier call gave. */
    public abstract Object[] chunkAt(int index);

    /** O(log n). Returns the same elements, all in one tree. */
    public abstract RrbTree settled();

    /** O(log n). Replaces an element. The shape stays, so a strict tree remains so. */
    public abstract Middle withElement(int index, Object element);

    /**
     * O(log n). Replaces a range with at most a leaf's worth of elements, and leaves the focus there. At least
     * {@link #minLeaf} elements lie outside the range. It may keep the array.
     */
    public abstract Middle spliced(int from, int to, Object[] inserted);
}
