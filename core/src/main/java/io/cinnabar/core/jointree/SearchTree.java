package io.cinnabar.core.jointree;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Update;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A {@link JoinTree} that can serve a map, whose items are then {@link Map.Entry}s.
 *
 * @param <T> the type of the nodes
 */
public abstract class SearchTree<T> extends JoinTree<T> {
    SearchTree(Order order, boolean holdsPairs) {
        super(order, holdsPairs);
    }

    /** O(n). Returns the tree of ascending items. */
    public abstract @Nullable T load(Object[] items);

    /** O(log n), without allocating. Returns the value of a key, or null. */
    public abstract @Nullable Object find(@Nullable T tree, Object key);

    /** O(log n). Adds a key, updates its value or removes it. Returns the same tree if that changes nothing. */
    public abstract @Nullable T put(@Nullable T tree, Object key, @Nullable Update update);

    /** O(n). Calls a function with each key and value, in order, for the new value. Shares what does not change. */
    public abstract @Nullable T mapValues(@Nullable T tree, BinaryOperator<Object> function);

    /** O(log n). */
    public abstract Iterator<Object> items(@Nullable T tree, boolean descends);

    /** O(log n) counts. Returns the number of keys that are smaller than one. */
    public final int countBelow(@Nullable T tree, Object key) {
        int count = 0;
        for (T node = tree; node != null; ) {
            if (compare(key, item(node)) <= 0) {
                node = left(node);
            } else {
                count += count(left(node)) + 1;
                node = right(node);
            }
        }
        return count;
    }

    /** O(log n) counts. Returns the item at an index that is in bounds. */
    public final Object itemAt(T tree, int index) {
        int before = count(left(tree));
        if (index == before) {
            return item(tree);
        }
        return index < before
                ? itemAt(requireNonNull(left(tree)), index)
                : itemAt(requireNonNull(right(tree)), index - before - 1);
    }
}
