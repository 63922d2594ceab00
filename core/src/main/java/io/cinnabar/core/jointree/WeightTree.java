package io.cinnabar.core.jointree;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Update;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A binary tree of bounded balance: neither side of a node outweighs the other by more than a constant factor. */
public class WeightTree extends JoinTree<WeightTree.Node> {
    /**
     * A tree's weight is its size plus one. No side weighs more than DELTA times the other, and a rotation is double if
     * the inner grandchild weighs at least GAMMA times the outer. (3, 2) is the only pair of integers for which one
     * rotation always restores the balance after an insertion or a removal.
     */
    static final int DELTA = 3;

    private static final int GAMMA = 2;

    /** A node, with the number of items under it. */
    public static class Node {
        final @Nullable Node left;
        final Object item;
        final @Nullable Node right;
        final int size;

        Node(@Nullable Node left, Object item, @Nullable Node right) {
            this.left = left;
            this.item = item;
            this.right = right;
            this.size = Errors.checkSize(weight(left) + weight(right) - 1);
        }
    }

    /** Makes the trees of sets. */
    public WeightTree(Order order) {
        this(order, false);
    }

    WeightTree(Order order, boolean holdsPairs) {
        super(order, holdsPairs);
    }

    /** Makes every node, so that a subclass can keep more in one. */
    Node node(@Nullable Node left, Object item, @Nullable Node right) {
        return new Node(left, item, right);
    }

    @Override
    public int count(@Nullable Node tree) {
        return tree == null ? 0 : tree.size;
    }

    /** O(n). Returns the tree of the ascending keys from {@code from} up to {@code to}. */
    public @Nullable Node load(Object[] keys, int from, int to) {
        int middle = (from + to) >>> 1;
        return from == to ? null : node(load(keys, from, middle), keys[middle], load(keys, middle + 1, to));
    }

    /** O(log n), without allocating. Returns the value of a key, or null. */
    public @Nullable Object find(@Nullable Node tree, Object key) {
        Node node = tree;
        while (node != null) {
            int side = compare(key, node.item);
            if (side == 0) {
                return valueOf(node.item);
            }
            node = side < 0 ? node.left : node.right;
        }
        return null;
    }

    /** O(log n). Returns the number of smaller keys. */
    public int rank(@Nullable Node tree, Object key) {
        int rank = 0;
        Node node = tree;
        while (node != null) {
            if (compare(key, node.item) > 0) {
                rank += count(node.left) + 1;
                node = node.right;
            } else {
                node = node.left;
            }
        }
        return rank;
    }

    /** O(log n). Adds a key, updates its value or removes it. Returns the same tree if that changes nothing. */
    public @Nullable Node put(@Nullable Node tree, Object key, @Nullable Update update) {
        if (tree == null) {
            order.checkComparable(key);
        }
        return putBelow(tree, key, update);
    }

    private @Nullable Node putBelow(@Nullable Node tree, Object key, @Nullable Update update) {
        if (tree == null) {
            Object item = newItem(key, update);
            return item == null ? null : node(null, item, null);
        }
        int side = compare(key, tree.item);
        if (side == 0) {
            Object value = Update.replacing(update, valueOf(tree.item));
            if (value == null) {
                return link(tree.left, null, tree.right);
            }
            Object item = withValue(tree.item, value);
            return item == tree.item ? tree : node(tree.left, item, tree.right);
        }
        return side < 0
                ? withLeft(tree, putBelow(tree.left, key, update))
                : withRight(tree, putBelow(tree.right, key, update));
    }

    @Override
    public @Nullable Node remove(@Nullable Node tree, Object key) {
        if (tree == null) {
            return null;
        }
        int side = compare(key, tree.item);
        if (side == 0) {
            return link(tree.left, null, tree.right);
        }
        return side < 0 ? withLeft(tree, remove(tree.left, key)) : withRight(tree, remove(tree.right, key));
    }

    /** O(log n) to start. Skips {@code skipped} keys from the low end, or from the high end if it descends. */
    public <E> Iterator<E> iterator(@Nullable Node tree, int skipped, boolean descends) {
        return new Walk<>(tree, skipped, descends);
    }

    @Override
    @Nullable
    Node left(Node node) {
        return node.left;
    }

    @Override
    Object item(Node node) {
        return node.item;
    }

    @Override
    @Nullable
    Node right(Node node) {
        return node.right;
    }

    @Override
    Node join(@Nullable Node left, Object item, @Nullable Node right) {
        if (left != null && outweighs(left, right)) {
            return balance(left.left, left.item, join(left.right, item, right));
        }
        if (right != null && outweighs(right, left)) {
            return balance(join(left, item, right.left), right.item, right.right);
        }
        return node(left, item, right);
    }

    @Override
    @Nullable
    Node withoutFirst(Node tree) {
        return tree.left == null ? tree.right : withLeft(tree, withoutFirst(tree.left));
    }

    private Node withLeft(Node node, @Nullable Node left) {
        return left == node.left ? node : balance(left, node.item, node.right);
    }

    private Node withRight(Node node, @Nullable Node right) {
        return right == node.right ? node : balance(node.left, node.item, right);
    }

    /** Makes a node of sides that are at most one rotation from balance. */
    private Node balance(@Nullable Node left, Object item, @Nullable Node right) {
        if (left != null && outweighs(left, right)) {
            Node inner = left.right;
            return inner == null || weight(inner) < GAMMA * weight(left.left)
                    ? node(left.left, left.item, node(inner, item, right))
                    : node(node(left.left, left.item, inner.left), inner.item, node(inner.right, item, right));
        }
        if (right != null && outweighs(right, left)) {
            Node inner = right.left;
            return inner == null || weight(inner) < GAMMA * weight(right.right)
                    ? node(node(left, item, inner), right.item, right.right)
                    : node(node(left, item, inner.left), inner.item, node(inner.right, right.item, right.right));
        }
        return node(left, item, right);
    }

    private static boolean outweighs(Node heavy, @Nullable Node light) {
        return weight(heavy) > DELTA * weight(light);
    }

    private static long weight(@Nullable Node tree) {
        return tree == null ? 1 : tree.size + 1L;
    }

    private static final class Walk<E> extends ReadOnlyIterator<E> {
        private final boolean descends;

        /** The ancestors whose items are still to come, the next one last. */
        private final Node[] pending;

        private int depth;

        Walk(@Nullable Node tree, int skipped, boolean descends) {
            this.descends = descends;
            // A child has at most 3/4 of its parent's weight, so the height is under 2.5 log2(weight).
            this.pending = new Node[5 * (Long.SIZE - Long.numberOfLeadingZeros(weight(tree))) / 2];
            long rest = skipped;
            Node node = tree;
            while (node != null) {
                if (rest < weight(near(node))) {
                    pending[depth++] = node;
                    node = near(node);
                } else {
                    rest -= weight(near(node));
                    node = far(node);
                }
            }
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
            Node current = pending[--depth];
            for (Node node = far(current); node != null; node = near(node)) {
                pending[depth++] = node;
            }
            return Elements.cast(current.item);
        }

        private @Nullable Node near(Node node) {
            return descends ? node.right : node.left;
        }

        private @Nullable Node far(Node node) {
            return descends ? node.left : node.right;
        }
    }
}
