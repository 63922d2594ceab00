package io.cinnabar.core.btree;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.iteration.KeyIterator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks the keys in either direction, in O(1) a step on average. */
public final class BTreeIterator<E> extends KeyIterator<E> {
    // The cursor is a separate object so that the JIT can keep this one in registers. A tree of one leaf has none.
    private final @Nullable Cursor cursor;
    private final int slot;
    private final int step;
    private Object[] leaf;
    private int at;

    private BTreeIterator(BTree tree, Object root, int index, int slot, int step) {
        Cursor path = root instanceof Branch ? new Cursor(root) : null;
        this.at = (path == null ? index : path.seek(tree, index)) * tree.stride() + slot;
        this.leaf = (Object[]) (path == null ? root : path.node);
        this.cursor = path;
        this.slot = slot;
        this.step = step;
    }

    /** Starts at an index, which is in bounds or 0, and goes up. */
    public static <E> KeyIterator<E> ascending(BTree tree, Object root, int from) {
        return new BTreeIterator<>(tree, root, from, 0, tree.stride());
    }

    /** Walks the values instead, in the ascending order of their keys. */
    public static <V> Iterator<V> values(BTree tree, Object root) {
        return new BTreeIterator<>(tree, root, 0, tree.stride() - 1, tree.stride());
    }

    /** Starts at the greatest key and goes down. */
    public static <E> KeyIterator<E> descending(BTree tree, Object root) {
        return new BTreeIterator<>(tree, root, tree.size(root) - 1, 0, -tree.stride());
    }

    @Override
    public boolean hasNext() {
        if (at >= 0 && at < leaf.length) {
            return true;
        }
        if (cursor == null) {
            return false;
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
