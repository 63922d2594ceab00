package io.cinnabar.sets.adaptive;

import io.cinnabar.core.nodes.Merge;

/**
 * Merges two ascending arrays, each of keys or of edges. All their algebra is this one walk, steered by a
 * <em>rule</em>.
 *
 * <p>A rule is twelve bits that say whether to write a value: four for a value that only the left array has, four for
 * one that only the right has, and four for one that both have. Which of the four counts depends on whether the
 * positions in the two arrays are odd, which in an array of edges means inside a run.
 *
 * <p>Each step writes a value and then decides if it stays, so the output needs room for one more than the result.
 */
final class Sweep {
    /** The rules for keys on the left, of which those inside the right side's runs stay, or those outside. */
    static final int INSIDE = 0x50A;

    static final int OUTSIDE = 0xA05;

    private static final int RIGHT = 4;
    private static final int BOTH = 8;

    /** From this ratio of lengths on, the longer array is bisected and copied in bulk. */
    private static final int FAR = 16;

    /** Up to this ratio, which of two arrays of keys comes next is a toss-up, and no branch should depend on it. */
    private static final int EVEN = 3;

    private Sweep() {}

    static int ruleForKeys(Merge merge) {
        return (merge.keepsLeft() ? 0xF : 0) | (merge.keepsRight() ? 0xF0 : 0) | (merge.keepsBoth() ? 0xF00 : 0);
    }

    /** An edge stays if crossing it changes whether the result has a value. */
    static int ruleForEdges(Merge merge) {
        int kept = (merge.keepsRight() ? 2 : 0) | (merge.keepsLeft() ? 4 : 0) | (merge.keepsBoth() ? 8 : 0);
        int rule = 0;
        for (int state = 0; state < 4; state++) {
            int here = kept >> state;
            rule |= ((here ^ (kept >> (state ^ 2))) & 1) << state;
            rule |= ((here ^ (kept >> (state ^ 1))) & 1) << (RIGHT + state);
            rule |= ((here ^ (kept >> (state ^ 3))) & 1) << (BOTH + state);
        }
        return rule;
    }

    /** Returns how many it wrote. An array of edges must be given from its start. No slice is empty. */
    static int merge(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo, int rule, char[] out) {
        if (aTo - aFrom >= FAR * (bTo - bFrom)) {
            return inBulk(a, aFrom, aTo, b, bFrom, bTo, rule, out);
        } else if (bTo - bFrom >= FAR * (aTo - aFrom)) {
            return inBulk(b, bFrom, bTo, a, aFrom, aTo, mirrored(rule), out);
        }
        int i = aFrom;
        int j = bFrom;
        int used = 0;
        int state = 0;
        while (i < aTo && j < bTo) {
            char x = a[i];
            char y = b[j];
            if (x < y) {
                out[used] = x;
                used += (rule >> state) & 1;
                state ^= 2;
                i++;
            } else {
                out[used] = y;
                j++;
                if (x > y) {
                    used += (rule >> (RIGHT + state)) & 1;
                    state ^= 1;
                } else {
                    used += (rule >> (BOTH + state)) & 1;
                    state ^= 3;
                    i++;
                }
            }
        }
        return i < aTo
                ? copy(a, i, aTo, rule >> state, out, used)
                : copy(b, j, bTo, rule >> (RIGHT + state), out, used);
    }

    /** As {@link #merge}, for an array of keys and a slice of one. */
    static int mergeKeys(char[] a, char[] b, int bFrom, int bTo, int rule, char[] out) {
        if (a.length > EVEN * (bTo - bFrom) || bTo - bFrom > EVEN * a.length) {
            return merge(a, 0, a.length, b, bFrom, bTo, rule, out);
        }
        int i = 0;
        int j = bFrom;
        int used = 0;
        while (i < a.length && j < bTo) {
            int x = a[i];
            int y = b[j];
            int less = (x - y) >> (Integer.SIZE - 1);
            int more = (y - x) >> (Integer.SIZE - 1);
            out[used] = (char) (y + ((x - y) & less));
            used += (rule >> (BOTH + BOTH * less + RIGHT * more)) & 1;
            i += 1 + more;
            j += 1 + less;
        }
        return i < a.length ? copy(a, i, a.length, rule, out, used) : copy(b, j, bTo, rule >> RIGHT, out, used);
    }

    /** As {@link #merge}, for the short arrays of wide leaves. */
    static int merge(int[] a, int[] b, int rule, int[] out) {
        int i = 0;
        int j = 0;
        int used = 0;
        while (i < a.length && j < b.length) {
            if (a[i] < b[j]) {
                out[used] = a[i++];
                used += (rule >> (j & 1)) & 1;
            } else {
                int tie = a[i] == b[j] ? 1 : 0;
                out[used] = b[j];
                used += keepsRight(rule, tie, i, j++);
                i += tie;
            }
        }
        return i < a.length
                ? copy(a, i, a.length, rule >> (j & 1), out, used)
                : copy(b, j, b.length, keepsRight(rule, 0, i, j), out, used);
    }

    /** Between two values of the shorter array, a rule keeps all those of the longer one, or none. */
    private static int inBulk(char[] a, int aFrom, int aTo, char[] b, int bFrom, int bTo, int rule, char[] out) {
        int i = aFrom;
        int used = 0;
        for (int j = bFrom; j < bTo; j++) {
            int end = Sorted.skip(a, i, aTo, b[j]);
            used = copy(a, i, end, rule >> (j & 1), out, used);
            int tie = end < aTo && a[end] == b[j] ? 1 : 0;
            out[used] = b[j];
            used += keepsRight(rule, tie, end, j);
            i = end + tie;
        }
        return copy(a, i, aTo, rule >> (bTo & 1), out, used);
    }

    private static int keepsRight(int rule, int tie, int i, int j) {
        return (rule >> (RIGHT + RIGHT * tie + 2 * (i & 1) + (j & 1))) & 1;
    }

    /** Copies a slice if the lowest bit of {@code keep} is set. */
    private static int copy(Object keys, int from, int to, int keep, Object out, int used) {
        if ((keep & 1) == 0 || from == to) {
            return used;
        }
        System.arraycopy(keys, from, out, used, to - from);
        return used + to - from;
    }

    /** Returns the rule for the swapped arrays. */
    private static int mirrored(int rule) {
        int states = (rule & 0x999) | (rule & 0x222) << 1 | (rule & 0x444) >> 1;
        return (states & 0xF00) | (states & 0xF) << RIGHT | (states & 0xF0) >> RIGHT;
    }
}
