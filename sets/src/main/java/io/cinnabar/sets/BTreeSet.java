package io.cinnabar.sets;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.btree.BTree;
import io.cinnabar.core.btree.BTreeIterator;
import io.cinnabar.core.btree.BTreeMerge;
import io.cinnabar.core.btree.BTreeSearch;
import io.cinnabar.core.btree.BTreeSelect;
import io.cinnabar.core.btree.BTreeUpdate;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import java.io.Serial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * The default sorted set: a B+ tree whose leaves are bare arrays, and whose branches count their elements. Pick it
 * whenever you need order, or the least memory. If you need neither, a {@link HashTrieSet} finds elements faster.
 *
 * <p>Lookup, updates, navigation, {@code rank}, {@code elementAt} and subsets are O(log n), and {@code size} is O(1).
 * Algebra on two of these with one order merges leaf against leaf where their elements interleave, and keeps whole
 * subtrees where they do not. No bound is amortised.
 *
 * @param <E> the type of the elements
 */
public final class BTreeSet<E> extends AbstractPersistentSortedSet<E, BTreeSet<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final BTreeSet<?> EMPTY = new BTreeSet<>(BTree.ofKeys(Order.NATURAL), BTree.EMPTY);

    final transient BTree tree;
    final transient Object root;

    BTreeSet(BTree tree, Object root) {
        this.tree = tree;
        this.root = root;
    }

    /** O(1). Returns the empty set in natural order. */
    public static <E extends Comparable<? super E>> BTreeSet<E> empty() {
        return emptyIn(Order.NATURAL);
    }

    /** O(1). Returns the empty set in the given order. */
    public static <E> BTreeSet<E> empty(Comparator<? super E> order) {
        return emptyIn(Order.of(order));
    }

    /** O(n log n). Returns the set of the elements in natural order, with the first of any that are equal. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E extends Comparable<? super E>> BTreeSet<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in natural order. */
    public static <E extends Comparable<? super E>> BTreeSet<E> copyOf(Iterable<? extends E> elements) {
        return BTreeSet.<E>empty().adopt(elements);
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in the given order. */
    public static <E> BTreeSet<E> copyOf(Comparator<? super E> order, Iterable<? extends E> elements) {
        return BTreeSet.<E>empty(order).adopt(elements);
    }

    /** O(n). Returns the set with the elements and the comparator of a sorted one, whose order it checks. */
    public static <E> BTreeSet<E> copyOfSorted(SortedSet<E> elements) {
        return BTreeSet.<E>emptyIn(Order.ofNullable(elements.comparator())).adoptSorted(elements);
    }

    /** O(1). Returns an empty builder of a set in natural order. */
    public static <E extends Comparable<? super E>> CollectionBuilder<E, BTreeSet<E>> builder() {
        return BTreeSet.<E>empty().newBuilder();
    }

    /** O(1). Returns an empty builder of a set in the given order. */
    public static <E> CollectionBuilder<E, BTreeSet<E>> builder(Comparator<? super E> order) {
        return BTreeSet.<E>empty(order).newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements, in natural order. */
    public static <E extends Comparable<? super E>> Collector<E, ?, BTreeSet<E>> toBTreeSet() {
        return BTreeSet.<E>empty().newCollector();
    }

    /** O(1). Returns a collector of a stream's elements, in the given order. */
    public static <E> Collector<E, ?, BTreeSet<E>> toBTreeSet(Comparator<? super E> order) {
        return BTreeSet.<E>empty(order).newCollector();
    }

    @SuppressWarnings("unchecked")
    private static <E> BTreeSet<E> emptyIn(Order order) {
        return order.isNatural() ? (BTreeSet<E>) EMPTY : new BTreeSet<>(BTree.ofKeys(order), BTree.EMPTY);
    }

    @Override
    public <R> BTreeSet<R> map(Function<? super E, ? extends R> function, Comparator<? super R> order) {
        return BTreeSet.<R>empty(order).load(Elements.map(this, function));
    }

    @Override
    public int size() {
        return tree.size(root);
    }

    @Override
    public boolean isEmpty() {
        return root == BTree.EMPTY;
    }

    @Override
    public E elementAt(int index) {
        return Elements.cast(BTreeSearch.keyAt(tree, root, Objects.checkIndex(index, size())));
    }

    @Override
    public Iterator<E> iterator() {
        return iteratorAt(0);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return BTreeIterator.descending(tree, root);
    }

    @Override
    Iterator<E> iteratorAt(int index) {
        return BTreeIterator.ascending(tree, root, index);
    }

    @Override
    Order order() {
        return tree.order();
    }

    @Override
    boolean has(Object key) {
        return BTreeSearch.find(tree, root, key) != null;
    }

    @Override
    int countBelow(Object key) {
        return Neighbour.CEILING.index(BTreeSearch.position(tree, root, key));
    }

    @Override
    @Nullable
    Object neighbour(Object key, Neighbour wanted) {
        return BTreeSearch.neighbour(tree, root, key, wanted);
    }

    @Override
    BTreeSet<E> side(Object key, Neighbour side) {
        int nearest = side.index(BTreeSearch.position(tree, root, key));
        return withRoot(
                side.below
                        ? BTreeSelect.slice(tree, root, 0, nearest + 1)
                        : BTreeSelect.slice(tree, root, nearest, size()));
    }

    @Override
    BTreeSet<E> insert(E element) {
        return withRoot(BTreeUpdate.put(tree, root, element, null));
    }

    @Override
    BTreeSet<E> delete(Object key) {
        return withRoot(BTreeUpdate.remove(tree, root, key));
    }

    @Override
    BTreeSet<E> select(Predicate<? super E> keep) {
        return withRoot(BTreeSelect.filter(tree, root, (key, value) -> keep.test(Elements.<E>cast(key))));
    }

    @Override
    BTreeSet<E> loadSorted(Object[] elements) {
        return withRoot(tree.load(elements));
    }

    @Override
    BTreeSet<E> merge(BTreeSet<E> other, Merge merge) {
        return withRoot(BTreeMerge.merge(tree, root, other.root, merge));
    }

    @Override
    boolean yieldsAny(BTreeSet<E> other, Merge merge) {
        return merge.mustYield(size(), other.size()) || BTreeMerge.yieldsAny(tree, root, other.root, merge);
    }

    @Override
    Object serialForm() {
        return new SerialSet(SetRepresentation.BTREE, this);
    }

    private BTreeSet<E> withRoot(Object newRoot) {
        return newRoot == root ? this : new BTreeSet<>(tree, newRoot);
    }
}
