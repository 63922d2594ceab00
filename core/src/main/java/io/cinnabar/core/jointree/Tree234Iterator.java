package io.cinnabar.core.jointree;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.core.iteration.TreeSpliterator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks the items of a 2-3-4 tree in either direction, in O(1) a step on average. */
public final class Tree234Iterator<E> extends ReadOnlyIterator<E> {
    private final boolean descends;

    /** The ancestors with items still to come, and the index of the next item in each. */
    private final Node234[] pending;

    private final int[] indexes;
    private int depth;

    /** O(log n). */
    public Tree234Iterator(@Nullable Node234 tree, boolean descends) {
        this.descends = descends;
        this.pending = new Node234[Tree234.height(tree)];
        this.indexes = new int[pending.length];
        enter(tree);
    }

    /** Returns the items of a tree, ascending, in the form that a spliterator divides. */
    public static <E> TreeSpliterator.Piece<E> piece(@Nullable Node234 tree) {
        return new Subtree<>(tree);
    }

    @Override
    public boolean hasNext() {
        return depth > 0;
    }

    @Override
    public E next() {
        if (depth == 0) {
            throw new NoSuchElementException();
        }
        Node234 node = pending[depth - 1];
        int index = indexes[depth - 1];
        int following = descends ? index - 1 : index + 1;
        if (following >= 0 && following < node.items()) {
            indexes[depth - 1] = following;
        } else {
            depth--;
        }
        enter(node.child(descends ? index : following));
        return Elements.cast(node.item(index));
    }

    private void enter(@Nullable Node234 tree) {
        for (Node234 node = tree; node != null; node = descends ? node.child(node.items()) : node.child0) {
            pending[depth] = node;
            indexes[depth++] = descends ? node.items() - 1 : 0;
        }
    }

    private record Subtree<E>(@Nullable Node234 node) implements TreeSpliterator.Piece<E> {
        @Override
        public Iterator<E> iterator() {
            return new Tree234Iterator<>(node, false);
        }

        @Override
        public List<TreeSpliterator.Piece<E>> parts() {
            if (node == null || (node.child0 == null && node.items() == 1)) {
                return List.of(this);
            }
            List<TreeSpliterator.Piece<E>> parts = new ArrayList<>();
            for (int i = 0; i <= node.items(); i++) {
                if (node.child0 != null) {
                    parts.add(new Subtree<>(node.child(i)));
                }
                if (i < node.items()) {
                    parts.add(new Subtree<>(new Node234(null, node.item(i), null)));
                }
            }
            return parts;
        }
    }
}
