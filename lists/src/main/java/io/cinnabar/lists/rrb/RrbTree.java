package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;
import org.jspecify.annotations.Nullable;

/** A tree: its root, and what the root does not know of itself. */
public final class RrbTree extends Middle {
    /** The {@link #bits} of every list. Tests make narrower trees, which are deep at small sizes. */
    public static final int BITS = 5;

    /** The one empty tree of the usual width. */
    public static final RrbTree EMPTY = new RrbTree(BITS, Slots.NONE, BITS, 0);

    private static final int MASK = (1 << BITS) - 1;

    /** Always a branch, which in the empty tree has no children. */
    final Object root;

    final int shift;

    /** The root again, if {@link #get} can take its short way. The field is free: it fills the object's padding. */
    private final Object @Nullable [] top;

    /** A leaf, with the index of its first element. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Leaf(Object[] elements, int start) {
        /** Returns the index after its last element. */
        public int end() {
            return start + elements.length;
        }

        /** Returns those of its elements that lie between two indexes of the tree. */
        public Object[] part(int from, int to) {
            return Buffers.part(elements, from - start, to - start);
        }
    }

    RrbTree(int bits, Object root, int shift, int size) {
        super(bits, size);
        this.root = root;
        this.shift = shift;
        top = bits == BITS && shift <= 3 * BITS && root instanceof Object[] strict ? strict : null;
    }

    /** O(1). Returns the empty tree whose nodes are 2<sup>bits</sup> wide. */
    public static RrbTree empty(int bits) {
        return bits == BITS ? EMPTY : new RrbTree(bits, Slots.NONE, bits, 0);
    }

    /** Returns the tree under a branch, less the levels that hold too little to be needed. */
    static RrbTree of(int bits, Object branch, int branchShift, int size) {
        Object root = branch;
        int shift = branchShift;
        for (; shift > bits && Branches.degree(root) <= 2; shift -= bits) {
            Object[] children = Branches.children(root);
            if (children.length == 1) {
                root = children[0];
                continue;
            }
            int left = Branches.degree(children[0]);
            int right = Branches.degree(children[1]);
            if (left + right > 1 << bits) {
                break;
            }
            int leftSize = Branches.start(root, shift, 1);
            root = new Row(shift - bits, left + right)
                    .addChildren(children[0], leftSize, 0, left)
                    .addChildren(children[1], size - leftSize, 0, right)
                    .toBranch();
        }
        return new RrbTree(bits, root, shift, size);
    }

    /** Returns the tree of the one, two or three branches in a row, which have the given shift. */
    static RrbTree of(int bits, Row branches, int shift) {
        return branches.count() == 1
                ? of(bits, branches.first(), shift, branches.size())
                : of(bits, branches.toBranch(), shift + bits, branches.size());
    }

    /** O(n). Returns the tree of another's width with the first {@code count} elements, which fill some leaves. */
    public static RrbTree load(Middle like, Object[] elements, int count) {
        int bits = like.bits;
        if (count == 0) {
            return empty(bits);
        }
        Object[] level = elements;
        int length = count;
        int levelShift = 0;
        do {
            Object[] nodes = new Object[((length - 1) >> bits) + 1];
            for (int i = 0; i < nodes.length; i++) {
                nodes[i] = Slots.range(level, i << bits, (int) Math.min(length, (i + 1L) << bits));
            }
            level = nodes;
            length = nodes.length;
            levelShift += bits;
        } while (length > like.width());
        return new RrbTree(bits, level, levelShift, count);
    }

    @Override
    public Object get(int index) {
        if (top != null) {
            // With constant shifts and no loop, a lookup takes half the time.
            Object[] node = shift == 3 * BITS ? (Object[]) top[index >>> (3 * BITS)] : top;
            node = shift >= 2 * BITS ? (Object[]) node[(index >>> (2 * BITS)) & MASK] : node;
            return ((Object[]) node[(index >>> BITS) & MASK])[index & MASK];
        }
        Leaf leaf = leafAt(index);
        return leaf.elements()[index - leaf.start()];
    }

    @Override
    public Object[] chunkAt(int index) {
        return leafAt(index).elements();
    }

    @Override
    public RrbTree settled() {
        return this;
    }

    @Override
    public RrbTree withElement(int index, Object element) {
        return RrbEdit.withElement(this, index, element);
    }

    @Override
    public Middle spliced(int from, int to, Object[] inserted) {
        RrbTree rest = from == to ? this : RrbSplice.spliced(this, from, to, Slots.NONE);
        return new Focus(rest, from, inserted, from + inserted.length);
    }

    /** O(log n). Returns the leaf that holds an index. */
    public Leaf leafAt(int index) {
        Object node = root;
        int level = shift;
        int rest = index;
        for (; node instanceof Relaxed relaxed; level -= bits) {
            int child = relaxed.childFor(level, rest);
            rest -= relaxed.start(child);
            node = relaxed.children()[child];
        }
        Object[] strict = (Object[]) node;
        for (; level > 0; level -= bits) {
            strict = (Object[]) strict[(rest >>> level) & (width() - 1)];
        }
        return new Leaf(strict, index - (rest & (width() - 1)));
    }
}
