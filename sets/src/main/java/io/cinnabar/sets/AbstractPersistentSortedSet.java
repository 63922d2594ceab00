package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.Split;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.IndexSpliterator;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.sets.views.DescendingSet;
import io.cinnabar.sets.views.RankSlice;
import java.io.Serial;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The operations of every sorted set, built on a few primitives. It is public only so that the compiler can infer it:
 * declare variables as {@link PersistentSortedSet} or as one representation.
 *
 * @param <E> the type of the elements
 * @param <S> the representation, which every update returns
 */
public abstract class AbstractPersistentSortedSet<E, S extends AbstractPersistentSortedSet<E, S>>
        extends AbstractPersistentSet<E, S> implements PersistentSortedSet<E> {
    /** What the spliterator of every sorted set reports. */
    static final int CHARACTERISTICS = Spliterator.DISTINCT | Spliterator.SORTED | Spliterator.ORDERED;

    @Serial
    private static final long serialVersionUID = 1;

    AbstractPersistentSortedSet() {}

    abstract Order order();

    /** Returns a set of this form. The elements ascend strictly, and the array is used up. */
    abstract S loadSorted(Object[] elements);

    abstract @Nullable Object neighbour(Object key, Neighbour wanted);

    /** Returns the neighbour of a key with all the elements beyond it. */
    abstract S side(Object key, Neighbour side);

    /** Returns an iterator that starts at an index, which is in bounds or 0. */
    Iterator<E> iteratorAt(int index) {
        Iterator<E> elements = iterator();
        for (int i = 0; i < index; i++) {
            elements.next();
        }
        return elements;
    }

    /** Implements {@link #rank}. */
    int countBelow(Object key) {
        return side(key, Neighbour.LOWER).size();
    }

    @Override
    S load(Object[] elements) {
        return loadSorted(order().sortDistinct(elements));
    }

    @Override
    final @Nullable Object rule() {
        return order().comparator();
    }

    /** Implements {@code copyOfSorted} on the empty set with the argument's order. */
    final S adoptSorted(SortedSet<E> elements) {
        S twin = asTwin(elements);
        if (twin != null) {
            return twin;
        }
        Object[] sorted = Elements.checkedCopy(elements);
        order().checkAscending(sorted);
        return loadSorted(sorted);
    }

    @Override
    public final @Nullable Comparator<? super E> comparator() {
        return order().comparator();
    }

    @Override
    public final E first() {
        return findFirst().orElseThrow(() -> Errors.empty("set"));
    }

    @Override
    public final E last() {
        return findLast().orElseThrow(() -> Errors.empty("set"));
    }

    @Override
    public Optional<E> findFirst() {
        return isEmpty() ? Optional.empty() : Optional.of(iterator().next());
    }

    @Override
    public Optional<E> findLast() {
        return isEmpty() ? Optional.empty() : Optional.of(descendingIterator().next());
    }

    @Override
    public final S withoutFirst() {
        return delete(first());
    }

    @Override
    public final S withoutLast() {
        return delete(last());
    }

    @Override
    public final @Nullable E lower(E element) {
        return navigate(element, Neighbour.LOWER);
    }

    @Override
    public final @Nullable E floor(E element) {
        return navigate(element, Neighbour.FLOOR);
    }

    @Override
    public final @Nullable E ceiling(E element) {
        return navigate(element, Neighbour.CEILING);
    }

    @Override
    public final @Nullable E higher(E element) {
        return navigate(element, Neighbour.HIGHER);
    }

    @Override
    public final int rank(E element) {
        return countBelow(Errors.checkElement(element));
    }

    @Override
    public E elementAt(int index) {
        return iteratorAt(Objects.checkIndex(index, size())).next();
    }

    @Override
    public final S sliceByRank(int from, int to) {
        return RankSlice.<E, S>of(self(), this, from, to, S::headSet, S::tailSet);
    }

    @Override
    public final Split<S> split(E pivot) {
        requireNonNull(pivot, "pivot");
        return new Split<>(side(pivot, Neighbour.LOWER), has(pivot), side(pivot, Neighbour.HIGHER));
    }

    @Override
    public final S subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        order().checkRange(from, to);
        return tailSet(from, fromInclusive).headSet(to, toInclusive);
    }

    @Override
    public final S subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    @Override
    public final S headSet(E to, boolean inclusive) {
        return side(requireNonNull(to, "to"), inclusive ? Neighbour.FLOOR : Neighbour.LOWER);
    }

    @Override
    public final S headSet(E to) {
        return headSet(to, false);
    }

    @Override
    public final S tailSet(E from, boolean inclusive) {
        return side(requireNonNull(from, "from"), inclusive ? Neighbour.CEILING : Neighbour.HIGHER);
    }

    @Override
    public final S tailSet(E from) {
        return tailSet(from, true);
    }

    @Override
    public final NavigableSet<E> descendingSet() {
        return new DescendingSet<>(this);
    }

    @Override
    public final <A extends @Nullable Object> A foldRight(
            A initial, BiFunction<? super A, ? super E, ? extends A> step) {
        return Elements.fold(descendingIterator(), initial, step);
    }

    @Override
    public Spliterator<E> spliterator() {
        return new IndexSpliterator<>(this::iteratorAt, 0, size(), CHARACTERISTICS, comparator());
    }

    private @Nullable E navigate(E element, Neighbour wanted) {
        Object found = neighbour(Errors.checkElement(element), wanted);
        return found == null ? null : Elements.cast(found);
    }
}
