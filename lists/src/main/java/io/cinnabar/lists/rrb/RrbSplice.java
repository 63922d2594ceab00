package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Replaces some neighbouring leaves with one or two, in O(log n). Usually they have one parent, and one path is copied:
 * a node that overflows is cut in two, and its parent takes both halves. It writes each new array once, where a
 * {@link Row} would take half as long again.
 */
final class RrbSplice {
    private final int bits;
    private final Object[] elements;

    /** How many more elements there are afterwards. */
    private final int growth;

    /** The right half of the node that was last returned, if that was cut. */
    private @Nullable Object second;

    private int secondSize;

    private RrbSplice(int bits, Object[] elements, int growth) {
        this.bits = bits;
        this.elements = elements;
        this.growth = growth;
    }

    /** Replaces the leaves from {@code from} up to {@code to}. The elements make a leaf that is not thin, or two. */
    static RrbTree withLeaves(RrbTree tree, int from, int to, Object[] elements) {
        RrbSplice splice = new RrbSplice(tree.bits, elements, elements.length - (to - from));
        Object root = splice.branch(tree.root, tree.size, tree.shift, from, to);
        if (root == null) {
            return rejoined(tree, from, to, elements);
        }
        int size = tree.size + splice.growth;
        if (splice.second == null) {
            return new RrbTree(tree.bits, root, tree.shift, size);
        }
        int shift = tree.shift + tree.bits;
        Row halves = new Row(shift, 2).add(root, size - splice.secondSize).add(splice.second, splice.secondSize);
        return new RrbTree(tree.bits, halves.toBranch(), shift, size);
    }

    /** Replaces the first of the leaves, which never fails, and cuts the others out. The join mends what is thin. */
    private static RrbTree rejoined(RrbTree tree, int from, int to, Object[] elements) {
        int firstEnd = tree.leafAt(from).end();
        RrbTree left = withLeaves(RrbSlice.slice(tree, 0, firstEnd), from, firstEnd, elements);
        return to == tree.size ? left : RrbJoin.join(left, Slots.NONE, RrbSlice.slice(tree, to, tree.size));
    }

    /** Returns null if the leaves have different parents, or if theirs would be thin without all but one of them. */
    private @Nullable Object branch(Object branch, int size, int shift, int from, int to) {
        Object[] children = Branches.children(branch);
        int degree = children.length;
        int child = Branches.childFor(branch, shift, from);
        int start = Branches.start(branch, shift, child);
        int end = Branches.end(branch, size, shift, child);
        if (to > end) {
            return shift > bits || to > size ? null : withoutLeaves(branch, size, child, to);
        }
        Object node =
                shift == bits ? leaf() : branch(children[child], end - start, shift - bits, from - start, to - start);
        if (node == null) {
            return null;
        }
        if (second == null && branch instanceof Relaxed relaxed) {
            return Branches.of(
                    Slots.replaced(children, child, node), grown(relaxed.ends().clone(), child), shift);
        }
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

    private Object leaf() {
        if (elements.length <= 1 << bits) {
            return elements;
        }
        int half = elements.length / 2;
        second = Slots.range(elements, half, elements.length);
        secondSize = elements.length - half;
        return Slots.range(elements, 0, half);
    }

    /** Replaces two leaves or more, so their parent cannot overflow. Returns null if it might become thin. */
    private @Nullable Object withoutLeaves(Object parent, int size, int first, int to) {
        int degree = Branches.degree(parent);
        int next = Branches.childFor(parent, bits, to - 1) + 1;
        int others = degree - (next - first);
        if (others + 1 < Branches.minDegree(bits)) {
            return null;
        }
        Row leaves = Row.ofLeaves(elements, bits);
        return new Row(bits, others + leaves.count())
                .addChildren(parent, size, 0, first)
                .addNodes(leaves, 0, leaves.count())
                .addChildren(parent, size, next, degree)
                .toBranch();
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
        return Branches.of(children, grown(ends, at), shift);
    }

    /** Adds the growth to a new table, from a child on. */
    private int[] grown(int[] ends, int child) {
        for (int i = child; i < ends.length; i++) {
            ends[i] += growth;
        }
        return ends;
    }
}
