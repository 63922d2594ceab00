package io.cinnabar.core.tables;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.jointree.JoinMerge;
import io.cinnabar.core.jointree.RedBlack;
import io.cinnabar.core.jointree.SearchTree;
import io.cinnabar.core.jointree.Tree234;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A 2-3-4 tree or a red-black tree, for pairs.
 *
 * @param <T> the type of the nodes
 */
public record JoinEngine<T>(SearchTree<T> trees) implements SortedEngine {
    /** Stands for the tree that is null. */
    private static final Object EMPTY = new Object();

    /** Returns the engine of 2-3-4 trees in an order. */
    public static SortedEngine tree234(Order order) {
        return new JoinEngine<>(new Tree234(order, true));
    }

    /** Returns the engine of red-black trees in an order. */
    public static SortedEngine redBlack(Order order) {
        return new JoinEngine<>(new RedBlack(order));
    }

    @Override
    public Order order() {
        return trees.order;
    }

    @Override
    public Object empty() {
        return EMPTY;
    }

    @Override
    public @Nullable Object find(Object root, Object key) {
        return trees.find(tree(root), key);
    }

    @Override
    public Object put(Object root, Object key, Update update) {
        return root(trees.put(tree(root), key, update));
    }

    @Override
    public Object remove(Object root, Object key) {
        return root(trees.remove(tree(root), key));
    }

    @Override
    public <K> KeyIterator<K> keys(Object root) {
        return new Keys<>(trees.items(tree(root), false));
    }

    @Override
    public <K> KeyIterator<K> descendingKeys(Object root) {
        return new Keys<>(trees.items(tree(root), true));
    }

    @Override
    public Table load(Object[] pairs) {
        Object[] sorted = order().sortPairs(pairs);
        Object[] items = new Object[sorted.length / 2];
        Arrays.setAll(items, i -> Map.entry(sorted[2 * i], sorted[2 * i + 1]));
        return new Table(this, root(trees.load(items)), items.length);
    }

    @Override
    public Table filter(Object root, BiPredicate<Object, Object> keep) {
        return counted(trees.filter(
                tree(root), item -> keep.test(entry(item).getKey(), entry(item).getValue())));
    }

    @Override
    public Object mapValues(Object root, BinaryOperator<Object> function) {
        return root(trees.mapValues(tree(root), function));
    }

    @Override
    public Table merge(Table left, Table right, Merge merge) {
        JoinMerge.Counted<T> result =
                JoinMerge.mergeCounting(trees, tree(left.root()), left.size(), tree(right.root()), right.size(), merge);
        return new Table(this, root(result.root()), result.size());
    }

    @Override
    public boolean yieldsAny(Table left, Table right, Merge merge) {
        return JoinMerge.yieldsAny(trees, tree(left.root()), tree(right.root()), merge);
    }

    @Override
    public @Nullable Object neighbour(Object root, Object key, Neighbour wanted) {
        Object item = trees.neighbour(tree(root), key, wanted);
        return item == null ? null : entry(item).getKey();
    }

    @Override
    public Table side(Object root, Object key, Neighbour side) {
        return counted(trees.side(tree(root), key, side));
    }

    @Override
    public int rank(Object root, Object key) {
        return trees.countBelow(tree(root), key);
    }

    @Override
    public Object keyAt(Object root, int index) {
        return entry(trees.itemAt(requireNonNull(tree(root)), index)).getKey();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JoinEngine<?> engine
                && trees.getClass() == engine.trees.getClass()
                && order().equals(engine.order());
    }

    @Override
    public int hashCode() {
        return order().hashCode();
    }

    private Table counted(@Nullable T tree) {
        return new Table(this, root(tree), trees.count(tree));
    }

    private @Nullable T tree(Object root) {
        return root == EMPTY ? null : Elements.<T>cast(root);
    }

    private static Object root(@Nullable Object tree) {
        return tree == null ? EMPTY : tree;
    }

    private static Map.Entry<?, ?> entry(Object item) {
        return (Map.Entry<?, ?>) item;
    }

    private static final class Keys<K> extends KeyIterator<K> {
        private final Iterator<Object> items;
        private Object value = EMPTY;

        Keys(Iterator<Object> items) {
            this.items = items;
        }

        @Override
        public boolean hasNext() {
            return items.hasNext();
        }

        @Override
        public K next() {
            Map.Entry<?, ?> item = entry(items.next());
            value = item.getValue();
            return Elements.cast(item.getKey());
        }

        @Override
        public Object value() {
            return value;
        }
    }
}
