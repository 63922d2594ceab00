package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.ReadOnlyCollection;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.ViewSpliterator;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.BTreeEngine;
import io.cinnabar.core.tables.PairBuffer;
import io.cinnabar.core.tables.SortedEngine;
import io.cinnabar.core.tables.Table;
import io.cinnabar.core.tables.TrieEngine;
import io.cinnabar.sets.bags.BagCounts;
import io.cinnabar.sets.views.KeySet;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A collection that counts how often it has each element: Mercury's {@code bag}. It stores each element once, with its
 * count, in a hash trie or, given an order, in a B+ tree.
 *
 * <p>Costs are for n distinct elements, and hold for every version. An iterator gives the copies of an element
 * together. A count can reach {@code Integer.MAX_VALUE}; {@link #totalCount} is exact, and {@link #size} stops at that
 * limit. Two bags are equal if they have the same elements, each as often.
 *
 * @param <E> the type of the elements
 */
public final class PersistentBag<E> implements ReadOnlyCollection<E>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private static final PersistentBag<?> EMPTY = new PersistentBag<>(Table.empty(TrieEngine.PLAIN), 0);
    private static final Merge SURPLUS =
            new Merge(true, false, false, (left, right) -> (int) left > (int) right ? left : null, true);

    /** Each value is a positive {@code Integer}. */
    final transient Table table;

    /** The sum of the values. */
    private final transient long total;

    PersistentBag(Table table, long total) {
        this.table = table;
        this.total = total;
    }

    /** O(1). Returns the empty hashed bag. */
    @SuppressWarnings("unchecked")
    public static <E> PersistentBag<E> empty() {
        return (PersistentBag<E>) EMPTY;
    }

    /** O(1). Returns the empty bag that is sorted by an order. */
    public static <E> PersistentBag<E> empty(Comparator<? super E> order) {
        return new PersistentBag<>(Table.empty(BTreeEngine.of(Order.of(order))), 0);
    }

    /** O(n log n). Returns the hashed bag of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> PersistentBag<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n log n). Returns the hashed bag of the elements. */
    public static <E> PersistentBag<E> copyOf(Iterable<? extends E> elements) {
        return PersistentBag.<E>empty().withAll(elements);
    }

    /** O(n log n). Returns the sorted bag of the elements. */
    public static <E> PersistentBag<E> copyOf(Comparator<? super E> order, Iterable<? extends E> elements) {
        return PersistentBag.<E>empty(order).withAll(elements);
    }

    /** O(1). Returns a builder of a hashed bag. */
    public static <E> CollectionBuilder<E, PersistentBag<E>> builder() {
        return new BufferedBuilder<E, PersistentBag<E>>(empty(), PersistentBag::withBatches);
    }

    /** O(1). Returns a builder of a sorted bag. */
    public static <E> CollectionBuilder<E, PersistentBag<E>> builder(Comparator<? super E> order) {
        return new BufferedBuilder<E, PersistentBag<E>>(empty(order), PersistentBag::withBatches);
    }

    /** O(1). Returns a collector that counts a stream's elements in a hashed bag. */
    public static <E> Collector<E, ?, PersistentBag<E>> toPersistentBag() {
        return BufferedBuilder.collector(PersistentBag::<E>builder);
    }

    /** O(1). Returns a collector that counts a stream's elements in a sorted bag. */
    public static <E> Collector<E, ?, PersistentBag<E>> toPersistentBag(Comparator<? super E> order) {
        requireNonNull(order, "order");
        return BufferedBuilder.collector(() -> PersistentBag.<E>builder(order));
    }

    /** O(log n). Returns the number of copies of an element, which may be 0. */
    public int count(E element) {
        return table.find(element) instanceof Integer count ? count : 0;
    }

    /** O(1). Returns the number of all copies. */
    public long totalCount() {
        return total;
    }

    /** O(1). Returns a view of the elements, each once. For a sorted bag it is a {@link PersistentSortedSet}. */
    public PersistentSet<E> distinct() {
        return KeySet.of(table);
    }

    /** O(1). Returns a read-only view that maps each element to its count, in this bag's order. */
    public Map<E, Integer> counts() {
        return Collections.unmodifiableMap(new BagCounts<>(table));
    }

    /**
     * O(log n). Returns the element that an iterator gives first: in a sorted bag, the smallest.
     *
     * @throws NoSuchElementException if the bag is empty
     */
    public E first() {
        if (isEmpty()) {
            throw Errors.empty("bag");
        }
        return table.<E>keys().next();
    }

    /** O(log n). Returns this bag with one more copy of an element. */
    public PersistentBag<E> with(E element) {
        return with(element, 1);
    }

    /**
     * O(log n). Returns this bag with more copies of an element.
     *
     * @throws IllegalArgumentException if {@code copies} is negative
     * @throws IllegalStateException if the count would pass {@code Integer.MAX_VALUE}
     */
    public PersistentBag<E> with(E element, int copies) {
        Errors.checkElement(element);
        return checkCopies(copies) == 0
                ? this
                : new PersistentBag<>(
                        table.put(element, new Update(copies, old -> checkedSum((int) old, copies, element))),
                        total + copies);
    }

    /** O(m log n). Returns this bag with one more copy for each of m elements. */
    public PersistentBag<E> withAll(Iterable<? extends E> elements) {
        return sum(elements instanceof PersistentBag<? extends E> bag ? bag : tally(elements));
    }

    /** O(log n). Returns this bag with one copy fewer of an element, if it has any. */
    public PersistentBag<E> without(E element) {
        return without(element, 1);
    }

    /**
     * O(log n). Returns this bag with fewer copies of an element, or with none if it has no more than that.
     *
     * @throws IllegalArgumentException if {@code copies} is negative
     */
    public PersistentBag<E> without(E element, int copies) {
        int count = count(element);
        int removed = Math.min(count, checkCopies(copies));
        if (removed == 0) {
            return this;
        }
        return new PersistentBag<>(
                removed == count ? table.remove(element) : table.put(element, new Update(null, old -> count - removed)),
                total - removed);
    }

    /**
     * O(log n). Returns this bag with one copy fewer of an element.
     *
     * @throws NoSuchElementException if it has none
     */
    public PersistentBag<E> withoutExisting(E element) {
        if (!contains(element)) {
            throw new NoSuchElementException("the bag does not have " + element);
        }
        return without(element);
    }

    /** O(log n). Returns this bag with no copy of an element. */
    public PersistentBag<E> withoutEvery(E element) {
        return without(element, Integer.MAX_VALUE);
    }

    /**
     * O(log n). Returns this bag with one copy fewer of its {@link #first} element.
     *
     * @throws NoSuchElementException if the bag is empty
     */
    public PersistentBag<E> withoutFirst() {
        return without(first());
    }

    /**
     * O(m log n) for m elements against n. Returns the bag in which the two counts are added.
     *
     * @throws IllegalStateException if a count would pass {@code Integer.MAX_VALUE}
     */
    public PersistentBag<E> sum(PersistentBag<? extends E> other) {
        Table right = adopt(other, false);
        Table result;
        try {
            result = table.merge(
                    right, new Merge(true, true, true, (own, added) -> Math.addExact((int) own, (int) added), false));
        } catch (ArithmeticException overflow) {
            // The combiner is not told the element, so find it for the message.
            right.forEach((element, added) -> checkedSum(count(Elements.cast(element)), (int) added, element));
            throw overflow;
        }
        return withTable(result, total + other.total);
    }

    /** O(m log n) for m elements against n. Returns the bag with the greater of the two counts. */
    public PersistentBag<E> union(PersistentBag<? extends E> other) {
        Shared shared = new Shared(Math::max);
        return withTable(
                table.merge(adopt(other, false), new Merge(true, true, true, shared, false)),
                total + other.total - shared.copies);
    }

    /** O(m log n) for m elements against n. Returns the bag with the smaller of the two counts. */
    public PersistentBag<E> intersect(PersistentBag<? extends E> other) {
        Shared shared = new Shared(Math::min);
        return withTable(table.merge(adopt(other, true), new Merge(false, true, false, shared, false)), shared.copies);
    }

    /** O(m log n) for m elements against n. Returns this bag less the other's counts, down to 0. */
    public PersistentBag<E> difference(PersistentBag<? extends E> other) {
        Shared shared = new Shared((own, taken) -> own - taken);
        return withTable(
                table.merge(adopt(other, true), new Merge(true, true, false, shared, false)), total - shared.copies);
    }

    /** O(m log n) for m elements against n. Returns whether no count here is greater than the other's. */
    public boolean isSubbagOf(PersistentBag<? extends E> other) {
        return total <= other.total && !table.yieldsAny(adopt(other, true), SURPLUS);
    }

    /** O(m log n) for m elements against n. Returns whether another bag has none of these elements. */
    public boolean isDisjointFrom(PersistentBag<? extends E> other) {
        return distinct().isDisjointFrom(other.distinct());
    }

    /** O(n). Returns all the copies of the elements that pass. Each element is tested once. */
    public PersistentBag<E> filter(Predicate<? super E> keep) {
        requireNonNull(keep, "keep");
        Table kept = table.filter((element, count) -> keep.test(Elements.<E>cast(element)));
        return withTable(
                kept,
                new BagCounts<>(kept)
                        .values().stream().mapToLong(count -> count).sum());
    }

    /** O(n log n). Returns the hashed bag of a function's results. It is called once for each distinct element. */
    public <R> PersistentBag<R> map(Function<? super E, ? extends R> function) {
        requireNonNull(function, "function");
        PersistentBag<R> result = empty();
        for (Map.Entry<E, Integer> entry : counts().entrySet()) {
            result = result.with(Errors.checkResult(function.apply(entry.getKey()), entry.getKey()), entry.getValue());
        }
        return result;
    }

    @Override
    public int size() {
        return (int) Math.min(total, Integer.MAX_VALUE);
    }

    @Override
    public boolean isEmpty() {
        return total == 0;
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return table.find(element) != null;
    }

    /** O(m log n). Returns whether it has each element at all. {@link #isSubbagOf} compares counts. */
    @Override
    public boolean containsAll(Collection<?> other) {
        return distinct().containsAll(other);
    }

    @Override
    public Iterator<E> iterator() {
        return new BagCounts<E>(table).copies();
    }

    @Override
    public Spliterator<E> spliterator() {
        int ordered = table.engine() instanceof SortedEngine ? Spliterator.ORDERED : 0;
        return ViewSpliterator.of(this, total, ordered, null, this::distinct);
    }

    @Override
    public Stream<E> stream() {
        return ViewSpliterator.stream(spliterator());
    }

    @Override
    public Stream<E> parallelStream() {
        return stream().parallel();
    }

    @Override
    public Object[] toArray() {
        return Elements.toArray(this);
    }

    @Override
    public <T extends @Nullable Object> T[] toArray(T[] target) {
        return Elements.toArray(this, target);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PersistentBag<?> bag
                && total == bag.total
                && (table.engine().equals(bag.table.engine())
                        ? table.hasEntriesOf(bag.table)
                        : counts().equals(bag.counts()));
    }

    @Override
    public int hashCode() {
        return counts().hashCode();
    }

    /** O(n). Returns the elements with their counts, as in {@code [a, b x 3]}. */
    @Override
    public String toString() {
        return Elements.toString((Iterable<String>) () -> table.<E, Integer, String>iterator(
                (element, count) -> count == 1 ? element.toString() : element + " x " + count));
    }

    /** Returns another bag's counts in this one's engine, added up where its elements are the same here. */
    private Table adopt(PersistentBag<? extends E> other, boolean saturates) {
        if (requireNonNull(other, "other").table.engine().equals(table.engine())) {
            return other.table;
        }
        PersistentBag<E> adopted = new PersistentBag<>(Table.empty(table.engine()), 0);
        for (Map.Entry<? extends E, Integer> entry : other.counts().entrySet()) {
            adopted = adopted.with(
                    entry.getKey(),
                    saturates
                            ? Math.min(entry.getValue(), Integer.MAX_VALUE - adopted.count(entry.getKey()))
                            : entry.getValue());
        }
        return adopted.table;
    }

    /** Like {@link #withAll}, for a builder, which counts even a list that is too long to copy. */
    private PersistentBag<E> withBatches(Collection<E> elements) {
        if (!(elements instanceof List<E> list) || list.size() <= 2 * BufferedBuilder.MIN_BATCH) {
            return withAll(elements);
        }
        int half = list.size() / 2;
        return withBatches(list.subList(0, half)).withBatches(list.subList(half, list.size()));
    }

    /** Loads the distinct elements in bulk, each with a counter, and then counts. */
    private PersistentBag<E> tally(Iterable<? extends E> elements) {
        Object[] all = Elements.checkedCopy(elements);
        return Limits.attempt(all.length, () -> tally(all));
    }

    private PersistentBag<E> tally(Object[] all) {
        PairBuffer pairs = new PairBuffer(all.length);
        for (Object element : all) {
            pairs.add(element, 1);
        }
        Table once = pairs.load(table.engine());
        if (once.size() == all.length) {
            return new PersistentBag<>(once, all.length);
        }
        Table counters = once.mapValues((element, one) -> new int[1]);
        for (Object element : all) {
            ((int[]) requireNonNull(counters.find(element)))[0]++;
        }
        return new PersistentBag<>(counters.mapValues((element, counter) -> ((int[]) counter)[0]), all.length);
    }

    private PersistentBag<E> withTable(Table result, long newTotal) {
        return newTotal == total ? this : new PersistentBag<>(result, newTotal);
    }

    private static int checkCopies(int copies) {
        if (copies < 0) {
            throw new IllegalArgumentException("the number of copies is negative: " + copies);
        }
        return copies;
    }

    @CanIgnoreReturnValue
    private static int checkedSum(int count, int copies, Object element) {
        if (count + copies < 0) {
            throw new IllegalStateException(
                    "the count of " + element + " would pass the limit of " + Integer.MAX_VALUE);
        }
        return count + copies;
    }

    /** Combines two counts, and adds up the copies that both bags have, from which the total follows. */
    private static final class Shared implements BiFunction<Object, Object, @Nullable Object> {
        private final IntBinaryOperator combine;
        long copies;

        Shared(IntBinaryOperator combine) {
            this.combine = combine;
        }

        @Override
        public @Nullable Object apply(Object left, Object right) {
            copies += Math.min((int) left, (int) right);
            int count = combine.applyAsInt((int) left, (int) right);
            return count == (int) left ? left : count > 0 ? count : null;
        }
    }

    @Serial
    private Object writeReplace() {
        return new SerialBag(this);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }
}
