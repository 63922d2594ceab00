package io.cinnabar.core.btree;

import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Slots;

/**
 * What the trees of one container and all its versions have in common, and the facts about a node that depend on it.
 *
 * @param order the order of the keys
 * @param stride the slots that an entry takes: 1 in a set, 2 in a map
 * @param width the most entries in a leaf, and the most children of a branch; even, and at least 4
 */
public record BTree(Order order, int stride, int width) {
    /** The empty tree. */
    public static final Object EMPTY = Slots.NONE;

    static final int WIDTH = 32;

    /** Returns the form of a set's tree. */
    public static BTree ofKeys(Order order) {
        return new BTree(order, 1, WIDTH);
    }

    /** Returns the form of a map's tree. */
    public static BTree ofPairs(Order order) {
        return new BTree(order, 2, WIDTH);
    }

    /** O(1). Returns the number of entries under a node. */
    public int size(Object node) {
        return node instanceof Branch branch ? branch.size : entries((Object[]) node);
    }

    /** O(n). Returns the tree of entries that are in strictly ascending order. */
    public Object load(Object[] entries) {
        if (entries(entries) <= width) {
            return entries.length == 0 ? EMPTY : Slots.range(entries, 0, entries.length);
        }
        Assembler out = new Assembler(this);
        out.addEntries(entries, 0, entries.length);
        return out.finish();
    }

    /** O(1). Returns the smallest key under a node that is not empty. */
    public static Object firstKey(Object node) {
        return node instanceof Branch branch ? branch.keys[0] : ((Object[]) node)[0];
    }

    /** O(log n). Returns the greatest key under a node that is not empty. */
    public Object lastKey(Object node) {
        Object last = node;
        while (last instanceof Branch branch) {
            last = branch.children[branch.children.length - 1];
        }
        Object[] leaf = (Object[]) last;
        return leaf[leaf.length - stride];
    }

    int entries(Object[] leaf) {
        return leaf.length >> (stride - 1);
    }

    /** Returns the number of a leaf's entries, or of a branch's children. */
    int degree(Object node) {
        return node instanceof Branch branch ? branch.children.length : entries((Object[]) node);
    }

    int minDegree() {
        return width / 2;
    }

    /** Returns the number of branches above each leaf. */
    static int height(Object node) {
        int height = 0;
        for (Object first = node; first instanceof Branch branch; first = branch.children[0]) {
            height++;
        }
        return height;
    }
}
