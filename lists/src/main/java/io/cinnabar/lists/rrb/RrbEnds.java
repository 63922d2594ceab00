package io.cinnabar.lists.rrb;

import org.jspecify.annotations.Nullable;

/** Adds a leaf at either end of a tree, in O(log n). A node leaves the edge only when it is full. */
public final class RrbEnds {
    private RrbEnds() {}

    /** The leaf is not thin. */
    public static RrbTree withLeaf(RrbTree tree, Object[] leaf, boolean atFront) {
        int size = tree.size + leaf.length;
        Object root = push(tree.bits, tree.root, tree.size, tree.shift, leaf, atFront);
        if (root != null) {
            return new RrbTree(tree.bits, root, tree.shift, size);
        }
        int shift = tree.shift + tree.bits;
        Object above = Branches.lifted(tree.root, tree.size, tree.shift, shift, tree.bits);
        return new RrbTree(tree.bits, widened(tree.bits, above, tree.size, shift, leaf, atFront), shift, size);
    }

    /** Returns null if the edge under this branch has no room. */
    private static @Nullable Object push(int bits, Object branch, int size, int shift, Object[] leaf, boolean atFront) {
        Object[] children = Branches.children(branch);
        if (shift > bits) {
            int edge = atFront ? 0 : children.length - 1;
            int edgeSize = Branches.childSize(branch, size, shift, edge);
            Object child = push(bits, children[edge], edgeSize, shift - bits, leaf, atFront);
            if (child != null) {
                return new Row(shift, children.length)
                        .addChildren(branch, size, 0, edge)
                        .add(child, edgeSize + leaf.length)
                        .addChildren(branch, size, edge + 1, children.length)
                        .toBranch();
            }
        }
        return children.length == 1 << bits ? null : widened(bits, branch, size, shift, leaf, atFront);
    }

    private static Object widened(int bits, Object branch, int size, int shift, Object[] leaf, boolean atFront) {
        int degree = Branches.degree(branch);
        return new Row(shift, degree + 1)
                .addChildren(branch, size, 0, atFront ? 0 : degree)
                .add(Branches.lifted(leaf, leaf.length, 0, shift - bits, bits), leaf.length)
                .addChildren(branch, size, 0, atFront ? degree : 0)
                .toBranch();
    }
}
