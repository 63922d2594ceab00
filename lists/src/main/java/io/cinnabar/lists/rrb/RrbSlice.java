package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;

/** Cuts a tree between leaves, in O(log n). The branches that it cuts end up on the edges, where they may be thin. */
public final class RrbSlice {
    private RrbSlice() {}

    /** Keeps the elements from {@code from} up to {@code to}. Each is the start or the end of a leaf. */
    public static RrbTree slice(RrbTree tree, int from, int to) {
        if (to - from == tree.size) {
            return tree;
        }
        if (from >= to) {
            return RrbTree.empty(tree.bits);
        }
        return RrbTree.of(tree.bits, cut(tree.bits, tree.root, tree.size, tree.shift, from, to), tree.shift, to - from);
    }

    private static Object cut(int bits, Object branch, int size, int shift, int from, int to) {
        int first = Branches.childFor(branch, shift, from);
        int last = Branches.childFor(branch, shift, to - 1);
        Object[] children = Slots.range(Branches.children(branch), first, last + 1);
        if (shift > bits) {
            children[0] = cutChild(bits, branch, size, shift, first, from, to);
            if (last > first) {
                children[last - first] = cutChild(bits, branch, size, shift, last, from, to);
            }
        }
        if (!(branch instanceof Relaxed) && from == first << shift) {
            return children;
        }
        int[] ends = new int[children.length];
        Branches.copyEnds(branch, shift, first, last, -from, ends, 0);
        ends[last - first] = to - from;
        return Branches.of(children, ends, shift);
    }

    private static Object cutChild(int bits, Object branch, int size, int shift, int child, int from, int to) {
        int start = Branches.start(branch, shift, child);
        int end = Branches.end(branch, size, shift, child);
        Object node = Branches.children(branch)[child];
        return from <= start && to >= end
                ? node
                : cut(bits, node, end - start, shift - bits, Math.max(from, start) - start, Math.min(to, end) - start);
    }
}
