package io.cinnabar.core.btree;

import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Slots;

/** Merges two leaves until one of them ends. Its fields describe the latest run. */
final class LeafMerge {
    private final BTree tree;
    private final Merge merge;

    /** The entries that were kept, in the first {@link #kept} slots. */
    Object[] merged = Slots.NONE;

    int kept;

    /** The first slot of each leaf that was not read. */
    int leftEnd;

    int rightEnd;
    boolean differsFromLeft;

    LeafMerge(BTree tree, Merge merge) {
        this.tree = tree;
        this.merge = merge;
    }

    /** Merges two trees that are one leaf each, which takes no cursors and no assembler. */
    static Object whole(BTree tree, Object[] left, Object[] right, Merge merge) {
        LeafMerge leaves = new LeafMerge(tree, merge);
        leaves.run(left, 0, right, 0);
        boolean leftRemains = leaves.leftEnd < left.length;
        Object[] longer = leftRemains ? left : right;
        int from = leftRemains ? leaves.leftEnd : leaves.rightEnd;
        int rest = merge.keeps(leftRemains, !leftRemains) ? longer.length - from : 0;
        if (!leaves.differsFromLeft && leftRemains == (rest > 0)) {
            return left;
        }
        Object[] entries = Slots.range(leaves.merged, 0, leaves.kept + rest);
        System.arraycopy(longer, from, entries, leaves.kept, rest);
        return entries.length > 0 && tree.entries(entries) <= tree.width() ? entries : tree.load(entries);
    }

    void run(Object[] a, int fromA, Object[] b, int fromB) {
        Order order = tree.order();
        int stride = tree.stride();
        boolean keepsLeft = merge.keepsLeft();
        boolean keepsRight = merge.keepsRight();
        if (merged.length < a.length + b.length) {
            merged = new Object[a.length + b.length];
        }
        Object[] result = merged;
        int i = fromA;
        int j = fromB;
        int used = 0;
        boolean differs = false;
        while (i < a.length && j < b.length) {
            int side = order.compare(a[i], b[j]);
            if (side < 0) {
                if (keepsLeft) {
                    Slots.setEntry(result, used, stride, a[i], a[i + stride - 1]);
                    used += stride;
                }
                differs |= !keepsLeft;
                i += stride;
            } else if (side > 0) {
                if (keepsRight) {
                    Slots.setEntry(result, used, stride, b[j], b[j + stride - 1]);
                    used += stride;
                }
                differs |= keepsRight;
                j += stride;
            } else {
                Object value = merge.resolve(a[i + stride - 1], b[j + stride - 1]);
                if (value != null) {
                    Slots.setEntry(result, used, stride, a[i], value);
                    used += stride;
                }
                differs |= value != a[i + stride - 1];
                i += stride;
                j += stride;
            }
        }
        kept = used;
        leftEnd = i;
        rightEnd = j;
        differsFromLeft = differs;
    }
}
