package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;

/**
 * A tree with a short buffer that stands between two of its elements, at the place of the last edit. Further edits
 * there copy the buffer alone. It goes into the tree when it is full, or when the edits move on.
 */
final class Focus extends Middle {
    /** It is not empty. */
    final RrbTree tree;

    /** How many of the tree's elements come before the buffer. */
    final int start;

    /** No longer than a leaf. An empty one still marks the place. */
    final Object[] buffer;

    /** Where the last edit ended, which is in the buffer or at an end of it. */
    final int cursor;

    Focus(RrbTree tree, int start, Object[] buffer, int cursor) {
        super(tree.bits, tree.size + buffer.length);
        this.tree = tree;
        this.start = start;
        this.buffer = buffer;
        this.cursor = cursor;
    }

    @Override
    public Object get(int index) {
        return Buffers.holds(start, buffer.length, index)
                ? buffer[index - start]
                : tree.get(Buffers.below(start, buffer.length, index));
    }

    @Override
    public Object[] chunkAt(int index) {
        if (Buffers.holds(start, buffer.length, index)) {
            return buffer;
        }
        int from = Buffers.below(start, buffer.length, index);
        RrbTree.Leaf leaf = tree.leafAt(from);
        return leaf.part(from, index < start ? start : leaf.end());
    }

    @Override
    public RrbTree settled() {
        return buffer.length == 0 ? tree : RrbSplice.spliced(tree, start, start, buffer);
    }

    @Override
    public Focus withElement(int index, Object element) {
        return Buffers.holds(start, buffer.length, index)
                ? new Focus(tree, start, Slots.replaced(buffer, index - start, element), cursor)
                : new Focus(
                        tree.withElement(Buffers.below(start, buffer.length, index), element), start, buffer, cursor);
    }

    @Override
    public Middle spliced(int from, int to, Object[] inserted) {
        int end = start + buffer.length;
        if (start <= from && to <= end && buffer.length - (to - from) + inserted.length <= width()) {
            Object[] edited = Buffers.spliced(buffer, from - start, to - start, inserted);
            return new Focus(tree, start, edited, from + inserted.length);
        }
        RrbTree whole = settled();
        if (inserted.length > 0 || from > end || to < start) {
            return whole.spliced(from, to, inserted);
        }
        // Removals are eating their way out of the buffer. It takes over the rest of the leaf that they are heading
        // for.
        boolean backwards = from < start;
        RrbTree.Leaf leaf = whole.leafAt(backwards ? from : to - 1);
        int low = backwards ? leaf.start() : from;
        int high = backwards ? to : leaf.end();
        if (size - (high - low) < minLeaf()) {
            return whole.spliced(from, to, inserted);
        }
        Object[] rest = backwards ? leaf.part(low, from) : leaf.part(to, high);
        return new Focus(RrbSplice.spliced(whole, low, high, Slots.NONE), low, rest, from);
    }
}
