package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;

/** Reads a branch of either kind. A strict one does not know its size, so its parent passes that down. */
final class Branches {
    private Branches() {}

    /** Returns the fewest children of a node that is not thin. At a quarter, most seams need no mending. */
    static int minDegree(int bits) {
        return Math.max(2, 1 << (bits - 2));
    }

    static Object[] children(Object branch) {
        return branch instanceof Relaxed relaxed ? relaxed.children() : (Object[]) branch;
    }

    static int degree(Object branch) {
        return children(branch).length;
    }

    static int childFor(Object branch, int shift, int index) {
        return branch instanceof Relaxed relaxed ? relaxed.childFor(shift, index) : index >>> shift;
    }

    /** Returns the number of elements before a child. */
    static int start(Object branch, int shift, int child) {
        return branch instanceof Relaxed relaxed ? relaxed.start(child) : child << shift;
    }

    /** Returns the number of elements up to a child's end. */
    static int end(Object branch, int size, int shift, int child) {
        return branch instanceof Relaxed relaxed ? relaxed.ends()[child] : (int) Math.min(size, (child + 1L) << shift);
    }

    static int childSize(Object branch, int size, int shift, int child) {
        return end(branch, size, shift, child) - start(branch, shift, child);
    }

    /** Writes the ends of a range of children, none of them the branch's last, into a table, with an offset added. */
    static void copyEnds(Object branch, int shift, int from, int to, int offset, int[] table, int at) {
        if (branch instanceof Relaxed relaxed) {
            int[] ends = relaxed.ends();
            for (int i = from; i < to; i++) {
                table[at + i - from] = offset + ends[i];
            }
        } else {
            int end = offset + (from << shift);
            for (int i = at; i < at + to - from; i++) {
                end += 1 << shift;
                table[i] = end;
            }
        }
    }

    /** Returns the branch of some children: a strict one if it can be. */
    static Object of(Object[] children, int[] ends, int shift) {
        return canBeStrict(children, ends, shift) ? children : new Relaxed(children, ends);
    }

    /** Only full children can add up to so much. */
    static boolean canBeStrict(Object[] children, int[] ends, int shift) {
        int last = children.length - 1;
        return shift <= Relaxed.MAX_STRICT_SHIFT
                && (last == 0 || ends[last - 1] == (long) last << shift)
                && !(children[last] instanceof Relaxed);
    }

    /** Returns the branch of a range of another's children. */
    static Object part(Object branch, int size, int shift, int from, int to) {
        return branch instanceof Relaxed
                ? new Row(shift, to - from).addChildren(branch, size, from, to).toBranch()
                : Slots.range((Object[]) branch, from, to);
    }

    /** Returns a node under as many branches of one child as lift it from one shift to another. */
    static Object lifted(Object node, int size, int from, int to, int bits) {
        Object result = node;
        for (int shift = from + bits; shift <= to; shift += bits) {
            result = new Row(shift, 1).add(result, size).toBranch();
        }
        return result;
    }
}
