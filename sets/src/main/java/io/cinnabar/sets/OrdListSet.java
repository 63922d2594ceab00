package io.cinnabar.sets;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Cell;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.linked.CellMerge;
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
 * A sorted linked list without repeats: Mercury's {@code set_ordlist}. Pick it for a handful of elements, or where all
 * the work is at the small end. Anything larger belongs in a {@link BTreeSet}.
 *
 * <p>{@code size}, {@code first} and {@code withoutFirst} are O(1). Lookup, updates, navigation and subsets are linear
 * in the number of smaller elements, and share the cells behind them. Algebra is one merge, in O(m + n). Iterating
 * downwards copies the elements first.
 *
 * @param <E> the type of the elements
 */
public final class OrdListSet<E> extends AbstractPersistentSortedSet<E, OrdListSet<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final OrdListSet<?> EMPTY = new OrdListSet<>(Order.NATURAL, null);

    private final transient Order order;
    final transient @Nullable Cell<E> cells;

    private OrdListSet(Order order, @Nullable Cell<E> cells) {
        this.order = order;
        this.cells = cells;
    }

    /** O(1). Returns the empty set in natural order. */
    public static <E extends Comparable<? super E>> OrdListSet<E> empty() {
        return emptyIn(Order.NATURAL);
    }

    /** O(1). Returns the empty set in the given order. */
    public static <E> OrdListSet<E> empty(Comparator<? super E> order) {
        return emptyIn(Order.of(order));
    }

    /** O(n log n). Returns the set of the elements in natural order, with the first of any that are equal. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E extends Comparable<? super E>> OrdListSet<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in natural order. */
    public static <E extends Comparable<? super E>> OrdListSet<E> copyOf(Iterable<? extends E> elements) {
        return OrdListSet.<E>empty().adopt(elements);
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in the given order. */
    public static <E> OrdListSet<E> copyOf(Comparator<? super E> order, Iterable<? extends E> elements) {
        return OrdListSet.<E>empty(order).adopt(elements);
    }

    /** O(n). Returns the set with the elements and the comparator of a sorted one, whose order it checks. */
    public static <E> OrdListSet<E> copyOfSorted(SortedSet<E> elements) {
        return OrdListSet.<E>emptyIn(Order.ofNullable(elements.comparator())).adoptSorted(elements);
    }

    /** O(1). Returns an empty builder of a set in natural order. */
    public static <E extends Comparable<? super E>> CollectionBuilder<E, OrdListSet<E>> builder() {
        return OrdListSet.<E>empty().newBuilder();
    }

    /** O(1). Returns an empty builder of a set in the given order. */
    public static <E> CollectionBuilder<E, OrdListSet<E>> builder(Comparator<? super E> order) {
        return OrdListSet.<E>empty(order).newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements, in natural order. */
    public static <E extends Comparable<? super E>> Collector<E, ?, OrdListSet<E>> toOrdListSet() {
        return OrdListSet.<E>empty().newCollector();
    }

    /** O(1). Returns a collector of a stream's elements, in the given order. */
    public static <E> Collector<E, ?, OrdListSet<E>> toOrdListSet(Comparator<? super E> order) {
        return OrdListSet.<E>empty(order).newCollector();
    }

    @SuppressWarnings("unchecked")
    private static <E> OrdListSet<E> emptyIn(Order order) {
        return order.isNatural() ? (OrdListSet<E>) EMPTY : new OrdListSet<>(order, null);
    }

    @Override
    public <R> OrdListSet<R> map(Function<? super E, ? extends R> function, Comparator<? super R> order) {
        return OrdListSet.<R>empty(order).load(Elements.map(this, function));
    }

    @Override
    public int size() {
        return Cell.size(cells);
    }

    @Override
    public boolean isEmpty() {
        return cells == null;
    }

    @Override
    public Iterator<E> iterator() {
        return Cell.iterator(cells);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return Elements.iterator(Elements.reverse(toArray()));
    }

    @Override
    Order order() {
        return order;
    }

    @Override
    boolean has(Object key) {
        return position(key) >= 0;
    }

    @Override
    int countBelow(Object key) {
        return Neighbour.CEILING.index(position(key));
    }

    @Override
    @Nullable
    Object neighbour(Object key, Neighbour wanted) {
        int index = wanted.index(position(key));
        return index >= 0 && index < size() ? elementAt(index) : null;
    }

    @Override
    OrdListSet<E> side(Object key, Neighbour side) {
        int nearest = side.index(position(key));
        if (!side.below) {
            return withCells(Cell.drop(cells, nearest));
        }
        return nearest + 1 == size() ? this : withCells(Cell.copyOnto(cells, nearest + 1, null));
    }

    @Override
    OrdListSet<E> insert(E element) {
        if (cells == null) {
            order.checkComparable(element);
        }
        int position = position(element);
        return position >= 0
                ? this
                : withCells(Cell.copyOnto(cells, ~position, new Cell<>(element, Cell.drop(cells, ~position))));
    }

    @Override
    OrdListSet<E> delete(Object key) {
        int position = position(key);
        return position < 0 ? this : withCells(Cell.copyOnto(cells, position, Cell.drop(cells, position + 1)));
    }

    @Override
    OrdListSet<E> select(Predicate<? super E> keep) {
        return withCells(Cell.filter(cells, keep));
    }

    @Override
    OrdListSet<E> loadSorted(Object[] elements) {
        return withCells(Cell.prepend(elements, elements.length, null));
    }

    @Override
    OrdListSet<E> merge(OrdListSet<E> other, Merge merge) {
        return withCells(CellMerge.merge(order, cells, other.cells, merge));
    }

    @Override
    boolean yieldsAny(OrdListSet<E> other, Merge merge) {
        return merge.mustYield(size(), other.size()) || super.yieldsAny(other, merge);
    }

    @Override
    Object serialForm() {
        return new SerialSet(SetRepresentation.ORD_LIST, this);
    }

    @Override
    boolean isLinear() {
        return true;
    }

    @Override
    boolean mayContain(@Nullable Object key) {
        try {
            return key != null && cells != null && order.compare(key, cells.head) >= 0;
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    /** Returns the index of a key or, if it is absent, the complement of the index that it would have. */
    private int position(Object key) {
        int index = 0;
        for (Cell<E> cell = cells; cell != null; cell = cell.tail, index++) {
            int side = order.compare(key, cell.head);
            if (side <= 0) {
                return side == 0 ? index : ~index;
            }
        }
        return ~index;
    }

    private OrdListSet<E> withCells(@Nullable Cell<E> newCells) {
        return newCells == cells ? this : new OrdListSet<>(order, newCells);
    }
}
