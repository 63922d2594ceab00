package io.cinnabar.core.btree;

import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import org.jspecify.annotations.Nullable;

/** Finds entries by key and by index, in O(log n) and without allocating. */
public final class BTreeSearch {
    private BTreeSearch() {}

    /** Returns the value of a key, or null. */
    public static @Nullable Object find(BTree tree, Object root, Object key) {
        Order order = tree.order();
        long ordinal = order.ordinal(key);
        Object node = root;
        while (node instanceof Branch branch) {
            node = branch.children[branch.childFor(order, key, ordinal)];
        }
        Object[] leaf = (Object[]) node;
        int stride = tree.stride();
        int position = order.search(leaf, 0, stride, key, ordinal);
        return position < 0 ? null : leaf[position * stride + stride - 1];
    }

    /** Returns the index of a key or, if it is absent, the complement of the index that it would have. */
    public static int position(BTree tree, Object root, Object key) {
        long ordinal = tree.order().ordinal(key);
        int before = 0;
        Object node = root;
        while (node instanceof Branch branch) {
            int index = branch.childFor(tree.order(), key, ordinal);
            for (int i = 0; i < index; i++) {
                before += tree.size(branch.children[i]);
            }
            node = branch.children[index];
        }
        int position = tree.order().search((Object[]) node, 0, tree.stride(), key, ordinal);
        return position >= 0 ? before + position : ~(before + ~position);
    }

    /** Returns the key at an index that is in bounds. */
    public static Object keyAt(BTree tree, Object root, int index) {
        int rest = index;
        Object node = root;
        while (node instanceof Branch branch) {
            int i = 0;
            while (rest >= tree.size(branch.children[i])) {
                rest -= tree.size(branch.children[i++]);
            }
            node = branch.children[i];
        }
        return ((Object[]) node)[rest * tree.stride()];
    }

    /** Returns the wanted neighbour of a key, or null. */
    public static @Nullable Object neighbour(BTree tree, Object root, Object key, Neighbour wanted) {
        long ordinal = tree.order().ordinal(key);
        Object beside = null; // The nearest subtree that the descent has passed on the wanted side.
        Object node = root;
        while (node instanceof Branch branch) {
            int index = branch.childFor(tree.order(), key, ordinal);
            int next = wanted.below ? index - 1 : index + 1;
            if (next >= 0 && next < branch.children.length) {
                beside = branch.children[next];
            }
            node = branch.children[index];
        }
        Object[] leaf = (Object[]) node;
        int index = wanted.index(tree.order().search(leaf, 0, tree.stride(), key, ordinal));
        if (index >= 0 && index < tree.entries(leaf)) {
            return leaf[index * tree.stride()];
        }
        if (beside == null) {
            return null;
        }
        return wanted.below ? tree.lastKey(beside) : BTree.firstKey(beside);
    }
}
