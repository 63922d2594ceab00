package io.cinnabar.arrays;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.arrays.cells.Bisection;
import io.cinnabar.arrays.cells.Cells;
import io.cinnabar.core.Folded;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Slots;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An array of fixed size that is updated in place: Mercury's {@code array}. Pick it when no old version is needed, and
 * you want a plain array's speed with generics and without nulls. It is not safe for threads that write.
 *
 * <p>{@code get}, {@code set} and {@code swap} are O(1). {@code set}, {@code swap}, {@code fill}, {@code sort} and
 * {@code replaceAll} change this array, and {@code subList} is a view of it. The rest return a new one.
 *
 * @param <E> the type of the elements
 */
public final class MutableArray<E> extends AbstractList<E> implements RandomAccess, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    final transient Object[] cells;

    MutableArray(Object[] cells) {
        this.cells = cells;
    }

    /** O(1). Returns an array of size 0. */
    public static <E> MutableArray<E> empty() {
        return new MutableArray<>(Slots.NONE);
    }

    /** O(n). Returns a new array of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> MutableArray<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns a new array of the elements. */
    public static <E> MutableArray<E> copyOf(Iterable<? extends E> elements) {
        return new MutableArray<>(Elements.checkedCopy(elements));
    }

    /** O(n). Returns an array that has one element at every index. */
    public static <E> MutableArray<E> filled(int size, E element) {
        return new MutableArray<>(Cells.filled(size, element));
    }

    /** O(n). Returns the array of a function's results for the indexes, which it is given in ascending order. */
    public static <E> MutableArray<E> generate(int size, IntFunction<? extends E> generator) {
        return new MutableArray<>(Cells.generated(size, generator));
    }

    /** O(1). Returns a collector of a stream's elements. */
    public static <E> Collector<E, ?, MutableArray<E>> toMutableArray() {
        return Collectors.collectingAndThen(Collectors.<E>toList(), MutableArray::copyOf);
    }

    @Override
    public int size() {
        return cells.length;
    }

    @Override
    public E get(int index) {
        return Elements.cast(cells[index]);
    }

    @CanIgnoreReturnValue
    @Override
    public E set(int index, E element) {
        E old = get(index);
        cells[index] = Errors.checkElement(element);
        return old;
    }

    /** O(1). Exchanges the elements at two indexes. */
    public void swap(int first, int second) {
        E saved = get(second);
        cells[second] = set(first, saved);
    }

    /** O(n). Puts one element at every index. */
    public void fill(E element) {
        fill(0, cells.length, element);
    }

    /** O(to - from). Puts one element at the indexes from one up to another. */
    public void fill(int from, int to, E element) {
        Objects.checkFromToIndex(from, to, cells.length);
        Arrays.fill(cells, from, to, Errors.checkElement(element));
    }

    /** O(n log n). Sorts stably; null means the natural order. If the order throws, the array is as it was. */
    @Override
    public void sort(@Nullable Comparator<? super E> order) {
        Object[] sorted = toArray();
        Arrays.sort(sorted, Order.ofNullable(order).comparator());
        overwrite(sorted);
    }

    /** O(n). Replaces each element with a function's result. If the function throws, the array is as it was. */
    @Override
    public void replaceAll(UnaryOperator<E> function) {
        overwrite(Elements.map(this, function));
    }

    /**
     * O(log n). In an array that is sorted by an order, returns the first index of an element that compares equal to
     * the key.
     */
    public OptionalInt binarySearch(E key, Comparator<? super E> order) {
        return Bisection.first(this, key, order);
    }

    /**
     * O(log n). In an array that is sorted by an order, returns the last index of an element that is not greater than
     * the key.
     */
    public OptionalInt floorIndex(E key, Comparator<? super E> order) {
        return Bisection.floor(this, key, order);
    }

    /** O(n). Returns a new array of the same elements. */
    public MutableArray<E> copy() {
        return new MutableArray<>(toArray());
    }

    /**
     * O(size). Returns a new array: this one cut short, or padded at its end with a filler.
     *
     * @throws IllegalArgumentException if the size is negative or too large for an array
     */
    public MutableArray<E> resize(int size, E filler) {
        return new MutableArray<>(Cells.resized(cells, size, filler));
    }

    /** O(n + m). Returns a new array of these elements and then m others. */
    public MutableArray<E> concat(Iterable<? extends E> other) {
        return new MutableArray<>(Cells.concat(cells, Elements.checkedCopy(other)));
    }

    /** O(n). Returns the array of a function's results. */
    public <R> MutableArray<R> map(Function<? super E, ? extends R> function) {
        return new MutableArray<>(Elements.map(this, function));
    }

    /**
     * O(n). Returns the array of a function's results for the elements that have the same index here and in a list.
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public <U, R> MutableArray<R> zipWith(
            Iterable<? extends U> other, BiFunction<? super E, ? super U, ? extends R> function) {
        requireNonNull(function, "function");
        MutableArray<U> right = copyOf(other);
        if (right.size() != size()) {
            throw new IllegalArgumentException("the sizes differ: " + size() + " and " + right.size());
        }
        return generate(size(), i -> function.apply(get(i), right.get(i)));
    }

    /** O(n). Folds from the first element to the last. */
    public <A extends @Nullable Object> A fold(A initial, BiFunction<? super A, ? super E, ? extends A> step) {
        return Elements.fold(iterator(), initial, step);
    }

    /** O(n). Folds from the last element to the first. */
    public <A extends @Nullable Object> A foldRight(A initial, BiFunction<? super A, ? super E, ? extends A> step) {
        return Elements.fold(Elements.<E>iterator(Elements.reverse(toArray())), initial, step);
    }

    /** O(n). Maps and folds in one pass, from the first element to the last. */
    public <R, A extends @Nullable Object> Folded<MutableArray<R>, A> mapFold(
            A initial, BiFunction<? super A, ? super E, Folded<R, A>> step) {
        Folded<Object[], A> folded = Elements.<E, R, A>mapFold(toArray(), initial, step);
        return new Folded<>(new MutableArray<>(folded.result()), folded.accumulator());
    }

    /**
     * O(n). Compares by size, and arrays of one size by their first difference. Returns a number below, at or above 0.
     */
    public int compareSizeFirst(MutableArray<? extends E> other, Comparator<? super E> order) {
        Comparator<Object> elements = Order.of(order)::compare;
        return size() != other.size()
                ? Integer.compare(size(), other.size())
                : Arrays.compare(cells, other.cells, elements);
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        return Sequences.containsAll(this, other);
    }

    @Override
    public Object[] toArray() {
        return cells.clone();
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(cells, Spliterator.ORDERED | Spliterator.NONNULL);
    }

    /** Always throws: the size is fixed. */
    @Override
    public void add(int index, E element) {
        throw fixedSize("add");
    }

    /** Always throws: the size is fixed. */
    @Override
    public E remove(int index) {
        throw fixedSize("remove");
    }

    private void overwrite(Object[] elements) {
        System.arraycopy(elements, 0, cells, 0, cells.length);
    }

    private static UnsupportedOperationException fixedSize(String called) {
        return new UnsupportedOperationException(
                called + " cannot change the size of an array: call resize or concat and keep its result");
    }

    @Serial
    private Object writeReplace() {
        return new SerialArray(SerialArray.Kind.MUTABLE_ARRAY, this);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }
}
