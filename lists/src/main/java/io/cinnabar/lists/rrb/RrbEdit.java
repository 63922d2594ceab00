package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;

/** Changes one element, by copying the path to it, in O(log n). */
final class RrbEdit {
    private RrbEdit() {}

    /** Replaces an element. */
    static RrbTree withElement(RrbTree tree, int index, Object element) {
        Object root = replaced(tree.bits, tree.root, tree.shift, index, element);
        return new RrbTree(tree.bits, root, tree.shift, tree.size);
    }

    private static Object replaced(int bits, Object node, int shift, int index, Object element) {
        if (shift == 0) {
            return Slots.replaced((Object[]) node, index, element);
        }
        int child = Branches.childFor(node, shift, index);
        Object[] old = Branches.children(node);
        Object changed = replaced(bits, old[child], shift - bits, index - Branches.start(node, shift, child), element);
        Object[] children = Slots.replaced(old, child, changed);
        return node instanceof Relaxed relaxed
                ? new Relaxed(children, relaxed.ends(), relaxed.marks(), relaxed.grain())
                : children;
    }
}
