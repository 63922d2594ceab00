package io.cinnabar.core.btree;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.iteration.KeyIterator;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Walks the keys in either direction, in O(1) a step on average. */
public final class BTreeIterator<E> extends KeyIterator<E> {
    // The cursor is a separate object so that the JIT can keep this one in registers.
    private final Cursor cursor;
    private final int slot;
    private final int step;
    private Object[] leaf;
    private int at;

    private BTreeIterator(Cursor cursor, int entry, int slot, int step) {
        this.cursor = cursor;
        this.step = step;
        this.leaf = (Object[]) cursor.node;
        this.slot = slot;
        this.at = entry * Math.abs(step) + slot;
    }

    /** Starts at an index, which is in bounds or 0, and goes up. */
    public static <E> KeyIterator<E> ascending(BTree tree, Object root, int from) {
        Cursor cursor = new Cursor(root);
        return new BTreeIterator<>(cursor, cursor.seek(tree, from), 0, tree.stride());
    }

    /** Walks the values instead, in the ascending order of their keys. */
    public static <V> Iterator<V> values(BTree tree, Object root) {
        Cursor cursor = new Cursor(root);
        return new BTreeIterator<>(cursor, cursor.seek(tree, 0), tree.stride() - 1, tree.stride());
    }

    /** Starts at the greatest key and goes down. */
    public static <E> KeyIterator<E> descending(BTree tree, Object root) {
        Cursor cursor = new Cursor(root);
        return new BTreeIterator<>(cursor, cursor.seek(tree, tree.size(root) - 1), 0, -tree.stride());
    }

    @Override
    public boolean hasNext() {
        if (at >= 0 && at < leaf.length) {
            return true;
        }
        leaf = cursor.nextLeaf(Integer.signum(step));
        at = (step > 0 ? 0 : leaf.length + step) + slot;
        return leaf.length > 0;
    }

    @Override
    public E next() {
        // A test of its own, which never fails after hasNext, keeps the JIT from inlining the refill twice.
        if ((at < 0 || at >= leaf.length) && !hasNext()) {
            throw new NoSuchElementException();
        }
        Object key = leaf[at];
        at += step;
        return Elements.cast(key);
    }

    @Override
    public Object value() {
        return leaf[step > 0 ? at - 1 : at - 2 * step - 1];
    }
}
