package io.cinnabar.core.btree;

import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import org.jspecify.annotations.Nullable;

/**
 * Changes one entry by copying the path to it, in O(log n). A change that changes nothing returns the same root.
 *
 * <p>On the way up a node may be one over or one under its bounds; its parent mends that.
 */
public final class BTreeUpdate {
    private BTreeUpdate() {}

    /** Adds a key, or updates its value. */
    public static Object put(BTree tree, Object root, Object key, @Nullable Update update) {
        if (root == BTree.EMPTY) {
            tree.order().checkComparable(key);
        }
        return asRoot(tree, putBelow(tree, root, key, update));
    }

    /** Removes a key. */
    public static Object remove(BTree tree, Object root, Object key) {
        Object node = removeBelow(tree, root, key);
        if (node instanceof Branch branch) {
            return branch.children.length == 1 ? branch.children[0] : branch;
        }
        return tree.size(node) == 0 ? BTree.EMPTY : node;
    }

    private static Object putBelow(BTree tree, Object node, Object key, @Nullable Update update) {
        if (!(node instanceof Branch branch)) {
            return putInLeaf(tree, (Object[]) node, key, update);
        }
        int index = branch.childFor(tree.order(), key);
        Object old = branch.children[index];
        Object child = putBelow(tree, old, key, update);
        return child == old ? branch : withGrownChild(tree, branch, index, child);
    }

    /** Returns a root for a node that may be one over its bounds. */
    static Object asRoot(BTree tree, Object node) {
        return tree.degree(node) > tree.width() ? Branch.of(tree, halves(tree, node)) : node;
    }

    /** Returns a copy of a branch with a child that may be one over its bounds. */
    static Branch withGrownChild(BTree tree, Branch branch, int index, Object child) {
        long size = (long) branch.size + tree.size(child) - tree.size(branch.children[index]);
        return tree.degree(child) > tree.width()
                ? branch.withChildren(index, 1, halves(tree, child), size)
                : branch.withChild(index, child, size);
    }

    static Object[] putInLeaf(BTree tree, Object[] leaf, Object key, @Nullable Update update) {
        int stride = tree.stride();
        int position = tree.order().search(leaf, 0, stride, key);
        if (position < 0) {
            Object value = Update.ifAbsent(update, key);
            return value == null ? leaf : Slots.inserted(leaf, ~position * stride, stride, key, value);
        }
        int at = position * stride + stride - 1;
        Object value = Update.ifPresent(update, leaf[at]);
        return value == leaf[at] ? leaf : Slots.replaced(leaf, at, value);
    }

    private static Object removeBelow(BTree tree, Object node, Object key) {
        if (!(node instanceof Branch branch)) {
            Object[] leaf = (Object[]) node;
            int position = tree.order().search(leaf, 0, tree.stride(), key);
            return position < 0 ? leaf : Slots.removed(leaf, position * tree.stride(), tree.stride());
        }
        int index = branch.childFor(tree.order(), key);
        Object old = branch.children[index];
        Object child = removeBelow(tree, old, key);
        if (child == old) {
            return branch;
        }
        if (tree.degree(child) >= tree.minDegree()) {
            return branch.withChild(index, child, branch.size - 1);
        }
        Object pooled = index == 0 ? pool(child, branch.children[1]) : pool(branch.children[index - 1], child);
        Object[] nodes = tree.degree(pooled) > tree.width() ? halves(tree, pooled) : new Object[] {pooled};
        return branch.withChildren(Math.max(0, index - 1), 2, nodes, branch.size - 1);
    }

    /** Returns one node with the contents of two neighbours. */
    private static Object pool(Object left, Object right) {
        if (left instanceof Branch first && right instanceof Branch second) {
            return new Branch(
                    Slots.concat(first.keys, second.keys),
                    Slots.concat(first.children, second.children),
                    first.size + second.size);
        }
        return Slots.concat((Object[]) left, (Object[]) right);
    }

    /** Returns two nodes with the contents of one. */
    private static Object[] halves(BTree tree, Object node) {
        int half = tree.degree(node) / 2;
        if (node instanceof Branch branch) {
            Object[] children = branch.children;
            return new Object[] {
                Branch.of(tree, Slots.range(children, 0, half)),
                Branch.of(tree, Slots.range(children, half, children.length))
            };
        }
        Object[] leaf = (Object[]) node;
        int middle = half * tree.stride();
        return new Object[] {Slots.range(leaf, 0, middle), Slots.range(leaf, middle, leaf.length)};
    }
}
