package io.cinnabar.core.jointree;

import static io.cinnabar.core.jointree.RedBlackNode.isRed;
import static java.util.Objects.requireNonNull;

import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Update;
import java.util.Iterator;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A red-black tree of pairs. No red node has a red child, and every path down has as many black nodes; the root may be
 * either colour. Insertion follows Okasaki, and removal Kahrs.
 *
 * <p>In the middle of an operation a subtree's root may be red with a red child. Its black parent mends that.
 */
public final class RedBlack extends SearchTree<RedBlackNode> {
    /** Makes the trees of maps in an order. */
    public RedBlack(Order order) {
        super(order, true);
    }

    @Override
    public int count(@Nullable RedBlackNode tree) {
        return RedBlackNode.size(tree);
    }

    @Override
    public @Nullable RedBlackNode load(Object[] items) {
        return load(items, 0, items.length, 31 - Integer.numberOfLeadingZeros(items.length + 1));
    }

    /** The levels that are full are black, and the one below them is red. */
    private @Nullable RedBlackNode load(Object[] items, int from, int to, int blackLevels) {
        if (from == to) {
            return null;
        }
        int middle = (from + to) >>> 1;
        return new RedBlackNode(
                blackLevels == 0,
                load(items, from, middle, blackLevels - 1),
                keyOf(items[middle]),
                valueOf(items[middle]),
                load(items, middle + 1, to, blackLevels - 1));
    }

    @Override
    public @Nullable Object find(@Nullable RedBlackNode tree, Object key) {
        for (RedBlackNode node = tree; node != null; ) {
            int side = order.compare(key, node.key);
            if (side == 0) {
                return node.value;
            }
            node = side < 0 ? node.left : node.right;
        }
        return null;
    }

    @Override
    public @Nullable RedBlackNode put(@Nullable RedBlackNode tree, Object key, @Nullable Update update) {
        if (tree == null) {
            order.checkComparable(key);
        }
        return asRoot(putBelow(tree, key, update));
    }

    @Override
    public @Nullable RedBlackNode remove(@Nullable RedBlackNode tree, Object key) {
        return asRoot(removeBelow(tree, key));
    }

    @Override
    public @Nullable RedBlackNode mapValues(@Nullable RedBlackNode tree, BinaryOperator<Object> function) {
        if (tree == null) {
            return null;
        }
        RedBlackNode left = mapValues(tree.left, function);
        Object value = function.apply(tree.key, tree.value);
        RedBlackNode right = mapValues(tree.right, function);
        return left == tree.left && value == tree.value && right == tree.right
                ? tree
                : new RedBlackNode(isRed(tree), left, tree.key, value, right);
    }

    @Override
    public Iterator<Object> items(@Nullable RedBlackNode tree, boolean descends) {
        return new RedBlackIterator(tree, descends);
    }

    @Override
    @Nullable
    RedBlackNode left(RedBlackNode node) {
        return node.left;
    }

    @Override
    Object item(RedBlackNode node) {
        return node;
    }

    @Override
    @Nullable
    RedBlackNode right(RedBlackNode node) {
        return node.right;
    }

    @Override
    @Nullable
    RedBlackNode withoutFirst(RedBlackNode tree) {
        return asRoot(removeFirst(tree));
    }

    /** O(height of the taller tree), since the heights have to be measured. */
    @Override
    RedBlackNode join(@Nullable RedBlackNode left, Object item, @Nullable RedBlackNode right) {
        int taller = blackHeight(left) - blackHeight(right);
        if (taller == 0) {
            return new RedBlackNode(!isRed(left) && !isRed(right), left, keyOf(item), valueOf(item), right);
        }
        if (isRed(taller > 0 ? right : left)) {
            return taller > 0
                    ? join(left, item, requireNonNull(right).blackened())
                    : join(requireNonNull(left).blackened(), item, right);
        }
        return requireNonNull(asRoot(hang(left, item, right, taller)));
    }

    /**
     * Hangs the lower tree, which is not red, on the near edge of the other. The left one has {@code taller} more black
     * levels.
     */
    private RedBlackNode hang(@Nullable RedBlackNode left, Object item, @Nullable RedBlackNode right, int taller) {
        if (left != null && (taller > 0 || isRed(left))) {
            return rebalanced(left, left.left, hang(left.right, item, right, isRed(left) ? taller : taller - 1));
        }
        if (right != null && (taller < 0 || isRed(right))) {
            return rebalanced(right, hang(left, item, right.left, isRed(right) ? taller : taller + 1), right.right);
        }
        return new RedBlackNode(true, left, keyOf(item), valueOf(item), right);
    }

    private @Nullable RedBlackNode putBelow(@Nullable RedBlackNode node, Object key, @Nullable Update update) {
        if (node == null) {
            Object value = Update.ifAbsent(update, key);
            return value == null ? null : new RedBlackNode(true, null, key, value, null);
        }
        int side = order.compare(key, node.key);
        if (side == 0) {
            Object value = Update.replacing(update, node.value);
            if (value == null) {
                return withoutRoot(node);
            }
            return value == node.value ? node : new RedBlackNode(isRed(node), node.left, node.key, value, node.right);
        }
        // One call for each side, and a look at that side alone, mispredict least.
        if (side < 0) {
            RedBlackNode left = putBelow(node.left, key, update);
            if (hasRemoved(update)) {
                return afterLeftRemoval(node, left);
            }
            return left == node.left
                    ? node
                    : isDoubleRed(left) ? rebalanced(node, left, node.right) : node.withChildren(left, node.right);
        }
        RedBlackNode right = putBelow(node.right, key, update);
        if (hasRemoved(update)) {
            return afterRightRemoval(node, node, right);
        }
        return right == node.right
                ? node
                : isDoubleRed(right) ? rebalanced(node, node.left, right) : node.withChildren(node.left, right);
    }

    private static boolean hasRemoved(@Nullable Update update) {
        return update != null && update.sizeAfter(1) == 0;
    }

    private static boolean isDoubleRed(@Nullable RedBlackNode node) {
        return node != null && isRed(node) && (isRed(node.left) || isRed(node.right));
    }

    /** Unless the key is absent, the result for a black node has one black level fewer. */
    private @Nullable RedBlackNode removeBelow(@Nullable RedBlackNode node, Object key) {
        if (node == null) {
            return null;
        }
        int side = order.compare(key, node.key);
        if (side == 0) {
            return withoutRoot(node);
        }
        RedBlackNode old = side < 0 ? node.left : node.right;
        RedBlackNode child = removeBelow(old, key);
        if (child == old) {
            return node;
        }
        return side < 0 ? afterLeftRemoval(node, child) : afterRightRemoval(node, node, child);
    }

    private @Nullable RedBlackNode withoutRoot(RedBlackNode node) {
        return node.right == null
                ? node.left
                : afterRightRemoval(node, (RedBlackNode) firstItem(node.right), removeFirst(node.right));
    }

    private static @Nullable RedBlackNode removeFirst(RedBlackNode node) {
        return node.left == null ? node.right : afterLeftRemoval(node, removeFirst(node.left));
    }

    private static RedBlackNode afterLeftRemoval(RedBlackNode node, @Nullable RedBlackNode left) {
        if (isRed(node.left)) {
            return node.red(left, node.right);
        }
        if (left != null && isRed(left)) {
            return node.red(left.blackened(), node.right);
        }
        RedBlackNode right = requireNonNull(node.right);
        if (!isRed(right)) {
            return balance(node, left, right.reddened());
        }
        RedBlackNode inner = requireNonNull(right.left);
        return inner.red(
                node.black(left, inner.left),
                balance(right, inner.right, requireNonNull(right.right).reddened()));
    }

    /** {@code entry} takes the node's place. */
    private static RedBlackNode afterRightRemoval(RedBlackNode node, RedBlackNode entry, @Nullable RedBlackNode right) {
        if (isRed(node.right)) {
            return entry.red(node.left, right);
        }
        if (right != null && isRed(right)) {
            return entry.red(node.left, right.blackened());
        }
        RedBlackNode left = requireNonNull(node.left);
        if (!isRed(left)) {
            return balance(entry, left.reddened(), right);
        }
        RedBlackNode inner = requireNonNull(left.right);
        return inner.red(
                balance(left, requireNonNull(left.left).reddened(), inner.left), entry.black(inner.right, right));
    }

    private static RedBlackNode rebalanced(
            RedBlackNode node, @Nullable RedBlackNode left, @Nullable RedBlackNode right) {
        return isRed(node) ? node.red(left, right) : balance(node, left, right);
    }

    /** Returns a tree with one black level more than its two sides, of which one may be red with a red child. */
    private static RedBlackNode balance(RedBlackNode entry, @Nullable RedBlackNode left, @Nullable RedBlackNode right) {
        if (left != null && isRed(left)) {
            if (left.left != null && isRed(left.left)) {
                return left.red(left.left.blackened(), entry.black(left.right, right));
            }
            if (left.right != null && isRed(left.right)) {
                return left.right.red(left.black(left.left, left.right.left), entry.black(left.right.right, right));
            }
        }
        if (right != null && isRed(right)) {
            if (right.right != null && isRed(right.right)) {
                return right.red(entry.black(left, right.left), right.right.blackened());
            }
            if (right.left != null && isRed(right.left)) {
                return right.left.red(entry.black(left, right.left.left), right.black(right.left.right, right.right));
            }
        }
        return entry.black(left, right);
    }

    private static @Nullable RedBlackNode asRoot(@Nullable RedBlackNode node) {
        return node != null && (isRed(node.left) || isRed(node.right)) ? node.blackened() : node;
    }

    static int blackHeight(@Nullable RedBlackNode tree) {
        int height = 0;
        for (RedBlackNode node = tree; node != null; node = node.left) {
            height += isRed(node) ? 0 : 1;
        }
        return height;
    }
}
