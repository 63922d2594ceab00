package io.cinnabar.lists.rrb;

import io.cinnabar.core.internal.Slots;

/** Changes a tree at one index, by copying the path to it, in O(log n). */
public final class RrbEdit {
    private RrbEdit() {}

    /** Replaces an element. */
    public static RrbTree withElement(RrbTree tree, int index, Object element) {
        return new RrbTree(
                tree.bits, replaced(tree.bits, tree.root, tree.shift, index, element), tree.shift, tree.size);
    }

    /** Replaces the leaf that holds an index with elements that would fill from half a leaf to two. */
    public static RrbTree withLeaf(RrbTree tree, int index, Object[] elements) {
        Row leaves = Row.ofLeaves(elements, tree.bits);
        return RrbTree.of(tree.bits, edited(tree.bits, tree.root, tree.size, tree.shift, index, leaves), tree.shift);
    }

    private static Object replaced(int bits, Object node, int shift, int index, Object element) {
        if (shift == 0) {
            return Slots.replaced((Object[]) node, index, element);
        }
        int child = Branches.childFor(node, shift, index);
        Object[] old = Branches.children(node);
        Object changed = replaced(bits, old[child], shift - bits, index - Branches.start(node, shift, child), element);
        Object[] children = Slots.replaced(old, child, changed);
        return node instanceof Relaxed relaxed ? new Relaxed(children, relaxed.ends()) : children;
    }

    /** Returns the one or two branches that replace this one. */
    private static Row edited(int bits, Object branch, int size, int shift, int index, Row leaves) {
        int child = Branches.childFor(branch, shift, index);
        int start = Branches.start(branch, shift, child);
        int childSize = Branches.end(branch, size, shift, child) - start;
        Row nodes = shift == bits
                ? leaves
                : edited(bits, Branches.children(branch)[child], childSize, shift - bits, index - start, leaves);
        return nodes.packedBetween(branch, size, child, branch, size, child + 1, bits);
    }
}
