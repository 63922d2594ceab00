package io.cinnabar.core.jointree;

import io.cinnabar.core.iteration.ReadOnlyIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks the nodes of a red-black tree in either direction, in O(1) a step on average. */
final class RedBlackIterator extends ReadOnlyIterator<Object> {
    private final boolean descends;
    private final RedBlackNode[] pending;
    private int depth;

    RedBlackIterator(@Nullable RedBlackNode tree, boolean descends) {
        this.descends = descends;
        this.pending = new RedBlackNode[2 * RedBlack.blackHeight(tree) + 1];
        enter(tree);
    }

    @Override
    public boolean hasNext() {
        return depth > 0;
    }

    @Override
    public Object next() {
        if (depth == 0) {
            throw new NoSuchElementException();
        }
        RedBlackNode node = pending[--depth];
        enter(descends ? node.left : node.right);
        return node;
    }

    private void enter(@Nullable RedBlackNode tree) {
        for (RedBlackNode node = tree; node != null; node = descends ? node.right : node.left) {
            pending[depth++] = node;
        }
    }
}
