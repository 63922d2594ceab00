package io.cinnabar.lists;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.Folded;
import io.cinnabar.core.Partition;
import io.cinnabar.core.elements.BufferedBuilder;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * A list that never changes: an update returns a new version, or this one if it would be the same. It is a read-only
 * {@link List}, equal to any other with the same elements in the same order. The factories here give an
 * {@link RrbList}.
 *
 * <p>A result has the receiver's representation. Null is never an element: adding it throws
 * {@link NullPointerException}, and looking for it finds nothing.
 *
 * <p>The costs given here are those of {@link RrbList}, for a receiver of n elements and an argument of m. Each other
 * representation states its own. Do not implement this interface: it will gain methods.
 *
 * @param <E> the type of the elements
 */
public interface PersistentList<E> extends ReadOnlyList<E> {
    /** O(1). Returns the empty list. */
    static <E> PersistentList<E> empty() {
        return RrbList.empty();
    }

    /** O(n). Returns the list of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static <E> PersistentList<E> of(E... elements) {
        return RrbList.of(elements);
    }

    /** O(n). Returns the list of the elements. */
    static <E> PersistentList<E> copyOf(Iterable<? extends E> elements) {
        return RrbList.copyOf(elements);
    }

    /** O(1). Returns an empty builder. */
    static <E> CollectionBuilder<E, PersistentList<E>> builder() {
        return new BufferedBuilder<E, PersistentList<E>>(empty(), PersistentList::concat);
    }

    /** O(1). Returns a collector of a stream's elements. */
    static <E> Collector<E, ?, PersistentList<E>> toPersistentList() {
        return BufferedBuilder.collector(PersistentList::<E>builder);
    }

    /**
     * Like {@code get}. Returns the first element.
     *
     * @throws NoSuchElementException if it is empty
     */
    E first();

    /**
     * Like {@code get}. Returns the last element.
     *
     * @throws NoSuchElementException if it is empty
     */
    E last();

    /** Like {@code get}. Returns the first element, or nothing if the list is empty. */
    Optional<E> findFirst();

    /** Like {@code get}. Returns the last element, or nothing if the list is empty. */
    Optional<E> findLast();

    /** O(1). Returns the element of a list that has exactly one, and otherwise nothing. */
    Optional<E> findOnly();

    /** O(n). Returns the index of the first element that passes a test. */
    OptionalInt findIndex(Predicate<? super E> test);

    /** O(n). Returns the indexes of all the elements that equal the given one, ascending. */
    IntStream indexesOf(@Nullable Object element);

    /** O(m). Returns whether this list starts with the given elements. */
    boolean startsWith(List<?> prefix);

    /** O(m), after a {@link #drop}. Returns whether this list ends with the given elements. */
    boolean endsWith(List<?> suffix);

    /** O(m). Returns whether the other has this list's elements in this order, with or without gaps. */
    boolean isSubsequenceOf(Iterable<?> other);

    /** Effectively O(1). Returns this list with an element in front. */
    PersistentList<E> withFirst(E element);

    /** Effectively O(1). Returns this list with an element at the end. */
    PersistentList<E> withLast(E element);

    /**
     * Effectively O(1). Returns this list without its first element.
     *
     * @throws NoSuchElementException if it is empty
     */
    PersistentList<E> withoutFirst();

    /**
     * Effectively O(1). Returns this list without its last element.
     *
     * @throws NoSuchElementException if it is empty
     */
    PersistentList<E> withoutLast();

    /**
     * Effectively O(1). Returns this list with another element at an index.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
     */
    PersistentList<E> withReplaced(int index, E element);

    /**
     * Effectively O(1). Returns this list with a function's result in place of the element at an index.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
     */
    PersistentList<E> adjust(int index, Function<? super E, ? extends E> change);

    /**
     * O(log n). Returns this list with an element put in before an index, or at the end.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= index <= size()}
     */
    PersistentList<E> withInserted(int index, E element);

    /**
     * O(log n). Returns this list without the element at an index.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
     */
    PersistentList<E> withoutIndex(int index);

    /**
     * O(log n + m). Returns this list with other elements in place of those from {@code from} up to {@code to}. An
     * empty range inserts them, and no elements delete the range.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= size()}
     */
    PersistentList<E> withSpliced(int from, int to, Iterable<? extends E> elements);

    /**
     * Returns the changes on the way from this list to another, comparing by {@code equals}. There are none exactly if
     * the two are equal.
     *
     * <p>Between versions of an {@link RrbList} it skips the nodes that they share, at whatever index, so that k edits
     * cost about O(k log n). The result is minimal if the lists have at most 2,000 elements together. Longer versions
     * may keep a shared node where matching it otherwise would give a shorter diff.
     *
     * <p>Other lists, with d elements to delete and insert, cost O((n + m)d) at worst, and O(n + m) memory. The result
     * is minimal if (n + m)d is at most 50 million, or no two elements of a list have one hash, and in practice up to
     * about 10,000 edits. Beyond that it settles for a longer diff, so that the time is O(n + m) plus a constant.
     * {@link ListDiff#isMinimal} tells.
     */
    ListDiff<E> diff(List<? extends E> later);

    /**
     * O(k log n + d) for k changes of d elements in all. Returns this list with changes made to it, so that
     * {@code a.withChanges(a.diff(b))} equals {@code b}. Each applies at its {@code from}, an index of this list, so
     * any selection from a diff will do. One fits if this list has its {@code before} there.
     *
     * @throws IllegalArgumentException if the changes do not ascend, or one does not fit; the message names the first
     */
    PersistentList<E> withChanges(Iterable<ListChange<E>> changes);

    /** O(log n) for a list of the same class, and otherwise O(m) more. Returns this list followed by other elements. */
    PersistentList<E> concat(Iterable<? extends E> other);

    /** One {@link #concat} each. Returns this list followed by all the others. */
    PersistentList<E> concatAll(Iterable<? extends Iterable<? extends E>> others);

    /** Like {@link #concat}. Returns other elements, in their order, followed by this list. */
    PersistentList<E> withAllFirst(Iterable<? extends E> elements);

    /** O(m + log n). Puts each element in front in turn, as onto a stack, so that the last comes first. */
    PersistentList<E> withEachFirst(Iterable<? extends E> elements);

    /** O(n). Returns this list without the first element that equals the given one, which may be absent. */
    PersistentList<E> without(E element);

    /** O(n). Returns this list without any element that equals the given one. */
    PersistentList<E> withoutEvery(E element);

    /** O(n + m), by hashing. Returns this list without any element that equals one of the given ones. */
    PersistentList<E> withoutAll(Collection<?> elements);

    /**
     * O(m + log n). Returns what follows a prefix.
     *
     * @throws IllegalArgumentException unless this list {@link #startsWith} it
     */
    PersistentList<E> withoutPrefix(List<?> prefix);

    /**
     * O(m + log n). Returns what precedes a suffix.
     *
     * @throws IllegalArgumentException unless this list {@link #endsWith} it
     */
    PersistentList<E> withoutSuffix(List<?> suffix);

    /** O(n). Replaces the first element that equals {@code old}, if there is one. */
    PersistentList<E> withFirstReplaced(E old, E element);

    /** O(n). Replaces every element that equals {@code old}. */
    PersistentList<E> withEveryReplaced(E old, E element);

    /** O(log n). Returns the elements from {@code from} up to {@code to} as a list of its own, not a view. */
    @Override
    PersistentList<E> subList(int from, int to);

    /**
     * O(log n). Returns the first {@code count} elements.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= count <= size()}
     */
    PersistentList<E> take(int count);

    /**
     * O(log n). Returns all but the first {@code count} elements.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= count <= size()}
     */
    PersistentList<E> drop(int count);

    /** O(log n). Like {@link #take}, but a count beyond the size takes all. */
    PersistentList<E> takeAtMost(int count);

    /** O(log n). Like {@link #drop}, but a count beyond the size drops all. */
    PersistentList<E> dropAtMost(int count);

    /** O(n). Returns the elements before the first that fails a test. */
    PersistentList<E> takeWhile(Predicate<? super E> test);

    /** O(n). Returns the elements from the first that fails a test on. */
    PersistentList<E> dropWhile(Predicate<? super E> test);

    /**
     * O(log n). Returns the last {@code count} elements. Unlike {@link #take}, a count beyond the size takes all.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    PersistentList<E> takeLast(int count);

    /**
     * O(log n). Returns all but the last {@code count} elements. Unlike {@link #drop}, a count beyond the size drops
     * all.
     *
     * @throws IllegalArgumentException if the count is negative
     */
    PersistentList<E> dropLast(int count);

    /** O(n). Returns the elements after the last that fails a test. It tests from the end. */
    PersistentList<E> takeLastWhile(Predicate<? super E> test);

    /** O(n). Returns the elements up to and with the last that fails a test. It tests from the end. */
    PersistentList<E> dropLastWhile(Predicate<? super E> test);

    /** O(log n). Returns both {@link #take} and {@link #drop}. */
    Cut<? extends PersistentList<E>> splitAt(int count);

    /** O(n). Returns both {@link #takeWhile} and {@link #dropWhile}, testing each element once. */
    Cut<? extends PersistentList<E>> splitWhile(Predicate<? super E> test);

    /**
     * O(n). Returns consecutive pieces of a length, of which the last may be shorter. None is empty.
     *
     * @throws IllegalArgumentException unless the length is positive
     */
    PersistentList<? extends PersistentList<E>> chunk(int length);

    /**
     * O(log n) each. Returns, lazily, every run of a length, from the front. A shorter list has none.
     *
     * @throws IllegalArgumentException unless the length is positive
     */
    Stream<? extends PersistentList<E>> windows(int length);

    /**
     * O(log n) each. Returns, lazily, the runs of a length that start at 0 and at each multiple of a step. None is cut
     * short by the end.
     *
     * @throws IllegalArgumentException unless the length and the step are positive
     */
    Stream<? extends PersistentList<E>> windows(int length, int step);

    /** O(n). Returns the elements in the opposite order. */
    PersistentList<E> reverse();

    /** O(n), by hashing. Keeps the first of any elements that are equal. */
    PersistentList<E> distinct();

    /** O(n). Keeps the first of each run of equal elements. */
    PersistentList<E> withoutAdjacentRepeats();

    /** O(n). Puts a separator between each two elements. */
    PersistentList<E> intersperse(E separator);

    /** Linear in the result. Puts several separators between each two elements. */
    PersistentList<E> intersperseAll(Iterable<? extends E> separators);

    /** Linear in the result. The same, with other separators in the last gap, as in "a, b and c". */
    PersistentList<E> intersperseAll(Iterable<? extends E> separators, Iterable<? extends E> lastSeparators);

    /** O(n + m). Takes from this list and the other in turn, and then the rest of the longer. */
    PersistentList<E> interleave(Iterable<? extends E> other);

    /**
     * O(n) each. Returns, lazily, all n! arrangements of the positions, in lexicographic order: this list comes first.
     */
    Stream<? extends PersistentList<E>> permutations();

    /**
     * O(n log n). Sorts the elements in their natural order. The sort is stable.
     *
     * @throws ClassCastException if they cannot be compared
     */
    PersistentList<E> sorted();

    /** O(n log n). Sorts the elements. The sort is stable. */
    PersistentList<E> sorted(Comparator<? super E> order);

    /** O(n log n). Sorts the elements, and keeps the first of any that the order cannot tell apart. */
    PersistentList<E> sortedDistinct(Comparator<? super E> order);

    /**
     * O(n + m). Merges two sorted lists. Of equal elements, this list's come first.
     *
     * @throws IllegalArgumentException if a list is not sorted
     */
    PersistentList<E> mergeSorted(Iterable<? extends E> other, Comparator<? super E> order);

    /** O(n log k) for k lists of n elements in all. Like {@link #mergeSorted}, for many. */
    PersistentList<E> mergeAllSorted(Iterable<? extends Iterable<? extends E>> others, Comparator<? super E> order);

    /**
     * O(n + m). Merges two strictly ascending lists, and keeps this list's element where both have one.
     *
     * @throws IllegalArgumentException if a list is not strictly ascending
     */
    PersistentList<E> unionSorted(Iterable<? extends E> other, Comparator<? super E> order);

    /** O(n log k) for k lists of n elements in all. Like {@link #unionSorted}, for many. */
    PersistentList<E> unionAllSorted(Iterable<? extends Iterable<? extends E>> others, Comparator<? super E> order);

    /**
     * O(n + m). Keeps the elements of this strictly ascending list that another has too.
     *
     * @throws IllegalArgumentException if a list is not strictly ascending
     */
    PersistentList<E> intersectSorted(Iterable<? extends E> other, Comparator<? super E> order);

    /** O(n) for lists of n elements in all. Like {@link #intersectSorted}, for many. */
    PersistentList<E> intersectAllSorted(Iterable<? extends Iterable<? extends E>> others, Comparator<? super E> order);

    /** O(n). Returns the elements that pass a test. */
    PersistentList<E> filter(Predicate<? super E> keep);

    /** O(n). Returns the elements that pass a test and those that do not, testing each once. */
    Partition<? extends PersistentList<E>> partition(Predicate<? super E> test);

    /** O(n). Returns a function's results. */
    <R> PersistentList<R> map(Function<? super E, ? extends R> function);

    /** O(n). Like {@link #map}, for a function that may give no result. */
    <R> PersistentList<R> filterMap(Function<? super E, ? extends Optional<? extends R>> function);

    /** Linear in the result. Returns a function's results, one after another. */
    <R> PersistentList<R> flatMap(Function<? super E, ? extends Iterable<? extends R>> function);

    /**
     * O(n). Pairs the elements of two lists by position.
     *
     * @throws IllegalArgumentException if their lengths differ
     */
    <U> PersistentList<Pair<E, U>> zip(Iterable<? extends U> other);

    /**
     * O(n). Combines the elements of two lists by position.
     *
     * @throws IllegalArgumentException if their lengths differ
     */
    <U, R> PersistentList<R> zipWith(
            Iterable<? extends U> other, BiFunction<? super E, ? super U, ? extends R> function);

    /** O(n). Passes an accumulator through {@code step} with each element, from the last to the first. */
    <A extends @Nullable Object> A foldRight(A initial, BiFunction<? super A, ? super E, ? extends A> step);

    /** O(n). Like {@link #fold}, and passes the accumulator through {@code gap} between each two elements. */
    <A extends @Nullable Object> A foldWithGaps(
            A initial, BiFunction<? super A, ? super E, ? extends A> step, UnaryOperator<A> gap);

    /** O(n). The same, with another function for the last gap. */
    <A extends @Nullable Object> A foldWithGaps(
            A initial,
            BiFunction<? super A, ? super E, ? extends A> step,
            UnaryOperator<A> gap,
            UnaryOperator<A> lastGap);

    /** O(n). Like {@link #map}, while passing an accumulator from the first element to the last. */
    <R, A extends @Nullable Object> Folded<? extends PersistentList<R>, A> mapFold(
            A initial, BiFunction<? super A, ? super E, Folded<R, A>> step);

    /** O(n). Like {@link #map}, while passing an accumulator from the last element to the first. */
    <R, A extends @Nullable Object> Folded<? extends PersistentList<R>, A> mapFoldRight(
            A initial, BiFunction<? super A, ? super E, Folded<R, A>> step);

    /** O(n). Like {@link #mapFold}, for a step that may give no result. */
    <R, A extends @Nullable Object> Folded<? extends PersistentList<R>, A> filterMapFold(
            A initial, BiFunction<? super A, ? super E, Folded<Optional<R>, A>> step);
}
