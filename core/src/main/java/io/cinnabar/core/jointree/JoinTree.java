package io.cinnabar.core.jointree;

import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Update;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A kind of balanced search tree, with the order of its keys. A subclass shows a node as a binary one and supplies
 * {@link #join}, the only operation that knows about balance; splitting, filtering and algebra follow from that.
 *
 * @param <T> the type of the nodes
 */
public abstract class JoinTree<T> {
    /** A tree divided at a key, with the key's item if it had one. */
    public record Parts<T>(
            @Nullable T below,
            @Nullable Object item,
            @Nullable T above) {}

    public final Order order;
    private final boolean holdsPairs;

    JoinTree(Order order, boolean holdsPairs) {
        this.order = order;
        this.holdsPairs = holdsPairs;
    }

    abstract @Nullable T left(T node);

    abstract Object item(T node);

    abstract @Nullable T right(T node);

    /** Returns a balanced tree of any two trees and an item that lies between them. */
    abstract T join(@Nullable T left, Object item, @Nullable T right);

    /** Returns the number of items. */
    public abstract int count(@Nullable T tree);

    /** O(log n). Removes a key. Returns the same tree if it is absent. */
    public abstract @Nullable T remove(@Nullable T tree, Object key);

    /** O(log n). Returns the item with the wanted neighbour of a key, or null. */
    public final @Nullable Object neighbour(@Nullable T tree, Object key, Neighbour wanted) {
        Object best = null;
        T node = tree;
        while (node != null) {
            int side = compare(key, item(node));
            if (side == 0 && wanted.inclusive) {
                return item(node);
            }
            boolean goesRight = side > 0 || (side == 0 && !wanted.below);
            if (side != 0 && goesRight == wanted.below) {
                best = item(node);
            }
            node = goesRight ? right(node) : left(node);
        }
        return best;
    }

    /** O(log n) joins. Keeps the items on one side of a key. Returns the same tree if that is all of them. */
    public final @Nullable T side(@Nullable T tree, Object key, Neighbour side) {
        Parts<T> parts = split(tree, key);
        Object item = side.inclusive ? parts.item() : null;
        T kept = side.below ? parts.below() : parts.above();
        if (item == null) {
            return kept;
        }
        if ((side.below ? parts.above() : parts.below()) == null) {
            return tree;
        }
        return side.below ? join(kept, item, null) : join(null, item, kept);
    }

    /** O(n). Keeps the items that pass, testing them in order. Returns the same tree if all do. */
    public final @Nullable T filter(@Nullable T tree, Predicate<Object> keep) {
        if (tree == null) {
            return null;
        }
        T oldLeft = left(tree);
        T oldRight = right(tree);
        T left = filter(oldLeft, keep);
        boolean kept = keep.test(item(tree));
        T right = filter(oldRight, keep);
        return kept && left == oldLeft && right == oldRight ? tree : link(left, kept ? item(tree) : null, right);
    }

    /** O(log n) joins. A part that is the whole tree is the same object. */
    final Parts<T> split(@Nullable T tree, Object key) {
        if (tree == null) {
            return new Parts<>(null, null, null);
        }
        int side = compare(key, item(tree));
        if (side == 0) {
            return new Parts<>(left(tree), item(tree), right(tree));
        }
        T near = side < 0 ? left(tree) : right(tree);
        Parts<T> parts = split(near, key);
        if (side < 0) {
            T above = parts.above() == near ? tree : join(parts.above(), item(tree), right(tree));
            return new Parts<>(parts.below(), parts.item(), above);
        }
        T below = parts.below() == near ? tree : join(left(tree), item(tree), parts.below());
        return new Parts<>(below, parts.item(), parts.above());
    }

    /** Joins two trees, with an item between them or without. */
    final @Nullable T link(@Nullable T left, @Nullable Object item, @Nullable T right) {
        if (item != null) {
            return join(left, item, right);
        }
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        Object first = firstItem(right);
        return join(left, first, withoutFirst(right));
    }

    /** Returns a tree that is not empty without its first item. */
    abstract @Nullable T withoutFirst(T tree);

    final Object firstItem(T tree) {
        T node = tree;
        for (T next = left(node); next != null; next = left(node)) {
            node = next;
        }
        return item(node);
    }

    final int compare(Object key, Object item) {
        return order.compare(key, keyOf(item));
    }

    final Object keyOf(Object item) {
        return holdsPairs ? ((Map.Entry<?, ?>) item).getKey() : item;
    }

    final Object valueOf(Object item) {
        return holdsPairs ? ((Map.Entry<?, ?>) item).getValue() : item;
    }

    /** Returns the item for a key that is absent, or null if the update adds none. */
    final @Nullable Object newItem(Object key, @Nullable Update update) {
        Object value = Update.ifAbsent(update, key);
        return value == null || !holdsPairs ? value : Map.entry(key, value);
    }

    /** Returns the item with another value: the same item if the value is the same. */
    final Object withValue(Object item, Object value) {
        return value == valueOf(item) ? item : Map.entry(keyOf(item), value);
    }
}
