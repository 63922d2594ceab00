package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;

/** Edits a tree at one place, in O(log n). */
final class RrbEdit {
    private RrbEdit() {}

    /** Replaces an element. */
    static RrbTree withElement(RrbTree tree, int index, Object element) {
        return new RrbTree(
                tree.bits, replaced(tree.bits, tree.root, tree.shift, index, element), tree.shift, tree.size);
    }

    /** Inserts up to a leaf's worth of elements into a tree that is not empty. */
    static RrbTree withInserted(RrbTree tree, int index, Object[] elements) {
        RrbTree.Leaf leaf = tree.leafAt(Math.max(index - 1, 0));
        int at = index - leaf.start();
        return RrbSplice.withLeaves(tree, leaf.start(), leaf.end(), Buffers.spliced(leaf.elements(), at, at, elements));
    }

    /** Removes a range that is not empty. What remains is enough for a leaf. */
    static RrbTree without(RrbTree tree, int from, int to) {
        RrbTree.Leaf first = tree.leafAt(from);
        int start = first.start();
        int end = first.end();
        Object[] rest;
        if (to <= end) {
            rest = Buffers.spliced(first.elements(), from - start, to - start, Slots.NONE);
        } else {
            RrbTree.Leaf last = tree.leafAt(to - 1);
            end = last.end();
            rest = Buffers.concat(first.part(start, from), last.part(to, end));
        }
        if (rest.length >= tree.minLeaf()) {
            return RrbSplice.withLeaves(tree, start, end, rest);
        }
        if (start > 0) {
            RrbTree.Leaf before = tree.leafAt(start - 1);
            return RrbSplice.withLeaves(tree, before.start(), end, Buffers.concat(before.elements(), rest));
        }
        RrbTree.Leaf after = tree.leafAt(end);
        return RrbSplice.withLeaves(tree, start, after.end(), Buffers.concat(rest, after.elements()));
    }

    private static Object replaced(int bits, Object node, int shift, int index, Object element) {
        if (shift == 0) {
            return Slots.replaced((Object[]) node, index, element);
        }
        int child = Branches.childFor(node, shift, index);
        Object[] old = Branches.children(node);
        Object changed = replaced(bits, old[child], shift - bits, index - Branches.start(node, shift, child), element);
        Object[] children = Slots.replaced(old, child, changed);
        return node instanceof Relaxed relaxed ? new Relaxed(children, relaxed.ends(), relaxed.density()) : children;
    }
}
