package io.cinnabar.lists;

import java.util.List;

/**
 * One difference between two lists, as {@link PersistentList#diff} reports it: a range of the earlier list, and what
 * the later one has in its place. An insertion has nothing before, and a deletion nothing after.
 *
 * @param from the index at which the range starts in the earlier list
 * @param laterFrom the index at which it starts in the later list
 * @param before the elements of the earlier list
 * @param after the elements of the later list
 * @param <E> the type of the elements
 */
public record ListChange<E>(int from, int laterFrom, List<E> before, List<E> after) {
    /**
     * Copies the elements, unless they are in an {@link RrbList}.
     *
     * @throws IllegalArgumentException unless both ranges lie between 0 and {@link Integer#MAX_VALUE}
     */
    public ListChange {
        before = RrbList.copyOf(before);
        after = RrbList.copyOf(after);
        checkRange(from, before.size());
        checkRange(laterFrom, after.size());
    }

    /** O(1). Returns the index after the range in the earlier list. */
    public int to() {
        return from + before.size();
    }

    /** O(1). Returns the index after the range in the later list. */
    public int laterTo() {
        return laterFrom + after.size();
    }

    /** O(1). Returns the change that undoes this one. */
    public ListChange<E> inverse() {
        return new ListChange<>(laterFrom, from, after, before);
    }

    private static void checkRange(int from, int length) {
        if (from < 0 || from + length < 0) {
            throw new IllegalArgumentException("no list has a range of " + length + " elements at index " + from);
        }
    }
}
