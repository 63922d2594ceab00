package io.cinnabar.sets.adaptive;

/**
 * Searches ascending arrays. No branch depends on the data, so that several searches can overlap, and each step reads
 * three keys at once, which halves the number of reads that wait for one another.
 */
final class Sorted {
    /** How far {@code skip} looks before it searches the whole slice. */
    private static final int NEAR = 8;

    private Sorted() {}

    /** Returns the position of the first key that is not less than one, or the end of the slice. */
    static int search(char[] keys, int from, int to, int key) {
        int low = from;
        int length = to - from;
        while (length > 3) {
            int step = length >>> 2;
            int below = less(keys[low + step - 1], key)
                    + less(keys[low + 2 * step - 1], key)
                    + less(keys[low + 3 * step - 1], key);
            low += step * below;
            length -= 3 * step;
        }
        return length == 0
                ? low
                : low
                        + less(keys[low], key)
                        + (less(keys[low + (length >> 1)], key) & (length >> 1))
                        + (less(keys[low + length - 1], key) & length & (length >> 1));
    }

    static int search(int[] values, int from, int to, long value) {
        int low = from;
        int length = to - from;
        while (length > 3) {
            int step = length >>> 2;
            int below = less(values[low + step - 1], value)
                    + less(values[low + 2 * step - 1], value)
                    + less(values[low + 3 * step - 1], value);
            low += step * below;
            length -= 3 * step;
        }
        return length == 0
                ? low
                : low
                        + less(values[low], value)
                        + (less(values[low + (length >> 1)], value) & (length >> 1))
                        + (less(values[low + length - 1], value) & length & (length >> 1));
    }

    static boolean contains(char[] keys, int from, int to, int key) {
        return keys[search(keys, from, to - 1, key)] == key;
    }

    static boolean contains(int[] values, int value) {
        return values[search(values, 0, values.length - 1, value)] == value;
    }

    /** As {@code search}, for an answer that is often near the start. */
    static int skip(char[] keys, int from, int to, int key) {
        if (from == to || keys[from] >= key) {
            return from;
        }
        return search(keys, from + 1, to - from > NEAR && keys[from + NEAR] >= key ? from + NEAR : to, key);
    }

    static int skip(int[] values, int from, int to, long value) {
        if (from == to || values[from] >= value) {
            return from;
        } else if (values[to - 1] < value) {
            return to;
        }
        return search(values, from + 1, to - from > NEAR && values[from + NEAR] >= value ? from + NEAR : to, value);
    }

    /** Returns 1 or 0. */
    static int less(char key, int than) {
        return (key - than) >>> (Integer.SIZE - 1);
    }

    static int less(int value, long than) {
        return (int) ((value - than) >>> (Long.SIZE - 1));
    }
}
