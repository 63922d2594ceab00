package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;

/**
 * Copying edits of a buffer or a leaf. An edit at an end is one copy, which makes the array. Each further copy into an
 * array calls the collector's barrier, and costs about as much again.
 */
public final class Buffers {
    private Buffers() {}

    /** Returns a copy with one more element. */
    public static Object[] inserted(Object[] elements, int at, Object element) {
        if (at < elements.length) {
            return Slots.inserted(elements, at, 1, element, element);
        }
        // Arrays.copyOf takes a tenth longer, for a copy that is longer than its source.
        Object[] result = new Object[elements.length + 1];
        System.arraycopy(elements, 0, result, 0, elements.length);
        result[elements.length] = element;
        return result;
    }

    /** Returns the elements with others in place of a range. The result may be one of the two arrays. */
    public static Object[] spliced(Object[] elements, int from, int to, Object[] inserted) {
        if (inserted.length == 0) {
            return to == elements.length
                    ? part(elements, 0, from)
                    : from == 0 ? part(elements, to, elements.length) : Slots.removed(elements, from, to - from);
        }
        if (to - from == elements.length) {
            return inserted;
        }
        return inserted.length == 1 && from == to
                ? inserted(elements, from, inserted[0])
                : Slots.spliced(elements, from, to - from, inserted);
    }

    /** Returns the elements of one array, then those of the other. The result may be one of the two. */
    public static Object[] concat(Object[] left, Object[] right) {
        return right.length == 0 ? left : left.length == 0 ? right : Slots.concat(left, right);
    }

    /** Returns whether a buffer holds an index. It is one test, since a lookup is as likely to fall on either side. */
    static boolean holds(int start, int length, int index) {
        return ((index - start) & Integer.MAX_VALUE) < length;
    }

    /** Returns what an index that a buffer does not hold would be without that buffer. */
    static int below(int start, int length, int index) {
        return index - (length & ~((index - start) >> 31));
    }

    /** Returns the elements between bounds that may lie beyond the array's ends. The result may be the array. */
    public static Object[] part(Object[] elements, int from, int to) {
        int low = Math.max(from, 0);
        int high = Math.min(to, elements.length);
        return low >= high ? Slots.NONE : high - low == elements.length ? elements : Slots.range(elements, low, high);
    }
}
