package io.cinnabar.arrays;

import io.cinnabar.arrays.cells.Cells;
import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.lists.RaList;
import java.io.Serial;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collector;

/**
 * An array on a skew-binary list: Mercury's {@code bt_array}. Pick it over a {@link VersionArray} when old versions are
 * used as much as new ones, or when the indexes do not start at 0. An {@code RrbList} is faster at the first of those.
 *
 * <p>{@code get} and {@code withReplaced} are O(log n) for every version. {@code resize} costs O(log n) to shrink, and
 * the new elements to grow.
 *
 * <p>As a {@link List} it counts from 0, and its lower bound is no part of {@code equals}. The methods whose names end
 * in {@code At} or {@code Bounds} count from the lower bound instead. Updates keep the bound, except that a
 * {@code subList} keeps each element's index.
 *
 * @param <E> the type of the elements
 */
public final class BtArray<E> extends AbstractPersistentArray<E, BtArray<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final BtArray<?> EMPTY = new BtArray<>(0, RaList.empty());

    /** The upper bound is an int too. */
    private final transient int lowerBound;

    /** The last element comes first, so that the end can grow and shrink cheaply. */
    final transient RaList<E> reversed;

    private BtArray(int lowerBound, RaList<E> reversed) {
        long upperBound = (long) lowerBound + reversed.size() - 1;
        if (upperBound != (int) upperBound) {
            throw new IllegalArgumentException("an upper bound of " + upperBound + " would pass the limits of int");
        }
        this.lowerBound = lowerBound;
        this.reversed = reversed;
    }

    /** O(1). Returns the empty array, with a lower bound of 0. */
    @SuppressWarnings("unchecked")
    public static <E> BtArray<E> empty() {
        return (BtArray<E>) EMPTY;
    }

    /** O(n). Returns the array of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> BtArray<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns the array of the elements, with a lower bound of 0. */
    public static <E> BtArray<E> copyOf(Iterable<? extends E> elements) {
        return load(0, Elements.checkedCopy(elements));
    }

    /** O(n). Returns an array that has one element at every index. */
    public static <E> BtArray<E> filled(int size, E element) {
        return load(0, Cells.filled(size, element));
    }

    /** O(n). Returns the array of a function's results for the indexes, which it is given in ascending order. */
    public static <E> BtArray<E> generate(int size, IntFunction<? extends E> generator) {
        return load(0, Cells.generated(size, generator));
    }

    /** O(1). Returns an empty builder. */
    public static <E> CollectionBuilder<E, BtArray<E>> builder() {
        return new BufferedBuilder<E, BtArray<E>>(empty(), BtArray::concat);
    }

    /** O(1). Returns a collector of a stream's elements. */
    public static <E> Collector<E, ?, BtArray<E>> toBtArray() {
        return BufferedBuilder.collector(BtArray::<E>builder);
    }

    /** O(1). Returns the index of the first element. */
    public int lowerBound() {
        return lowerBound;
    }

    /** O(1). Returns the index of the last element, which in an empty array is one less than the lower bound. */
    public int upperBound() {
        return lowerBound + size() - 1;
    }

    /** O(1). Returns whether an index lies within the bounds. */
    public boolean isInBoundsAt(int index) {
        return index >= lowerBound && index <= upperBound();
    }

    /**
     * O(1). Returns the same elements, numbered from another index.
     *
     * @throws IllegalArgumentException if the upper bound would be no int
     */
    public BtArray<E> withLowerBound(int bound) {
        return bound == lowerBound ? this : new BtArray<>(bound, reversed);
    }

    /** O(log n). Returns the element at an index that lies within the bounds. */
    public E getAt(int index) {
        return get(offsetOf(index));
    }

    /** O(log n). Returns this array with another element at an index that lies within the bounds. */
    public BtArray<E> withReplacedAt(int index, E element) {
        return withReplaced(offsetOf(index), element);
    }

    /**
     * O(n), or like {@code resize} if the lower bound stays. Returns an array with other bounds, both included, in
     * which each element keeps its index and the filler takes the rest.
     *
     * @throws IllegalArgumentException if {@code upper < lower - 1}
     */
    public BtArray<E> resizeToBounds(int lower, int upper, E filler) {
        int size = sizeOf(lower, upper);
        if (lower == lowerBound) {
            return resize(size, filler);
        }
        Object[] elements = Cells.filled(size, filler);
        int first = Math.max(lower, lowerBound);
        int last = Math.min(upper, upperBound());
        if (first <= last) {
            Object[] kept = read(first - lowerBound, last - lowerBound + 1);
            System.arraycopy(kept, 0, elements, first - lower, kept.length);
        }
        return load(lower, elements);
    }

    /**
     * O(n), or O(log n) if the lower bound stays. Returns the elements within narrower bounds, both included.
     *
     * @throws IllegalArgumentException if {@code upper < lower - 1}
     * @throws IndexOutOfBoundsException if the new bounds do not lie within the old
     */
    public BtArray<E> shrinkToBounds(int lower, int upper) {
        int size = sizeOf(lower, upper);
        if (lower < lowerBound || upper > upperBound()) {
            throw outOfBounds("Range " + lower + ".." + upper);
        }
        return subList(lower - lowerBound, lower - lowerBound + size);
    }

    @Override
    public int size() {
        return reversed.size();
    }

    @Override
    public E get(int index) {
        return reversed.get(mirror(index));
    }

    @Override
    public BtArray<E> withReplaced(int index, E element) {
        return withList(reversed.withReplaced(mirror(index), element));
    }

    @Override
    public BtArray<E> resize(int size, E filler) {
        Errors.checkElement(filler);
        return Cells.checkSize(size) <= size()
                ? subList(0, size)
                : withList(reversed.withEachFirst(Collections.nCopies(size - size(), filler)));
    }

    @Override
    public <R> BtArray<R> map(Function<? super E, ? extends R> function) {
        return load(lowerBound, Elements.map(this, function));
    }

    @Override
    BtArray<E> slice(int from, int to) {
        // An empty slice at the end of an array that ends at the greatest int has no index to start at.
        int start = (int) Math.min(Integer.MAX_VALUE, (long) lowerBound + from);
        return to == 0 && start == Integer.MIN_VALUE
                ? new BtArray<>(start + 1, RaList.empty())
                : new BtArray<>(start, reversed.subList(size() - to, size() - from));
    }

    @Override
    Object[] read(int from, int to) {
        Object[] elements = new Object[to - from];
        Iterator<E> backwards = reversed.drop(size() - to).iterator();
        for (int i = elements.length - 1; i >= 0; i--) {
            elements[i] = backwards.next();
        }
        return elements;
    }

    @Override
    BtArray<E> load(Object[] elements) {
        return load(lowerBound, elements);
    }

    private static <E> BtArray<E> load(int lowerBound, Object[] elements) {
        List<E> backwards = Elements.cast(Arrays.asList(Elements.reverse(elements)));
        return new BtArray<>(lowerBound, Limits.attempt(elements.length, () -> RaList.copyOf(backwards)));
    }

    @Override
    int blockLength() {
        return BLOCK;
    }

    @Override
    SerialArray serialForm() {
        return new SerialArray(SerialArray.Kind.BT_ARRAY, this, lowerBound);
    }

    private BtArray<E> withList(RaList<E> list) {
        return list == reversed ? this : new BtArray<>(lowerBound, list);
    }

    private int mirror(int index) {
        return size() - 1 - Objects.checkIndex(index, size());
    }

    private int offsetOf(int index) {
        if (!isInBoundsAt(index)) {
            throw outOfBounds("Index " + index);
        }
        return index - lowerBound;
    }

    private IndexOutOfBoundsException outOfBounds(String what) {
        return new IndexOutOfBoundsException(what + " out of bounds " + lowerBound + ".." + upperBound());
    }

    private static int sizeOf(int lower, int upper) {
        if (upper + 1L < lower) {
            throw Errors.reversedRange(lower, upper);
        }
        return Cells.checkSize(upper + 1L - lower);
    }
}
