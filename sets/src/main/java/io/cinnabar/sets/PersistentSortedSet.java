package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.Overlap;
import io.cinnabar.core.Partition;
import io.cinnabar.core.Split;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.errors.Errors;
import java.util.Collection;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A {@link PersistentSet} that keeps its elements in order, and a read-only {@link NavigableSet}. The factories here
 * give a {@link BTreeSet}. Two elements that the order cannot tell apart are the same element.
 *
 * <p>A subset is a set of its own, not a view: it accepts elements from outside its range, and keeps none of the
 * dropped ones reachable. Navigating from null throws {@link NullPointerException}.
 *
 * <p>Do not implement this interface: it will gain methods.
 *
 * @param <E> the type of the elements
 */
public interface PersistentSortedSet<E> extends NavigableSet<E>, PersistentSet<E> {
    /** O(1). Returns the empty set in natural order. */
    static <E extends Comparable<? super E>> PersistentSortedSet<E> empty() {
        return BTreeSet.<E>empty();
    }

    /** O(1). Returns the empty set in the given order. */
    static <E> PersistentSortedSet<E> empty(Comparator<? super E> order) {
        return BTreeSet.empty(order);
    }

    /** O(n log n). Returns the set of the elements in natural order, with the first of any that are equal. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static <E extends Comparable<? super E>> PersistentSortedSet<E> of(E... elements) {
        return BTreeSet.of(elements);
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in natural order. */
    static <E extends Comparable<? super E>> PersistentSortedSet<E> copyOf(Iterable<? extends E> elements) {
        return BTreeSet.copyOf(elements);
    }

    /** O(n log n), or O(n) if they ascend or descend. Returns the set of the elements in the given order. */
    static <E> PersistentSortedSet<E> copyOf(Comparator<? super E> order, Iterable<? extends E> elements) {
        return BTreeSet.copyOf(order, elements);
    }

    /**
     * O(n). Returns the set with the elements and the comparator of a sorted one.
     *
     * @throws IllegalArgumentException if the elements are not in the order of that comparator
     */
    static <E> PersistentSortedSet<E> copyOfSorted(SortedSet<E> elements) {
        return BTreeSet.copyOfSorted(elements);
    }

    /** O(1). Returns an empty builder of a set in natural order. */
    static <E extends Comparable<? super E>> CollectionBuilder<E, PersistentSortedSet<E>> builder() {
        return builder(Comparator.<E>naturalOrder());
    }

    /** O(1). Returns an empty builder of a set in the given order. */
    static <E> CollectionBuilder<E, PersistentSortedSet<E>> builder(Comparator<? super E> order) {
        return new BufferedBuilder<E, PersistentSortedSet<E>>(empty(order), PersistentSortedSet::union);
    }

    /** O(1). Returns a collector of a stream's elements, in natural order. */
    static <E extends Comparable<? super E>> Collector<E, ?, PersistentSortedSet<E>> toPersistentSortedSet() {
        return toPersistentSortedSet(Comparator.<E>naturalOrder());
    }

    /** O(1). Returns a collector of a stream's elements, in the given order. */
    static <E> Collector<E, ?, PersistentSortedSet<E>> toPersistentSortedSet(Comparator<? super E> order) {
        requireNonNull(order, "order");
        return BufferedBuilder.collector(() -> PersistentSortedSet.<E>builder(order));
    }

    /** O(log n). Returns the smallest element, or nothing if the set is empty. */
    Optional<E> findFirst();

    /** O(log n). Returns the greatest element, or nothing if the set is empty. */
    Optional<E> findLast();

    /**
     * O(log n). Returns this set without its smallest element.
     *
     * @throws NoSuchElementException if it is empty
     */
    PersistentSortedSet<E> withoutFirst();

    /**
     * O(log n). Returns this set without its greatest element.
     *
     * @throws NoSuchElementException if it is empty
     */
    PersistentSortedSet<E> withoutLast();

    /** O(log n). Returns how many elements are smaller than the given one, which may be absent. */
    int rank(E element);

    /**
     * O(log n). Returns the element that has {@code index} smaller ones.
     *
     * @throws IndexOutOfBoundsException if there is none
     */
    E elementAt(int index);

    /**
     * O(log n). Returns the elements whose ranks run from {@code from} up to but without {@code to}, as a set of its
     * own.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= size()}
     */
    PersistentSortedSet<E> sliceByRank(int from, int to);

    /** O(log n). Returns the elements below a pivot and those above it, and whether it was present. */
    Split<? extends PersistentSortedSet<E>> split(E pivot);

    /** O(n). Passes an accumulator through {@code step} with each element, from the greatest down. */
    <A extends @Nullable Object> A foldRight(A initial, BiFunction<? super A, ? super E, ? extends A> step);

    /**
     * O(n log n). Returns the set of a function's results in the given order. It has this set's representation if that
     * can hold any element, and is otherwise a {@link BTreeSet}.
     */
    <R> PersistentSortedSet<R> map(Function<? super E, ? extends R> function, Comparator<? super R> order);

    /** O(1). Returns a read-only view in the opposite order. */
    @Override
    NavigableSet<E> descendingSet();

    /** O(log n). Returns the elements between two bounds, as a set of its own. */
    @Override
    PersistentSortedSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive);

    /** O(log n). Returns the elements from {@code from} up to but without {@code to}, as a set of its own. */
    @Override
    PersistentSortedSet<E> subSet(E from, E to);

    /** O(log n). Returns the elements up to a bound, as a set of its own. */
    @Override
    PersistentSortedSet<E> headSet(E to, boolean inclusive);

    /** O(log n). Returns the elements that are smaller than {@code to}, as a set of its own. */
    @Override
    PersistentSortedSet<E> headSet(E to);

    /** O(log n). Returns the elements from a bound on, as a set of its own. */
    @Override
    PersistentSortedSet<E> tailSet(E from, boolean inclusive);

    /** O(log n). Returns the elements that are not smaller than {@code from}, as a set of its own. */
    @Override
    PersistentSortedSet<E> tailSet(E from);

    @Override
    PersistentSortedSet<E> with(E element);

    @Override
    PersistentSortedSet<E> withNew(E element);

    @Override
    PersistentSortedSet<E> without(E element);

    @Override
    PersistentSortedSet<E> withoutExisting(E element);

    @Override
    PersistentSortedSet<E> withoutAllExisting(Iterable<? extends E> elements);

    @Override
    PersistentSortedSet<E> union(Collection<? extends E> other);

    @Override
    PersistentSortedSet<E> unionAll(Iterable<? extends Collection<? extends E>> others);

    @Override
    PersistentSortedSet<E> intersect(Collection<?> other);

    @Override
    PersistentSortedSet<E> intersectAll(Iterable<? extends Collection<?>> others);

    @Override
    PersistentSortedSet<E> difference(Collection<?> other);

    @Override
    PersistentSortedSet<E> symmetricDifference(Collection<? extends E> other);

    @Override
    Overlap<? extends PersistentSortedSet<E>> overlap(Collection<? extends E> other);

    @Override
    PersistentSortedSet<E> filter(Predicate<? super E> keep);

    @Override
    Partition<? extends PersistentSortedSet<E>> partition(Predicate<? super E> test);

    @Override
    Partition<? extends PersistentSortedSet<E>> partitionBy(Collection<?> divider);

    /** @deprecated Always throws. Call {@link #first} and {@link #withoutFirst}. */
    @Deprecated
    @Override
    default E pollFirst() {
        throw Errors.readOnly("pollFirst", "withoutFirst");
    }

    /** @deprecated Always throws. Call {@link #last} and {@link #withoutLast}. */
    @Deprecated
    @Override
    default E pollLast() {
        throw Errors.readOnly("pollLast", "withoutLast");
    }

    // The next four override methods that JDK 21 adds.

    /** @deprecated Always throws. Call {@link #first} and {@link #withoutFirst}. */
    @Deprecated
    default E removeFirst() {
        throw Errors.readOnly("removeFirst", "withoutFirst");
    }

    /** @deprecated Always throws. Call {@link #last} and {@link #withoutLast}. */
    @Deprecated
    default E removeLast() {
        throw Errors.readOnly("removeLast", "withoutLast");
    }

    /** @deprecated Always throws. Call {@link #with}, and keep its result. */
    @Deprecated
    default void addFirst(E element) {
        throw Errors.readOnly("addFirst", "with");
    }

    /** @deprecated Always throws. Call {@link #with}, and keep its result. */
    @Deprecated
    default void addLast(E element) {
        throw Errors.readOnly("addLast", "with");
    }
}
