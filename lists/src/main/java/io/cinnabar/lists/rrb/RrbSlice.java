package io.cinnabar.lists.rrb;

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

    private static Object cut(int bits, Object node, int size, int shift, int from, int to) {
        if (to - from == size) {
            return node;
        }
        int first = Branches.childFor(node, shift, from);
        int last = Branches.childFor(node, shift, to - 1);
        Row row = new Row(shift, last - first + 1);
        addCut(row, bits, node, size, shift, first, from, to);
        if (last > first) {
            row.addChildren(node, size, first + 1, last);
            addCut(row, bits, node, size, shift, last, from, to);
        }
        return row.toBranch();
    }

    private static void addCut(Row row, int bits, Object branch, int size, int shift, int child, int from, int to) {
        int start = Branches.start(branch, shift, child);
        int childSize = Branches.end(branch, size, shift, child) - start;
        int low = Math.max(from - start, 0);
        int high = Math.min(to - start, childSize);
        row.add(cut(bits, Branches.children(branch)[child], childSize, shift - bits, low, high), high - low);
    }
}
