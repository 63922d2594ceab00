package io.cinnabar.core.btree;

import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.keys.Signposts;
import io.cinnabar.core.nodes.Slots;
import org.jspecify.annotations.Nullable;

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

    /** Those of {@link #keys}, if they have any. Eight bytes a key would double a set, so leaves have none. */
    final @Nullable Signposts signposts;

    Branch(Object[] keys, Object[] children, long size, @Nullable Signposts signposts) {
        this.keys = keys;
        this.children = children;
        this.size = Errors.checkSize(size);
        this.signposts = signposts;
    }

    static Branch of(BTree tree, Object[] children) {
        long size = 0;
        for (Object child : children) {
            size += tree.size(child);
        }
        return of(tree, firstKeys(children), children, size);
    }

    static Branch of(BTree tree, Object[] keys, Object[] children, long size) {
        return new Branch(keys, children, size, Signposts.of(tree.order(), keys));
    }

    /** Returns the index of the only child that could hold the key. */
    int childFor(Order order, Object key, long ordinal) {
        int index = signposts == null ? -1 : signposts.floor(keys, key, ordinal);
        if (index >= 0) {
            return index;
        }
        int position = order.search(keys, 1, 1, key, ordinal);
        return position >= 0 ? position : ~position - 1;
    }

    /** Returns a branch of other children that start with the same keys. */
    Branch withSameKeys(Object[] newChildren, long newSize) {
        return new Branch(keys, newChildren, newSize, signposts);
    }

    Branch withChild(BTree tree, int index, Object child, long newSize) {
        Object first = BTree.firstKey(child);
        Object[] newChildren = Slots.replaced(children, index, child);
        if (first == keys[index]) {
            return withSameKeys(newChildren, newSize);
        }
        Object[] newKeys = Slots.replaced(keys, index, first);
        return index == 0
                ? new Branch(newKeys, newChildren, newSize, signposts)
                : of(tree, newKeys, newChildren, newSize);
    }

    /** Returns this branch with {@code nodes} in place of {@code count} children. */
    Branch withChildren(BTree tree, int index, int count, Object[] nodes, long newSize) {
        return of(
                tree,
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
