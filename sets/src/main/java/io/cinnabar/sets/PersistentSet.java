package io.cinnabar.sets;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.Folded;
import io.cinnabar.core.Overlap;
import io.cinnabar.core.Partition;
import io.cinnabar.core.PersistentCollection;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.errors.Errors;
import java.util.Collection;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A set that never changes: an update returns a new version, or this one if it would be the same. It is a read-only
 * {@link Set}, equal to any other with the same elements. The factories here give a {@link HashTrieSet}.
 *
 * <p>In an operation on two collections the receiver decides: the result has its representation and its order or
 * hashing, and its element where two are equal. The argument may be any collection. One of the same class and order or
 * hashing is merged with the receiver, and what the two share is skipped.
 *
 * <p>Null is never an element: adding it throws {@link NullPointerException}, and looking for it finds nothing.
 *
 * <p>The costs given here are those of the trees and the trie, for sets of m and n elements with m &le; n. A
 * representation that differs says so. Do not implement this interface: it will gain methods.
 *
 * @param <E> the type of the elements
 */
public interface PersistentSet<E> extends Set<E>, PersistentCollection<E> {
    /** O(1). Returns the empty set. */
    static <E> PersistentSet<E> empty() {
        return HashTrieSet.empty();
    }

    /** O(n). Returns the set of the elements, with the first of any that are equal. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static <E> PersistentSet<E> of(E... elements) {
        return HashTrieSet.of(elements);
    }

    /** O(n). Returns the set of the elements, with the first of any that are equal. */
    static <E> PersistentSet<E> copyOf(Iterable<? extends E> elements) {
        return HashTrieSet.copyOf(elements);
    }

    /** O(1). Returns an empty builder. */
    static <E> CollectionBuilder<E, PersistentSet<E>> builder() {
        return new BufferedBuilder<E, PersistentSet<E>>(empty(), PersistentSet::union);
    }

    /** O(1). Returns a collector of a stream's elements. */
    static <E> Collector<E, ?, PersistentSet<E>> toPersistentSet() {
        return BufferedBuilder.collector(PersistentSet::<E>builder);
    }

    /** O(log n). Returns the element of a set that has exactly one, and otherwise nothing. */
    Optional<E> findOnly();

    /** O(log n). Returns this set with an element. An equal one that is present stays. */
    PersistentSet<E> with(E element);

    /**
     * O(log n). Returns this set with an element that must be absent.
     *
     * @throws IllegalArgumentException if it is present
     */
    PersistentSet<E> withNew(E element);

    /** O(log n). Returns this set without an element, which may be absent. */
    PersistentSet<E> without(E element);

    /**
     * O(log n). Returns this set without an element that must be present.
     *
     * @throws NoSuchElementException if it is absent
     */
    PersistentSet<E> withoutExisting(E element);

    /**
     * O(m log n). Removes each element in turn, as {@link #withoutExisting} does.
     *
     * @throws NoSuchElementException if one is absent, or is given twice
     */
    PersistentSet<E> withoutAllExisting(Iterable<? extends E> elements);

    /** O(m log(n / m + 1)). Returns the elements that are in either. */
    PersistentSet<E> union(Collection<? extends E> other);

    /** One {@link #union} each. Returns the elements that are in this set or in any of the others. */
    PersistentSet<E> unionAll(Iterable<? extends Collection<? extends E>> others);

    /** O(m log(n / m + 1)). Returns the elements that are in both. */
    PersistentSet<E> intersect(Collection<?> other);

    /** One {@link #intersect} each. Returns the elements of this set that are in all of the others. */
    PersistentSet<E> intersectAll(Iterable<? extends Collection<?>> others);

    /** O(m log(n / m + 1)). Returns the elements of this set that the other lacks. */
    PersistentSet<E> difference(Collection<?> other);

    /** O(m log(n / m + 1)). Returns the elements that are in exactly one of the two. */
    PersistentSet<E> symmetricDifference(Collection<? extends E> other);

    /** O(m log(n / m + 1)). Returns the intersection and both differences. */
    Overlap<? extends PersistentSet<E>> overlap(Collection<? extends E> other);

    /**
     * O(m log(n / m + 1)). Returns whether the other has every element of this set. The converse is
     * {@code containsAll}.
     */
    boolean isSubsetOf(Collection<?> other);

    /** O(m log(n / m + 1)). Returns whether the two have no element in common. */
    boolean isDisjointFrom(Collection<?> other);

    /** O(n). Returns the elements that pass a test. */
    PersistentSet<E> filter(Predicate<? super E> keep);

    /** O(n). Returns the elements that pass a test and those that do not, testing each once. */
    Partition<? extends PersistentSet<E>> partition(Predicate<? super E> test);

    /** O(m log(n / m + 1)). Returns the elements that the divider has too, and the rest. */
    Partition<? extends PersistentSet<E>> partitionBy(Collection<?> divider);

    /**
     * O(n). Returns the set of a function's results, told apart by {@code equals}. It is a {@link HashTrieSet}, except
     * that an {@link InsertionOrderSet} or an {@link UnordListSet} gives another of its class.
     */
    <R> PersistentSet<R> map(Function<? super E, ? extends R> function);

    /** O(n). Like {@link #map}, for a function that may give no result. */
    <R> PersistentSet<R> filterMap(Function<? super E, ? extends Optional<? extends R>> function);

    /** O(n). Like {@link #map}, while passing an accumulator through the elements in iteration order. */
    <R, A extends @Nullable Object> Folded<PersistentSet<R>, A> mapFold(
            A initial, BiFunction<? super A, ? super E, Folded<R, A>> step);

    /** @deprecated Always throws. Call {@link #with}, and keep its result. */
    @Deprecated
    @Override
    default boolean add(E element) {
        throw Errors.readOnly("add", "with");
    }

    /** @deprecated Always throws. Call {@link #union}, and keep its result. */
    @Deprecated
    @Override
    default boolean addAll(Collection<? extends E> elements) {
        throw Errors.readOnly("addAll", "union");
    }

    /** @deprecated Always throws. Call {@link #without}, and keep its result. */
    @Deprecated
    @Override
    default boolean remove(@Nullable Object element) {
        throw Errors.readOnly("remove", "without");
    }

    /** @deprecated Always throws. Call {@link #difference}, and keep its result. */
    @Deprecated
    @Override
    default boolean removeAll(Collection<?> elements) {
        throw Errors.readOnly("removeAll", "difference");
    }

    /** @deprecated Always throws. Call {@link #intersect}, and keep its result. */
    @Deprecated
    @Override
    default boolean retainAll(Collection<?> elements) {
        throw Errors.readOnly("retainAll", "intersect");
    }

    /** @deprecated Always throws. Call {@link #empty}. */
    @Deprecated
    @Override
    default void clear() {
        throw Errors.readOnly("clear", "empty");
    }
}
