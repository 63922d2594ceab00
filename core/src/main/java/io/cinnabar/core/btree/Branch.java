package io.cinnabar.core.btree;

import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Slots;

/** An inner node. */
final class Branch {
    /**
     * {@code keys[i]} is the very object that is the smallest key under {@code children[i]}, so a key that was removed
     * is never kept reachable. Versions share this array for as long as those keys stay.
     */
    final Object[] keys;

    /** All branches, or all leaves. There are at least two. */
    final Object[] children;

    /** The entries under this node. A count for each child would quicken rank, but every update would copy it. */
    final int size;

    Branch(Object[] keys, Object[] children, long size) {
        this.keys = keys;
        this.children = children;
        this.size = Errors.checkSize(size);
    }

    static Branch of(BTree tree, Object[] children) {
        long size = 0;
        for (Object child : children) {
            size += tree.size(child);
        }
        return new Branch(firstKeys(children), children, size);
    }

    /** Returns the index of the only child that could hold the key. */
    int childFor(Order order, Object key) {
        return childFor(order, key, order.ordinal(key));
    }

    int childFor(Order order, Object key, long ordinal) {
        int position = order.search(keys, 1, 1, key, ordinal);
        return position >= 0 ? position : ~position - 1;
    }

    Branch withChild(int index, Object child, long newSize) {
        Object first = BTree.firstKey(child);
        Object[] newKeys = first == keys[index] ? keys : Slots.replaced(keys, index, first);
        return new Branch(newKeys, Slots.replaced(children, index, child), newSize);
    }

    /** Returns this branch with {@code nodes} in place of {@code count} children. */
    Branch withChildren(int index, int count, Object[] nodes, long newSize) {
        return new Branch(
                Slots.spliced(keys, index, count, firstKeys(nodes)),
                Slots.spliced(children, index, count, nodes),
                newSize);
    }

    private static Object[] firstKeys(Object[] nodes) {
        Object[] keys = new Object[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            keys[i] = BTree.firstKey(nodes[i]);
        }
        return keys;
    }
}
