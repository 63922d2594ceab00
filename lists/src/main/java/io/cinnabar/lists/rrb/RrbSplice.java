package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a leaf with a longer or a shorter one, in O(log n). A node that overflows is cut in two, and its parent
 * takes both halves. It writes each new array once, where a {@link Row} would take half as long again.
 */
public final class RrbSplice {
    private final int bits;

    /** How many more elements there are afterwards. */
    private int growth;

    /** The right half of the node that was last returned, if that was cut. */
    private @Nullable Object second;

    private int secondSize;

    private RrbSplice(int bits) {
        this.bits = bits;
    }

    /** Replaces the leaf that holds an index. The elements make a leaf that is not thin, or two. */
    public static RrbTree withLeaf(RrbTree tree, int index, Object[] elements) {
        RrbSplice splice = new RrbSplice(tree.bits);
        Object root = splice.branch(tree.root, tree.size, tree.shift, index, elements);
        int size = tree.size + splice.growth;
        if (splice.second == null) {
            return new RrbTree(tree.bits, root, tree.shift, size);
        }
        int shift = tree.shift + tree.bits;
        Row halves = new Row(shift, 2).add(root, size - splice.secondSize).add(splice.second, splice.secondSize);
        return new RrbTree(tree.bits, halves.toBranch(), shift, size);
    }

    private Object leaf(int oldSize, Object[] elements) {
        growth = elements.length - oldSize;
        if (elements.length <= 1 << bits) {
            return elements;
        }
        int half = elements.length / 2;
        second = Slots.range(elements, half, elements.length);
        secondSize = elements.length - half;
        return Slots.range(elements, 0, half);
    }

    private Object branch(Object branch, int size, int shift, int index, Object[] elements) {
        Object[] children = Branches.children(branch);
        int child = Branches.childFor(branch, shift, index);
        int start = Branches.start(branch, shift, child);
        int childSize = Branches.end(branch, size, shift, child) - start;
        Object node = shift == bits
                ? leaf(childSize, elements)
                : branch(children[child], childSize, shift - bits, index - start, elements);
        int degree = children.length;
        if (second == null || degree < 1 << bits) {
            Object whole = edited(branch, size, shift, 0, degree, child, node);
            second = null;
            return whole;
        }
        int half = degree / 2;
        int halfSize = Branches.start(branch, shift, half);
        boolean inLeft = child < half;
        Object changed = edited(branch, size, shift, inLeft ? 0 : half, inLeft ? half : degree, child, node);
        Object intact = Branches.part(branch, size, shift, inLeft ? half : 0, inLeft ? degree : half);
        second = inLeft ? intact : changed;
        secondSize = size - halfSize + (inLeft ? 0 : growth);
        return inLeft ? changed : intact;
    }

    /** Returns the branch of a range of children, with a node and any {@link #second} in place of one of them. */
    private Object edited(Object branch, int size, int shift, int from, int to, int child, Object node) {
        Object[] old = Branches.children(branch);
        int added = second == null ? 0 : 1;
        int at = child - from;
        int offset = -Branches.start(branch, shift, from);
        Object[] children = Slots.range(old, from, to + added);
        int[] ends = new int[children.length];
        Branches.copyEnds(branch, shift, from, to - 1, offset, ends, 0);
        ends[to - 1 - from] = offset + Branches.end(branch, size, shift, to - 1);
        children[at] = node;
        if (second != null) {
            System.arraycopy(old, child + 1, children, at + 2, to - child - 1);
            System.arraycopy(ends, at, ends, at + 1, to - child);
            children[at + 1] = second;
            ends[at] -= secondSize;
        }
        // A loop that started at the child would end at a count that the processor cannot predict.
        for (int i = 0, by = growth; i < ends.length; i++) {
            ends[i] += by & ((at - 1 - i) >> 31);
        }
        return Branches.of(children, ends, shift);
    }
}
