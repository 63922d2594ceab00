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

    /** Adds a key, updates its value, or removes it, as the update decides. */
    public static Object put(BTree tree, Object root, Object key, @Nullable Update update) {
        if (root == BTree.EMPTY) {
            tree.order().checkComparable(key);
            Object value = Update.ifAbsent(update, key);
            return value == null ? root : Slots.entry(tree.stride(), key, value);
        }
        long ordinal = tree.order().ordinal(key);
        return asRoot(
                tree,
                root instanceof Branch branch
                        ? putInBranch(tree, branch, key, ordinal, update)
                        : putInLeaf(tree, (Object[]) root, key, ordinal, update));
    }

    /** Removes a key. */
    public static Object remove(BTree tree, Object root, Object key) {
        return root == BTree.EMPTY ? root : put(tree, root, key, Update.REMOVAL);
    }

    private static Branch putInBranch(BTree tree, Branch branch, Object key, long ordinal, @Nullable Update update) {
        int index = branch.childFor(tree.order(), key, ordinal);
        Object old = branch.children[index];
        Object child = old instanceof Branch below
                ? putInBranch(tree, below, key, ordinal, update)
                : putInLeaf(tree, (Object[]) old, key, ordinal, update);
        return child == old ? branch : withChangedChild(tree, branch, index, child);
    }

    static Object[] putInLeaf(BTree tree, Object[] leaf, Object key, long ordinal, @Nullable Update update) {
        int stride = tree.stride();
        int position = tree.order().search(leaf, 0, stride, key, ordinal);
        if (position < 0) {
            Object value = Update.ifAbsent(update, key);
            return value == null ? leaf : Slots.inserted(leaf, ~position * stride, stride, key, value);
        }
        int at = position * stride + stride - 1;
        Object value = Update.replacing(update, leaf[at]);
        if (value == null) {
            return Slots.removed(leaf, position * stride, stride);
        }
        return value == leaf[at] ? leaf : Slots.replaced(leaf, at, value);
    }

    /** Returns a root for a node that may be one over its bounds, or one under a root's. */
    static Object asRoot(BTree tree, Object node) {
        int degree = tree.degree(node);
        if (degree > tree.width()) {
            return Branch.of(tree, halves(tree, node));
        }
        return degree == 0 ? BTree.EMPTY : degree == 1 && node instanceof Branch branch ? branch.children[0] : node;
    }

    /** Returns a copy of a branch with a child that may be one over or under its bounds. */
    static Branch withChangedChild(BTree tree, Branch branch, int index, Object child) {
        long size = (long) branch.size + tree.size(child) - tree.size(branch.children[index]);
        int degree = tree.degree(child);
        return degree > tree.width() || degree < tree.minDegree()
                ? rebalanced(tree, branch, index, child, size)
                : branch.withChild(tree, index, child, size);
    }

    private static Branch rebalanced(BTree tree, Branch branch, int index, Object child, long size) {
        if (tree.degree(child) > tree.width()) {
            return branch.withChildren(tree, index, 1, halves(tree, child), size);
        }
        Object pooled =
                index == 0 ? pool(tree, child, branch.children[1]) : pool(tree, branch.children[index - 1], child);
        Object[] nodes = tree.degree(pooled) > tree.width() ? halves(tree, pooled) : new Object[] {pooled};
        return branch.withChildren(tree, Math.max(0, index - 1), 2, nodes, size);
    }

    /** Returns one node with the contents of two neighbours. */
    private static Object pool(BTree tree, Object left, Object right) {
        if (left instanceof Branch first && right instanceof Branch second) {
            return Branch.of(
                    tree,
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
