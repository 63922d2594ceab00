package io.cinnabar.sets;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.jointree.JoinMerge;
import io.cinnabar.core.jointree.WeightTree;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import java.io.Serial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A binary tree of bounded balance, with a count in each node: Mercury's {@code set_bbbtree}. Pick it to compare with
 * the classic persistent tree. A {@link BTreeSet} does all that it does, in a sixth of the memory.
 *
 * <p>Lookup, updates, navigation, {@code rank}, {@code elementAt} and subsets are O(log n), and {@code size} is O(1).
 * Removal rebalances, so the bounds hold after any history. Algebra splits and joins, in O(m log(n / m + 1)).
 *
 * @param <E> the type of the elements
 */
public final class BbbTreeSet<E> extends AbstractPersistentSortedSet<E, BbbTreeSet<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final BbbTreeSet<?> EMPTY = new BbbTreeSet<>(new WeightTree(Order.NATURAL), null);

    final transient WeightTree trees;
    final transient WeightTree.@Nullable Node root;

    private BbbTreeSet(WeightTree trees, WeightTree.@Nullable Node root) {
        this.trees = trees;
        this.root = root;
    }

    /** O(1). Returns the empty set in natural order. */
    public static <E extends Comparable<? super E>> BbbTreeSet<E> empty() {
        return emptyIn(Order.NATURAL);
    }

    /** O(1). Returns the empty set in the given order. */
    public static <E> BbbTreeSet<E> empty(Comparator<? super E> order) {
        return emptyIn(Order.of(order));
    }

    /** O(n log n). Returns the set of the elements in natural order, with the first of any that are equal. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E extends Comparable<? super E>> BbbTreeSet<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in natural order. */
    public static <E extends Comparable<? super E>> BbbTreeSet<E> copyOf(Iterable<? extends E> elements) {
        return BbbTreeSet.<E>empty().adopt(elements);
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in the given order. */
    public static <E> BbbTreeSet<E> copyOf(Comparator<? super E> order, Iterable<? extends E> elements) {
        return BbbTreeSet.<E>empty(order).adopt(elements);
    }

    /** O(n). Returns the set with the elements and the comparator of a sorted one, whose order it checks. */
    public static <E> BbbTreeSet<E> copyOfSorted(SortedSet<E> elements) {
        return BbbTreeSet.<E>emptyIn(Order.ofNullable(elements.comparator())).adoptSorted(elements);
    }

    /** O(1). Returns an empty builder of a set in natural order. */
    public static <E extends Comparable<? super E>> CollectionBuilder<E, BbbTreeSet<E>> builder() {
        return BbbTreeSet.<E>empty().newBuilder();
    }

    /** O(1). Returns an empty builder of a set in the given order. */
    public static <E> CollectionBuilder<E, BbbTreeSet<E>> builder(Comparator<? super E> order) {
        return BbbTreeSet.<E>empty(order).newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements, in natural order. */
    public static <E extends Comparable<? super E>> Collector<E, ?, BbbTreeSet<E>> toBbbTreeSet() {
        return BbbTreeSet.<E>empty().newCollector();
    }

    /** O(1). Returns a collector of a stream's elements, in the given order. */
    public static <E> Collector<E, ?, BbbTreeSet<E>> toBbbTreeSet(Comparator<? super E> order) {
        return BbbTreeSet.<E>empty(order).newCollector();
    }

    @SuppressWarnings("unchecked")
    private static <E> BbbTreeSet<E> emptyIn(Order order) {
        return order.isNatural() ? (BbbTreeSet<E>) EMPTY : new BbbTreeSet<>(new WeightTree(order), null);
    }

    @Override
    public <R> BbbTreeSet<R> map(Function<? super E, ? extends R> function, Comparator<? super R> order) {
        return BbbTreeSet.<R>empty(order).load(Elements.map(this, function));
    }

    @Override
    public int size() {
        return trees.count(root);
    }

    @Override
    public boolean isEmpty() {
        return root == null;
    }

    @Override
    public Iterator<E> iterator() {
        return iteratorAt(0);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return trees.iterator(root, 0, true);
    }

    @Override
    Iterator<E> iteratorAt(int index) {
        return trees.iterator(root, index, false);
    }

    @Override
    Order order() {
        return trees.order;
    }

    @Override
    boolean has(Object key) {
        return trees.find(root, key) != null;
    }

    @Override
    int countBelow(Object key) {
        return trees.rank(root, key);
    }

    @Override
    @Nullable
    Object neighbour(Object key, Neighbour wanted) {
        return trees.neighbour(root, key, wanted);
    }

    @Override
    BbbTreeSet<E> side(Object key, Neighbour side) {
        return withRoot(trees.side(root, key, side));
    }

    @Override
    BbbTreeSet<E> insert(E element) {
        return withRoot(trees.put(root, element, null));
    }

    @Override
    BbbTreeSet<E> delete(Object key) {
        return withRoot(trees.remove(root, key));
    }

    @Override
    BbbTreeSet<E> select(Predicate<? super E> keep) {
        return withRoot(trees.filter(root, key -> keep.test(Elements.<E>cast(key))));
    }

    @Override
    BbbTreeSet<E> loadSorted(Object[] elements) {
        return withRoot(trees.load(elements, 0, elements.length));
    }

    @Override
    BbbTreeSet<E> merge(BbbTreeSet<E> other, Merge merge) {
        return withRoot(JoinMerge.merge(trees, root, other.root, merge));
    }

    @Override
    boolean yieldsAny(BbbTreeSet<E> other, Merge merge) {
        return merge.mustYield(size(), other.size()) || JoinMerge.yieldsAny(trees, root, other.root, merge);
    }

    @Override
    Object serialForm() {
        return new SerialSet(SetRepresentation.BBB_TREE, this);
    }

    private BbbTreeSet<E> withRoot(WeightTree.@Nullable Node newRoot) {
        return newRoot == root ? this : new BbbTreeSet<>(trees, newRoot);
    }
}
