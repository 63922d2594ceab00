package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a range of a tree with a few elements, in O(log n). Usually the range lies under one parent of leaves, and
 * one path is copied: a node that overflows is cut in two, and its parent takes both halves. It writes each new array
 * once, where a {@link Row} would take half as long again.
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

    /**
     * Inserts up to a leaf's worth of elements into a tree that is not empty, or removes a range. At least enough for a
     * leaf remains.
     */
    static RrbTree spliced(RrbTree tree, int from, int to, Object[] inserted) {
        RrbTree edited = alongOnePath(tree, from, to, inserted);
        if (edited != null) {
            return edited;
        }
        RrbTree.Leaf first = tree.leafAt(from);
        RrbTree.Leaf last = tree.leafAt(to - 1);
        Object[] rest = Buffers.concat(first.part(0, from), last.part(to, tree.size));
        if (rest.length >= tree.minLeaf()) {
            return rejoined(tree, first.start(), last.end(), rest);
        }
        if (first.start() > 0) {
            RrbTree.Leaf before = tree.leafAt(first.start() - 1);
            return withLeaves(tree, before.start(), last.end(), Buffers.concat(before.elements(), rest));
        }
        RrbTree.Leaf after = tree.leafAt(last.end());
        return withLeaves(tree, 0, after.end(), Buffers.concat(rest, after.elements()));
    }

    /** Replaces the leaves from {@code from} up to {@code to}. The elements make a leaf that is not thin, or two. */
    static RrbTree withLeaves(RrbTree tree, int from, int to, Object[] elements) {
        RrbTree edited = alongOnePath(tree, from, to, elements);
        return edited != null ? edited : rejoined(tree, from, to, elements);
    }

    /** Returns null if the range lies under several parents of leaves, or if a node might come out thin. */
    private static @Nullable RrbTree alongOnePath(RrbTree tree, int from, int to, Object[] elements) {
        RrbSplice splice = new RrbSplice(tree.bits, elements, elements.length - (to - from));
        Object root = splice.branch(tree.root, tree.size, tree.shift, from, to);
        if (root == null) {
            return null;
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

    private @Nullable Object branch(Object branch, int size, int shift, int from, int to) {
        Object[] children = Branches.children(branch);
        int degree = children.length;
        int child = Branches.childFor(branch, shift, Math.min(from, size - 1));
        int start = Branches.start(branch, shift, child);
        int end = Branches.end(branch, size, shift, child);
        if (to > end) {
            return shift > bits || to > size ? null : acrossLeaves(branch, size, child, from, to);
        }
        Object node = shift == bits
                ? leaf((Object[]) children[child], from - start, to - start)
                : branch(children[child], end - start, shift - bits, from - start, to - start);
        if (node == null) {
            return null;
        }
        if (second == null && branch instanceof Relaxed relaxed) {
            return marked(Slots.replaced(children, child, node), relaxed.ends(), new int[degree], child, shift);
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

    private @Nullable Object leaf(Object[] old, int from, int to) {
        int length = old.length + growth;
        if (length < Branches.minDegree(bits)) {
            return null;
        }
        Object[] leaf = Buffers.spliced(old, from, to, elements);
        if (length <= 1 << bits) {
            return leaf;
        }
        second = Slots.range(leaf, length / 2, length);
        secondSize = length - (length / 2);
        return Slots.range(leaf, 0, length / 2);
    }

    /** Two leaves or more become one or two, so their parent cannot overflow. */
    private @Nullable Object acrossLeaves(Object parent, int size, int first, int from, int to) {
        Object[] old = Branches.children(parent);
        int degree = old.length;
        int next = Branches.childFor(parent, bits, to - 1) + 1;
        int others = degree - (next - first);
        Object[] before = Buffers.part((Object[]) old[first], 0, from - Branches.start(parent, bits, first));
        Object[] after =
                Buffers.part((Object[]) old[next - 1], to - Branches.start(parent, bits, next - 1), Integer.MAX_VALUE);
        if (Math.min(others + 1, before.length + elements.length + after.length) < Branches.minDegree(bits)) {
            return null;
        }
        Row leaves = Row.ofLeaves(Buffers.concat(Buffers.concat(before, elements), after), bits);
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
        return marked(children, ends, ends, at, shift);
    }

    /** Returns a branch whose table is another with the growth added from a child on. The two may be one array. */
    private Object marked(Object[] children, int[] old, int[] ends, int child, int shift) {
        int by = growth;
        int grain = Relaxed.grainFor(old[old.length - 1] + by);
        long marks = 0;
        // A loop that started at the child would end at a count that the processor cannot predict.
        for (int i = 0; i < ends.length; i++) {
            int end = old[i] + (by & ((child - 1 - i) >> 31));
            ends[i] = end;
            marks |= Relaxed.mark(end, grain);
        }
        return Branches.canBeStrict(children, ends, shift) ? children : new Relaxed(children, ends, marks, grain);
    }
}
