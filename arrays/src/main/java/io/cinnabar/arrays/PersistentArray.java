package io.cinnabar.arrays;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.PersistentCollection;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.errors.Errors;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A sequence that is read and updated by index, and whose old versions stay usable. The factories here give a {@link VersionArray}. If old versions are used as much as new ones, take a {@link BtArray}, or a {@code PersistentList}.
 *
 * <p>The costs given here are those of the newest version of a {@code VersionArray}; an older one adds its age to each. Do not implement this interface: it will gain methods.
 *
 * @param <E> the type of the elements
 */
public interface PersistentArray<E> extends List<E>, PersistentCollection<E> {
    /** O(1). Returns the empty array. */
    static <E> PersistentArray<E> empty() {
        return VersionArray.empty();
    }

    /** O(n). Returns the array of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static <E> PersistentArray<E> of(E... elements) {
        return VersionArray.of(elements);
    }

    /** O(n). Returns the array of the elements. */
    static <E> PersistentArray<E> copyOf(Iterable<? extends E> elements) {
        return VersionArray.copyOf(elements);
    }

    /** O(n). Returns an array that has one element at every index. */
    static <E> PersistentArray<E> filled(int size, E element) {
        return VersionArray.filled(size, element);
    }

    /** O(n). Returns the array of a function's results for the indexes, which it is given in ascending order. */
    static <E> PersistentArray<E> generate(int size, IntFunction<? extends E> generator) {
        return VersionArray.generate(size, generator);
    }

    /** O(1). Returns an empty builder. */
    static <E> CollectionBuilder<E, PersistentArray<E>> builder() {
        return new BufferedBuilder<E, PersistentArray<E>>(empty(), PersistentArray::concat);
    }

    /** O(1). Returns a collector of a stream's elements. */
    static <E> Collector<E, ?, PersistentArray<E>> toPersistentArray() {
        return BufferedBuilder.collector(PersistentArray::<E>builder);
    }

    /**
     * O(1), amortised. Returns this array with another element at an index.
     *
     * @throws IndexOutOfBoundsException if there is no such index
     */
    PersistentArray<E> withReplaced(int index, E element);

    /**
     * O(size). Returns this array cut short, or padded at its end with a filler.
     *
     * @throws IllegalArgumentException if the size is negative or too large for an array
     */
    PersistentArray<E> resize(int size, E filler);

    /** O(n + m). Returns this array followed by m other elements. */
    PersistentArray<E> concat(Iterable<? extends E> other);

    /** O(to - from). Returns the elements from one index up to another, as an array of their own. */
    @Override
    PersistentArray<E> subList(int from, int to);

    /** O(n). Returns the array of a function's results, in this representation. */
    <R> PersistentArray<R> map(Function<? super E, ? extends R> function);

    /** O(n). Folds from the last element to the first. */
    <A extends @Nullable Object> A foldRight(A initial, BiFunction<? super A, ? super E, ? extends A> step);

    /** O(log n) reads. In an array that is sorted by an order, returns the first index of an element that compares equal to the key. */
    OptionalInt binarySearch(E key, Comparator<? super E> order);

    /** O(log n) reads. In an array that is sorted by an order, returns the last index of an element that is not greater than the key. */
    OptionalInt floorIndex(E key, Comparator<? super E> order);

    /** @deprecated Always throws. Call {@code concat}, and keep its result. */
    @Deprecated
    @Override
    default boolean add(E element) {
        throw Errors.readOnly("add", "concat");
    }

    /** @deprecated Always throws. Call {@code subList} and {@code concat}, and keep its result. */
    @Deprecated
    @Override
    default void add(int index, E element) {
        throw Errors.readOnly("add", "subList and concat");
    }

    /** @deprecated Always throws. Call {@code concat}, and keep its result. */
    @Deprecated
    @Override
    default boolean addAll(Collection<? extends E> elements) {
        throw Errors.readOnly("addAll", "concat");
    }

    /** @deprecated Always throws. Call {@code subList} and {@code concat}, and keep its result. */
    @Deprecated
    @Override
    default boolean addAll(int index, Collection<? extends E> elements) {
        throw Errors.readOnly("addAll", "subList and concat");
    }

    /** @deprecated Always throws. Call {@code withReplaced}, and keep its result. */
    @Deprecated
    @Override
    default E set(int index, E element) {
        throw Errors.readOnly("set", "withReplaced");
    }

    /** @deprecated Always throws. Call {@code subList} and {@code concat}, and keep its result. */
    @Deprecated
    @Override
    default boolean remove(@Nullable Object element) {
        throw Errors.readOnly("remove", "subList and concat");
    }

    /** @deprecated Always throws. Call {@code subList} and {@code concat}, and keep its result. */
    @Deprecated
    @Override
    default E remove(int index) {
        throw Errors.readOnly("remove", "subList and concat");
    }

    /** @deprecated Always throws. Call {@code stream} and {@code toPersistentArray}, and keep its result. */
    @Deprecated
    @Override
    default boolean removeAll(Collection<?> elements) {
        throw Errors.readOnly("removeAll", "stream and toPersistentArray");
    }

    /** @deprecated Always throws. Call {@code stream} and {@code toPersistentArray}, and keep its result. */
    @Deprecated
    @Override
    default boolean retainAll(Collection<?> elements) {
        throw Errors.readOnly("retainAll", "stream and toPersistentArray");
    }

    /** @deprecated Always throws. Call {@code stream} and {@code toPersistentArray}, and keep its result. */
    @Deprecated
    @Override
    default boolean removeIf(Predicate<? super E> test) {
        throw Errors.readOnly("removeIf", "stream and toPersistentArray");
    }

    /** @deprecated Always throws. Call {@code map}, and keep its result. */
    @Deprecated
    @Override
    default void replaceAll(UnaryOperator<E> function) {
        throw Errors.readOnly("replaceAll", "map");
    }

    /** @deprecated Always throws. Call {@code stream} and {@code toPersistentArray}, and keep its result. */
    @Deprecated
    @Override
    default void sort(@Nullable Comparator<? super E> order) {
        throw Errors.readOnly("sort", "stream and toPersistentArray");
    }

    /** @deprecated Always throws. Call {@code empty}, and keep its result. */
    @Deprecated
    @Override
    default void clear() {
        throw Errors.readOnly("clear", "empty");
    }

    // The next four override methods that JDK 21 adds.

    /** @deprecated Always throws. Call {@code concat}, and keep its result. */
    @Deprecated
    default void addFirst(E element) {
        throw Errors.readOnly("addFirst", "concat");
    }

    /** @deprecated Always throws. Call {@code concat}, and keep its result. */
    @Deprecated
    default void addLast(E element) {
        throw Errors.readOnly("addLast", "concat");
    }

    /** @deprecated Always throws. Call {@code subList}, and keep its result. */
    @Deprecated
    default E removeFirst() {
        throw Errors.readOnly("removeFirst", "subList");
    }

    /** @deprecated Always throws. Call {@code subList}, and keep its result. */
    @Deprecated
    default E removeLast() {
        throw Errors.readOnly("removeLast", "subList");
    }
}
