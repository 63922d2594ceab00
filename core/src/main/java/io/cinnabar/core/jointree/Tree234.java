package io.cinnabar.core.jointree;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Update;
import java.util.Iterator;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** A 2-3-4 tree. Nodes keep neither a count nor a height. Updates go down once and mend the tree on the way up. */
public final class Tree234 extends SearchTree<Node234> {
    /** Makes the trees of sets, or of maps if {@code holdsPairs}. */
    public Tree234(Order order, boolean holdsPairs) {
        super(order, holdsPairs);
    }

    /** O(n). */
    @Override
    public int count(@Nullable Node234 tree) {
        if (tree == null) {
            return 0;
        }
        int count = tree.items();
        if (tree.child0 != null) {
            for (int i = tree.items(); i >= 0; i--) {
                count += count(tree.child(i));
            }
        }
        return count;
    }

    /** O(log n). Guesses the number of items, from the widths of the nodes on one path. */
    public static long estimateCount(@Nullable Node234 tree) {
        long leaves = 1;
        for (Node234 node = tree; node != null; node = node.child1) {
            leaves *= node.items() + 1;
        }
        return leaves - 1;
    }

    /** O(n). Returns the tree of ascending items. It has no 4-node, so the first insertions split nothing. */
    @Override
    public @Nullable Node234 load(Object[] items) {
        long capacity = 1;
        while (capacity <= items.length) {
            capacity *= 3;
        }
        return load(items, 0, items.length, capacity / 3);
    }

    /** A child of the wanted height has room for {@code childCapacity - 1} items in 3-nodes. */
    private static @Nullable Node234 load(Object[] items, int from, int to, long childCapacity) {
        if (from == to) {
            return null;
        }
        long below = childCapacity / 3;
        if (to - from < 2 * childCapacity) {
            int middle = (from + to) >>> 1;
            return new Node234(load(items, from, middle, below), items[middle], load(items, middle + 1, to, below));
        }
        int third = (to - from - 2) / 3;
        int first = from + third;
        int second = (first + 1 + to) >>> 1;
        return new Node234.Three(
                load(items, from, first, below),
                items[first],
                load(items, first + 1, second, below),
                items[second],
                load(items, second + 1, to, below));
    }

    /** O(log n), without allocating. Returns the value of a key, or null. */
    @Override
    public @Nullable Object find(@Nullable Node234 tree, Object key) {
        Node234 node = tree;
        while (node != null) {
            int position = search(node, key);
            if (position >= 0) {
                return valueOf(node.item(position));
            }
            node = node.child(~position);
        }
        return null;
    }

    /** O(log n). Adds a key, updates its value or removes it. Returns the same tree if that changes nothing. */
    @Override
    public @Nullable Node234 put(@Nullable Node234 tree, Object key, @Nullable Update update) {
        if (tree == null) {
            order.checkComparable(key);
        }
        return asRoot(putBelow(tree, key, update));
    }

    @Override
    public @Nullable Node234 remove(@Nullable Node234 tree, Object key) {
        return asRoot(removeBelow(tree, key));
    }

    @Override
    public Iterator<Object> items(@Nullable Node234 tree, boolean descends) {
        return new Tree234Iterator<>(tree, descends);
    }

    @Override
    public @Nullable Node234 mapValues(@Nullable Node234 tree, BinaryOperator<Object> function) {
        if (tree == null) {
            return null;
        }
        Node234 result = tree;
        for (int i = 0; i <= tree.items(); i++) {
            Node234 child = mapValues(tree.child(i), function);
            result = child == tree.child(i) ? result : result.withChild(i, child);
            if (i < tree.items()) {
                Object old = tree.item(i);
                Object item = withValue(old, function.apply(keyOf(old), valueOf(old)));
                result = item == old ? result : result.withItem(i, item);
            }
        }
        return result;
    }

    private @Nullable Node234 putBelow(@Nullable Node234 node, Object key, @Nullable Update update) {
        if (node == null) {
            Object item = newItem(key, update);
            return item == null ? null : new Node234.Raised(null, item, null);
        }
        int position = search(node, key);
        if (position >= 0) {
            Object old = node.item(position);
            Object value = Update.replacing(update, valueOf(old));
            if (value == null) {
                return withoutItem(node, position);
            }
            Object item = withValue(old, value);
            return item == old ? node : node.withItem(position, item);
        }
        Node234 old = node.child(~position);
        Node234 child = putBelow(old, key, update);
        return child == old ? node : node.withChild(~position, child);
    }

    private @Nullable Node234 removeBelow(@Nullable Node234 node, Object key) {
        if (node == null) {
            return null;
        }
        int position = search(node, key);
        if (position < 0) {
            Node234 old = node.child(~position);
            Node234 child = removeBelow(old, key);
            return child == old ? node : node.withChild(~position, child);
        }
        return withoutItem(node, position);
    }

    private Node234 withoutItem(Node234 node, int position) {
        Node234 after = node.child(position + 1);
        return after == null
                ? node.narrowed(position, null)
                : node.withItem(position, firstItem(after)).withChild(position + 1, removeFirst(after));
    }

    private static Node234 removeFirst(Node234 node) {
        return node.child0 == null ? node.narrowed(0, null) : node.withChild(0, removeFirst(node.child0));
    }

    /** Returns the index of the key's item, or the complement of the index of the child that could hold it. */
    private int search(Node234 node, Object key) {
        int side = compare(key, node.item0);
        if (side <= 0) {
            return side == 0 ? 0 : ~0;
        }
        if (!(node instanceof Node234.Three three)) {
            return ~1;
        }
        side = compare(key, three.item1);
        if (side <= 0) {
            return side == 0 ? 1 : ~1;
        }
        if (!(node instanceof Node234.Four four)) {
            return ~2;
        }
        side = compare(key, four.item2);
        return side == 0 ? 2 : side < 0 ? ~2 : ~3;
    }

    @Override
    @Nullable
    Node234 left(Node234 node) {
        return node.child0;
    }

    @Override
    Object item(Node234 node) {
        return node.item0;
    }

    @Override
    @Nullable
    Node234 right(Node234 node) {
        return node instanceof Node234.Three ? node.narrowed(0, node.child1) : node.child1;
    }

    @Override
    @Nullable
    Node234 withoutFirst(Node234 tree) {
        return asRoot(removeFirst(tree));
    }

    /** O(height of the taller tree), since the heights have to be measured. */
    @Override
    Node234 join(@Nullable Node234 left, Object item, @Nullable Node234 right) {
        int taller = height(left) - height(right);
        return taller == 0 ? new Node234(left, item, right) : requireNonNull(asRoot(hang(left, item, right, taller)));
    }

    /** Hangs the lower tree on the near edge of the other. The left one is {@code taller} levels taller. */
    private static Node234 hang(@Nullable Node234 left, Object item, @Nullable Node234 right, int taller) {
        if (taller > 0 && left != null) {
            int last = left.items();
            return left.withChild(last, hang(left.child(last), item, right, taller - 1));
        }
        if (taller < 0 && right != null) {
            return right.withChild(0, hang(left, item, right.child0, taller + 1));
        }
        return new Node234.Raised(left, item, right);
    }

    static int height(@Nullable Node234 tree) {
        int height = 0;
        for (Node234 node = tree; node != null; node = node.child0) {
            height++;
        }
        return height;
    }

    private static @Nullable Node234 asRoot(@Nullable Node234 node) {
        if (node instanceof Node234.Raised) {
            return new Node234(node.child0, node.item0, node.child1);
        }
        return node instanceof Node234.Sunk ? node.child0 : node;
    }
}
