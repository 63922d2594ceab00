package io.cinnabar.sets;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.TreeSpliterator;
import io.cinnabar.core.jointree.JoinMerge;
import io.cinnabar.core.jointree.Node234;
import io.cinnabar.core.jointree.Tree234;
import io.cinnabar.core.jointree.Tree234Iterator;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import java.io.Serial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A 2-3-4 tree with one count beside its root: Mercury's {@code set_ctree234}. Pick it over {@link Tree234Set} if you
 * ask for the size often. A {@link BTreeSet} is smaller than either, and counts in every branch.
 *
 * <p>Lookup, updates and navigation are O(log n), and {@code size} is O(1). A subset must be counted, so it is linear
 * in its own size, and {@code rank} and {@code elementAt} are O(n). Algebra costs what it does in a {@link Tree234Set}.
 *
 * @param <E> the type of the elements
 */
public final class CTree234Set<E> extends AbstractPersistentSortedSet<E, CTree234Set<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final CTree234Set<?> EMPTY = new CTree234Set<>(new Tree234(Order.NATURAL, false), null, 0);

    final transient Tree234 trees;
    final transient @Nullable Node234 root;
    private final transient int size;

    private CTree234Set(Tree234 trees, @Nullable Node234 root, int size) {
        this.trees = trees;
        this.root = root;
        this.size = size;
    }

    /** O(1). Returns the empty set in natural order. */
    public static <E extends Comparable<? super E>> CTree234Set<E> empty() {
        return emptyIn(Order.NATURAL);
    }

    /** O(1). Returns the empty set in the given order. */
    public static <E> CTree234Set<E> empty(Comparator<? super E> order) {
        return emptyIn(Order.of(order));
    }

    /** O(n log n). Returns the set of the elements in natural order, with the first of any that are equal. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E extends Comparable<? super E>> CTree234Set<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in natural order. */
    public static <E extends Comparable<? super E>> CTree234Set<E> copyOf(Iterable<? extends E> elements) {
        return CTree234Set.<E>empty().adopt(elements);
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in the given order. */
    public static <E> CTree234Set<E> copyOf(Comparator<? super E> order, Iterable<? extends E> elements) {
        return CTree234Set.<E>empty(order).adopt(elements);
    }

    /** O(n). Returns the set with the elements and the comparator of a sorted one, whose order it checks. */
    public static <E> CTree234Set<E> copyOfSorted(SortedSet<E> elements) {
        return CTree234Set.<E>emptyIn(Order.ofNullable(elements.comparator())).adoptSorted(elements);
    }

    /** O(1). Returns an empty builder of a set in natural order. */
    public static <E extends Comparable<? super E>> CollectionBuilder<E, CTree234Set<E>> builder() {
        return CTree234Set.<E>empty().newBuilder();
    }

    /** O(1). Returns an empty builder of a set in the given order. */
    public static <E> CollectionBuilder<E, CTree234Set<E>> builder(Comparator<? super E> order) {
        return CTree234Set.<E>empty(order).newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements, in natural order. */
    public static <E extends Comparable<? super E>> Collector<E, ?, CTree234Set<E>> toCTree234Set() {
        return CTree234Set.<E>empty().newCollector();
    }

    /** O(1). Returns a collector of a stream's elements, in the given order. */
    public static <E> Collector<E, ?, CTree234Set<E>> toCTree234Set(Comparator<? super E> order) {
        return CTree234Set.<E>empty(order).newCollector();
    }

    @SuppressWarnings("unchecked")
    private static <E> CTree234Set<E> emptyIn(Order order) {
        return order.isNatural() ? (CTree234Set<E>) EMPTY : new CTree234Set<>(new Tree234(order, false), null, 0);
    }

    @Override
    public <R> CTree234Set<R> map(Function<? super E, ? extends R> function, Comparator<? super R> order) {
        return CTree234Set.<R>empty(order).load(Elements.map(this, function));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Spliterator<E> spliterator() {
        return new TreeSpliterator<>(
                Tree234Iterator.<E>piece(root), size, CHARACTERISTICS | Spliterator.SIZED, comparator());
    }

    @Override
    public boolean isEmpty() {
        return root == null;
    }

    @Override
    public Iterator<E> iterator() {
        return new Tree234Iterator<>(root, false);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return new Tree234Iterator<>(root, true);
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
    @Nullable
    Object neighbour(Object key, Neighbour wanted) {
        return trees.neighbour(root, key, wanted);
    }

    @Override
    CTree234Set<E> side(Object key, Neighbour side) {
        return counting(trees.side(root, key, side));
    }

    @Override
    CTree234Set<E> insert(E element) {
        return withRoot(trees.put(root, element, null), size + 1L);
    }

    @Override
    CTree234Set<E> delete(Object key) {
        return withRoot(trees.remove(root, key), size - 1);
    }

    @Override
    CTree234Set<E> select(Predicate<? super E> keep) {
        return counting(trees.filter(root, key -> keep.test(Elements.<E>cast(key))));
    }

    @Override
    CTree234Set<E> loadSorted(Object[] elements) {
        return withRoot(trees.load(elements), elements.length);
    }

    @Override
    CTree234Set<E> merge(CTree234Set<E> other, Merge merge) {
        JoinMerge.Counted<Node234> result = JoinMerge.mergeCounting(trees, root, size, other.root, other.size, merge);
        return withRoot(result.root(), result.size());
    }

    @Override
    boolean yieldsAny(CTree234Set<E> other, Merge merge) {
        return merge.mustYield(size, other.size) || JoinMerge.yieldsAny(trees, root, other.root, merge);
    }

    @Override
    Object serialForm() {
        return new SerialSet(SetRepresentation.CTREE234, this);
    }

    private CTree234Set<E> counting(@Nullable Node234 newRoot) {
        return newRoot == root ? this : new CTree234Set<>(trees, newRoot, trees.count(newRoot));
    }

    private CTree234Set<E> withRoot(@Nullable Node234 newRoot, long newSize) {
        return newRoot == root ? this : new CTree234Set<>(trees, newRoot, Errors.checkSize(newSize));
    }
}
