package io.cinnabar.sets.adaptive;

import io.cinnabar.core.nodes.Merge;
import java.util.Arrays;

/**
 * An ascending array of keys: a {@code char[]} in a narrow region, and an {@code int[]} in a wide one. The algorithms
 * are written once for both. The test of which it is never changes within a loop, and the JIT lifts it out.
 */
final class Keys {
    private Keys() {}

    static int length(Object keys) {
        return keys instanceof char[] narrow ? narrow.length : ((int[]) keys).length;
    }

    static int get(Object keys, int at) {
        return keys instanceof char[] narrow ? narrow[at] : ((int[]) keys)[at];
    }

    /** Returns a new array for a region. */
    static Object create(int shift, int length) {
        return shift <= Region.NARROW ? new char[length] : new int[length];
    }

    /** Stores a key, or a member: a narrow array keeps only the bits that are its key. */
    static void set(Object keys, int at, int key) {
        if (keys instanceof char[] narrow) {
            narrow[at] = (char) key;
        } else {
            ((int[]) keys)[at] = key;
        }
    }

    static Object copyOf(Object keys, int length) {
        return keys instanceof char[] narrow ? Arrays.copyOf(narrow, length) : Arrays.copyOf((int[]) keys, length);
    }

    /** Returns the number of keys that are less than one. The loop has no branch that depends on them. */
    static int countBelow(Object keys, int key) {
        int low = 0;
        int length = length(keys);
        while (length > 1) {
            int half = length >>> 1;
            low += half & (int) (((long) get(keys, low + half - 1) - key) >> (Long.SIZE - 1));
            length -= half;
        }
        return get(keys, low) < key ? low + 1 : low;
    }

    static boolean contains(Object keys, int key) {
        return get(keys, Math.min(countBelow(keys, key), length(keys) - 1)) == key;
    }

    /** Returns a copy with a key that is absent, or without one that is present. */
    static Object flipped(Object keys, int key, boolean adds) {
        int at = countBelow(keys, key);
        int length = length(keys);
        Object result = copyOf(keys, adds ? length + 1 : length - 1);
        if (adds) {
            System.arraycopy(keys, at, result, at + 1, length - at);
            set(result, at, key);
        } else {
            System.arraycopy(keys, at + 1, result, at, length - at - 1);
        }
        return result;
    }

    static int countRuns(Object keys) {
        int runs = length(keys);
        for (int at = 1; at < length(keys); at++) {
            runs -= (int) (((long) get(keys, at) - get(keys, at - 1) - 2) >>> (Long.SIZE - 1));
        }
        return runs;
    }

    /** Returns the keys that a merge keeps, which may be none. Each step writes a key, and then decides if it stays. */
    static Object merge(Object a, Object b, Merge merge, int shift) {
        int aLength = length(a);
        int bLength = length(b);
        int keepsLeft = merge.keepsLeft() ? 1 : 0;
        int keepsBoth = merge.keepsBoth() ? 1 : 0;
        int keepsRight = merge.keepsRight() ? 1 : 0;
        Object out = create(shift, aLength + keepsRight * bLength);
        int i = 0;
        int j = 0;
        int used = 0;
        while (i < aLength && j < bLength) {
            int x = get(a, i);
            int y = get(b, j);
            int less = (int) (((long) x - y) >>> (Long.SIZE - 1));
            int more = (int) (((long) y - x) >>> (Long.SIZE - 1));
            set(out, used, Math.min(x, y));
            used += (less & keepsLeft) | (more & keepsRight) | (~(less | more) & keepsBoth);
            i += 1 - more;
            j += 1 - less;
        }
        System.arraycopy(a, i, out, used, keepsLeft * (aLength - i));
        used += keepsLeft * (aLength - i);
        System.arraycopy(b, j, out, used, keepsRight * (bLength - j));
        return copyOf(out, used + keepsRight * (bLength - j));
    }
}
