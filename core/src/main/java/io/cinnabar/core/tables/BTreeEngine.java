package io.cinnabar.core.tables;

import io.cinnabar.core.btree.BTree;
import io.cinnabar.core.btree.BTreeIterator;
import io.cinnabar.core.btree.BTreeMerge;
import io.cinnabar.core.btree.BTreeSearch;
import io.cinnabar.core.btree.BTreeSelect;
import io.cinnabar.core.btree.BTreeUpdate;
import io.cinnabar.core.btree.BTreeValues;
import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The B+ tree, for pairs. */
public record BTreeEngine(BTree tree) implements SortedEngine {
    /** Returns the engine for an order. */
    public static BTreeEngine of(Order order) {
        return new BTreeEngine(BTree.ofPairs(order));
    }

    @Override
    public Order order() {
        return tree.order();
    }

    @Override
    public Object empty() {
        return BTree.EMPTY;
    }

    @Override
    public @Nullable Object find(Object root, Object key) {
        return BTreeSearch.find(tree, root, key);
    }

    @Override
    public Object put(Object root, Object key, Update update) {
        return BTreeUpdate.put(tree, root, key, update);
    }

    @Override
    public Object remove(Object root, Object key) {
        return BTreeUpdate.remove(tree, root, key);
    }

    @Override
    public <K> KeyIterator<K> keys(Object root) {
        return BTreeIterator.ascending(tree, root, 0);
    }

    @Override
    public <K> KeyIterator<K> descendingKeys(Object root) {
        return BTreeIterator.descending(tree, root);
    }

    @Override
    public Table load(Object[] pairs) {
        return table(tree.load(order().sortPairs(pairs)));
    }

    @Override
    public Table filter(Object root, BiPredicate<Object, Object> keep) {
        return table(BTreeSelect.filter(tree, root, keep));
    }

    @Override
    public Object mapValues(Object root, BinaryOperator<Object> function) {
        return BTreeValues.map(root, function);
    }

    @Override
    public Table merge(Table left, Table right, Merge merge) {
        return table(BTreeMerge.merge(tree, left.root(), right.root(), merge));
    }

    @Override
    public boolean yieldsAny(Table left, Table right, Merge merge) {
        return BTreeMerge.yieldsAny(tree, left.root(), right.root(), merge);
    }

    @Override
    public @Nullable Object neighbour(Object root, Object key, Neighbour wanted) {
        return BTreeSearch.neighbour(tree, root, key, wanted);
    }

    @Override
    public Table side(Object root, Object key, Neighbour side) {
        int nearest = side.index(BTreeSearch.position(tree, root, key));
        return table(
                side.below
                        ? BTreeSelect.slice(tree, root, 0, nearest + 1)
                        : BTreeSelect.slice(tree, root, nearest, tree.size(root)));
    }

    @Override
    public int rank(Object root, Object key) {
        return Neighbour.CEILING.index(BTreeSearch.position(tree, root, key));
    }

    @Override
    public Object keyAt(Object root, int index) {
        return BTreeSearch.keyAt(tree, root, index);
    }

    private Table table(Object root) {
        return new Table(this, root, tree.size(root));
    }
}
