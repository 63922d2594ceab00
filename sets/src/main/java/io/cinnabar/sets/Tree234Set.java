package io.cinnabar.sets;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.Elements;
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
 * A 2-3-4 tree that keeps no count: Mercury's {@code set_tree234}. Pick it over {@link CTree234Set} if you cut many
 * subsets and seldom ask for a size. A {@link BTreeSet} is smaller than either, and knows its size.
 *
 * <p>Lookup, updates and navigation are O(log n). {@code size}, {@code rank} and {@code elementAt} count, in O(n), and
 * the spliterator is not {@code SIZED}. Nodes keep no height either, so each join measures one: subsets are
 * O(log<sup>2</sup> n), and algebra may take a factor of log n more than in a {@link BbbTreeSet}.
 *
 * @param <E> the type of the elements
 */
public final class Tree234Set<E> extends AbstractPersistentSortedSet<E, Tree234Set<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final Tree234Set<?> EMPTY = new Tree234Set<>(new Tree234(Order.NATURAL, false), null);

    final transient Tree234 trees;
    final transient @Nullable Node234 root;

    private Tree234Set(Tree234 trees, @Nullable Node234 root) {
        this.trees = trees;
        this.root = root;
    }

    /** O(1). Returns the empty set in natural order. */
    public static <E extends Comparable<? super E>> Tree234Set<E> empty() {
        return emptyIn(Order.NATURAL);
    }

    /** O(1). Returns the empty set in the given order. */
    public static <E> Tree234Set<E> empty(Comparator<? super E> order) {
        return emptyIn(Order.of(order));
    }

    /** O(n log n). Returns the set of the elements in natural order, with the first of any that are equal. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E extends Comparable<? super E>> Tree234Set<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in natural order. */
    public static <E extends Comparable<? super E>> Tree234Set<E> copyOf(Iterable<? extends E> elements) {
        return Tree234Set.<E>empty().adopt(elements);
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in the given order. */
    public static <E> Tree234Set<E> copyOf(Comparator<? super E> order, Iterable<? extends E> elements) {
        return Tree234Set.<E>empty(order).adopt(elements);
    }

    /** O(n). Returns the set with the elements and the comparator of a sorted one, whose order it checks. */
    public static <E> Tree234Set<E> copyOfSorted(SortedSet<E> elements) {
        return Tree234Set.<E>emptyIn(Order.ofNullable(elements.comparator())).adoptSorted(elements);
    }

    /** O(1). Returns an empty builder of a set in natural order. */
    public static <E extends Comparable<? super E>> CollectionBuilder<E, Tree234Set<E>> builder() {
        return Tree234Set.<E>empty().newBuilder();
    }

    /** O(1). Returns an empty builder of a set in the given order. */
    public static <E> CollectionBuilder<E, Tree234Set<E>> builder(Comparator<? super E> order) {
        return Tree234Set.<E>empty(order).newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements, in natural order. */
    public static <E extends Comparable<? super E>> Collector<E, ?, Tree234Set<E>> toTree234Set() {
        return Tree234Set.<E>empty().newCollector();
    }

    /** O(1). Returns a collector of a stream's elements, in the given order. */
    public static <E> Collector<E, ?, Tree234Set<E>> toTree234Set(Comparator<? super E> order) {
        return Tree234Set.<E>empty(order).newCollector();
    }

    @SuppressWarnings("unchecked")
    private static <E> Tree234Set<E> emptyIn(Order order) {
        return order.isNatural() ? (Tree234Set<E>) EMPTY : new Tree234Set<>(new Tree234(order, false), null);
    }

    @Override
    public <R> Tree234Set<R> map(Function<? super E, ? extends R> function, Comparator<? super R> order) {
        return Tree234Set.<R>empty(order).load(Elements.map(this, function));
    }

    @Override
    public int size() {
        return trees.count(root);
    }

    @Override
    public Spliterator<E> spliterator() {
        return new TreeSpliterator<>(Tree234Iterator.<E>piece(root), estimateSize(), CHARACTERISTICS, comparator());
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
    long estimateSize() {
        return Tree234.estimateCount(root);
    }

    @Override
    Tree234Set<E> side(Object key, Neighbour side) {
        return withRoot(trees.side(root, key, side));
    }

    @Override
    Tree234Set<E> insert(E element) {
        return withRoot(trees.put(root, element, null));
    }

    @Override
    Tree234Set<E> delete(Object key) {
        return withRoot(trees.remove(root, key));
    }

    @Override
    Tree234Set<E> select(Predicate<? super E> keep) {
        return withRoot(trees.filter(root, key -> keep.test(Elements.<E>cast(key))));
    }

    @Override
    Tree234Set<E> loadSorted(Object[] elements) {
        return withRoot(trees.load(elements));
    }

    @Override
    Tree234Set<E> merge(Tree234Set<E> other, Merge merge) {
        return withRoot(JoinMerge.merge(trees, root, other.root, merge));
    }

    @Override
    boolean yieldsAny(Tree234Set<E> other, Merge merge) {
        return JoinMerge.yieldsAny(trees, root, other.root, merge);
    }

    @Override
    Object serialForm() {
        return new SerialSet(SetRepresentation.TREE234, this);
    }

    private Tree234Set<E> withRoot(@Nullable Node234 newRoot) {
        return newRoot == root ? this : new Tree234Set<>(trees, newRoot);
    }
}
