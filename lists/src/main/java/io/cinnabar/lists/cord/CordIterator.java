package io.cinnabar.lists.cord;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.core.nodes.Slots;
import java.util.Arrays;
import java.util.NoSuchElementException;

/** Walks a cord in O(n), with its stack on the heap. */
public final class CordIterator<E> extends ReadOnlyIterator<E> {
    /** The subtrees that are still to come, the next one last. */
    private Object[] pending = new Object[16];

    private int depth;
    private Object[] chunk = Slots.NONE;
    private int at;

    public CordIterator(Object root) {
        if (root != CordTree.EMPTY) {
            pending[depth++] = root;
        }
    }

    @Override
    public boolean hasNext() {
        return at < chunk.length || depth > 0;
    }

    @Override
    public E next() {
        if (at < chunk.length) {
            return Elements.cast(chunk[at++]);
        }
        if (depth == 0) {
            throw new NoSuchElementException();
        }
        Object node = pending[--depth];
        for (; node instanceof CordTree.Join join; node = join.left) {
            if (depth == pending.length) {
                pending = Arrays.copyOf(pending, 2 * depth);
            }
            pending[depth++] = join.right;
        }
        if (node instanceof CordTree.Chunk next) {
            chunk = next.elements;
            at = 1;
            return Elements.cast(chunk[0]);
        }
        return Elements.cast(node);
    }
}
