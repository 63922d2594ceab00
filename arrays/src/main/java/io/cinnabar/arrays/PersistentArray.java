package io.cinnabar.arrays;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.errors.Instead;
import io.cinnabar.lists.ReadOnlyList;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A sequence that is read and updated by index, and whose old versions stay usable. The factories here give a
 * {@link VersionArray}. If old versions are used as much as new ones, take a {@link BtArray}, or a
 * {@code PersistentList}.
 *
 * <p>The costs given here are those of the newest version of a {@code VersionArray}; an older one adds its age to each.
 * Do not implement this interface: it will gain methods.
 *
 * @param <E> the type of the elements
 */
@Instead(
        of = {"add", "addFirst", "addLast"},
        call = "concat")
@Instead(
        of = {"add(index)", "addAll(index)", "remove", "remove(index)"},
        call = "subList and concat")
@Instead(
        of = {"removeAll", "retainAll", "removeIf", "sort"},
        call = "stream and toPersistentArray")
@Instead(
        of = {"removeFirst", "removeLast"},
        call = "subList")
public interface PersistentArray<E> extends ReadOnlyList<E> {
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

    /**
     * O(to - from). Returns the elements from one index up to another, as an array of their own.
     *
     * @throws IndexOutOfBoundsException if an index is out of bounds, or {@code from > to}: where Mercury gives an
     *     empty list for a reversed range, this throws, as {@link java.util.List#subList} specifies
     */
    @Override
    PersistentArray<E> subList(int from, int to);

    /** O(n). Returns the array of a function's results, in this representation. */
    <R> PersistentArray<R> map(Function<? super E, ? extends R> function);

    /** O(n). Folds from the last element to the first. */
    <A extends @Nullable Object> A foldRight(A initial, BiFunction<? super A, ? super E, ? extends A> step);

    /**
     * O(log n) reads. In an array that is sorted by an order, returns the first index of an element that compares equal
     * to the key.
     */
    OptionalInt binarySearch(E key, Comparator<? super E> order);

    /**
     * O(log n) reads. In an array that is sorted by an order, returns the last index of an element that is not greater
     * than the key.
     */
    OptionalInt floorIndex(E key, Comparator<? super E> order);
}
