package io.cinnabar.arrays;

import static java.util.Objects.requireNonNull;

import io.cinnabar.arrays.cells.Cells;
import io.cinnabar.arrays.versions.Version;
import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.nodes.Slots;
import java.io.Serial;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collector;
import java.util.stream.IntStream;

/**
 * A plain array with an undo log: Mercury's {@code version_array}, and the default {@link PersistentArray}. Pick it
 * when nearly all the work is on the newest version, and older ones are only looked back at.
 *
 * <p>A version's age is the number of updates made since, by way of it. On the newest version {@code get} is O(1), and
 * {@code withReplaced} is O(1) amortised. On an older one {@code get} is O(age), a traversal is O(n + age), and
 * {@code withReplaced} makes a {@link #copy}, each time that it is called.
 *
 * <p>An old version keeps the later ones reachable, with their elements. To bound that, one update in every max(n,
 * 1024) moves to a new array and starts a new log, so no age is greater than that.
 *
 * <p>Any number of threads may read and update any versions. None takes a lock.
 *
 * @param <E> the type of the elements
 */
public final class VersionArray<E> extends AbstractPersistentArray<E, VersionArray<E>> {
    /**
     * A log has a limit even if nobody holds an old version: once a dead version is tenured, it keeps all its
     * successors alive through every young collection.
     */
    static final int MIN_LOG = 1024;

    @Serial
    private static final long serialVersionUID = 1;

    private static final VersionArray<?> EMPTY = new VersionArray<>(Slots.NONE);

    /** Shared by all the versions of one log. */
    final transient Object[] cells;

    final transient Version version;

    /** How many more updates the log takes. */
    final transient int room;

    /**
     * An index at which two arrays differ.
     *
     * @param <E> the type of the elements
     */
    public record Replacement<E>(int index, E before, E after) {}

    VersionArray(Object[] cells) {
        this(cells, new Version(), Math.max(MIN_LOG, cells.length));
    }

    private VersionArray(Object[] cells, Version version, int room) {
        this.cells = cells;
        this.version = version;
        this.room = room;
    }

    /** O(1). Returns the empty array. */
    @SuppressWarnings("unchecked")
    public static <E> VersionArray<E> empty() {
        return (VersionArray<E>) EMPTY;
    }

    /** O(n). Returns the array of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> VersionArray<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns an array of the elements, with a log of its own. */
    public static <E> VersionArray<E> copyOf(Iterable<? extends E> elements) {
        return new VersionArray<>(Elements.checkedCopy(elements));
    }

    /** O(n). Returns an array that has one element at every index. */
    public static <E> VersionArray<E> filled(int size, E element) {
        return new VersionArray<>(Cells.filled(size, element));
    }

    /** O(n). Returns the array of a function's results for the indexes, which it is given in ascending order. */
    public static <E> VersionArray<E> generate(int size, IntFunction<? extends E> generator) {
        return new VersionArray<>(Cells.generated(size, generator));
    }

    /** O(1). Returns an empty builder. */
    public static <E> CollectionBuilder<E, VersionArray<E>> builder() {
        return new BufferedBuilder<E, VersionArray<E>>(empty(), VersionArray::concat);
    }

    /** O(1). Returns a collector of a stream's elements. */
    public static <E> Collector<E, ?, VersionArray<E>> toVersionArray() {
        return BufferedBuilder.collector(VersionArray::<E>builder);
    }

    /**
     * O(n + age). Returns an equal array that is the newest of a log of its own. This makes an old version fast again,
     * and no other version slower.
     */
    public VersionArray<E> copy() {
        return load(toArray());
    }

    /**
     * O((k + age) log k). Returns the elements at k indexes, in their order. It walks the log once, where {@code get}
     * would walk it k times.
     */
    public List<E> getAll(int... indexes) {
        int[] ascending = IntStream.of(indexes)
                .map(index -> Objects.checkIndex(index, size()))
                .sorted()
                .distinct()
                .toArray();
        Object[] elements = read(ascending);
        return IntStream.of(indexes)
                .mapToObj(index -> Elements.<E>cast(elements[Arrays.binarySearch(ascending, index)]))
                .toList();
    }

    /** O(1). Returns whether reading is O(1). An update by any thread ends that. */
    public boolean isNewest() {
        return version.isNewest();
    }

    /**
     * O(age) if the two share a log, and otherwise O(n + age). Returns the indexes at which another array has an
     * element that is not equal to this one's, ascending.
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public List<Replacement<E>> diff(VersionArray<E> later) {
        if (requireNonNull(later, "later").size() != size()) {
            throw new IllegalArgumentException("the sizes differ: " + size() + " and " + later.size());
        }
        int[] indexes = cells == later.cells
                ? loggedIndexes(later)
                : IntStream.range(0, size()).toArray();
        Object[] before = read(indexes);
        Object[] after = later.read(indexes);
        return IntStream.range(0, indexes.length)
                .filter(i -> !Objects.equals(before[i], after[i]))
                .mapToObj(i -> new Replacement<E>(indexes[i], Elements.cast(before[i]), Elements.cast(after[i])))
                .toList();
    }

    @Override
    public int size() {
        return cells.length;
    }

    @Override
    public E get(int index) {
        return Elements.cast(version.get(cells, Objects.checkIndex(index, cells.length)));
    }

    @Override
    public VersionArray<E> withReplaced(int index, E element) {
        if (Errors.checkElement(element) == get(index)) {
            return this;
        }
        Version next = room > 0 ? version.tryWrite(cells, index, element) : null;
        if (next != null) {
            return new VersionArray<>(cells, next, room - 1);
        }
        Object[] copy = toArray();
        copy[index] = element;
        return load(copy);
    }

    @Override
    public <R> VersionArray<R> map(Function<? super E, ? extends R> function) {
        return new VersionArray<>(Elements.map(this, function));
    }

    @Override
    Object[] read(int from, int to) {
        return version.restore(Slots.range(cells, from, to), at -> at < to ? at - from : -1);
    }

    /** Returns the elements at some ascending indexes. */
    Object[] read(int[] indexes) {
        Object[] copy = new Object[indexes.length];
        Arrays.setAll(copy, i -> cells[indexes[i]]);
        return version.restore(copy, at -> Arrays.binarySearch(indexes, at));
    }

    @Override
    VersionArray<E> load(Object[] elements) {
        return new VersionArray<>(elements);
    }

    /** Each read of an old version walks the log, so it is read all at once. */
    @Override
    int blockLength() {
        return isNewest() ? BLOCK : cells.length;
    }

    @Override
    SerialArray serialForm() {
        return new SerialArray(SerialArray.Kind.VERSION_ARRAY, this);
    }

    private int[] loggedIndexes(VersionArray<E> other) {
        IntStream.Builder indexes = IntStream.builder();
        (room > other.room ? version : other.version).forEachRecord((saved, at) -> indexes.add(at));
        return indexes.build().sorted().distinct().toArray();
    }
}
