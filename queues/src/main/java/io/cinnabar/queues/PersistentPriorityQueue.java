package io.cinnabar.queues;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.Compact;
import io.cinnabar.core.keys.Order;
import io.cinnabar.queues.heap.Heap;
import io.cinnabar.queues.heap.SortedRun;
import java.io.Serial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A heap of items with priorities, which serves the least priority first: Mercury's {@code pqueue}. Items and
 * priorities may repeat. Pick a {@link PrioritySearchQueue} instead if you must find an item, or change its priority.
 *
 * <p>{@code first} and {@code size} are O(1), and {@code with}, {@code withoutFirst} and {@code meld} are O(log n), for
 * every version. The order of equal priorities is unspecified, though the same operations always give the same order:
 * to serve ties as they came, put a counter in the priority. Iteration is in the order of service.
 *
 * @param <E> the type of the items
 * @param <P> the type of the priorities
 */
public final class PersistentPriorityQueue<E, P> extends AbstractPriorityQueue<E, P, PersistentPriorityQueue<E, P>> {
    @Serial
    private static final long serialVersionUID = 1;

    /** The least that a {@link Prioritized} takes, with a reference to it. */
    private static final int ENTRY_BYTES = 28;

    final transient Order order;
    final transient @Nullable Heap root;

    /** The newest entries, which join the heap as one run when there are enough of them. */
    final transient @Nullable SortedRun recent;

    private final transient int recentSize;
    private final transient int size;

    PersistentPriorityQueue(Order order, @Nullable Heap root, @Nullable SortedRun recent, int recentSize, long size) {
        this.order = order;
        this.root = root;
        this.recent = recent;
        this.recentSize = recentSize;
        this.size = Errors.checkSize(size);
    }

    /** O(1). Returns the empty queue, with priorities in natural order. */
    public static <E, P extends Comparable<? super P>> PersistentPriorityQueue<E, P> empty() {
        return new PersistentPriorityQueue<>(Order.NATURAL, null, null, 0, 0);
    }

    /** O(1). Returns the empty queue, with priorities in the given order. */
    public static <E, P> PersistentPriorityQueue<E, P> empty(Comparator<? super P> order) {
        return new PersistentPriorityQueue<>(Order.of(order), null, null, 0, 0);
    }

    /** O(n). Returns the queue of the entries, with priorities in natural order. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E, P extends Comparable<? super P>> PersistentPriorityQueue<E, P> of(
            Prioritized<? extends E, ? extends P>... entries) {
        return copyOf(Arrays.asList(entries));
    }

    /** O(n). Returns the queue of the entries, with priorities in natural order. */
    public static <E, P extends Comparable<? super P>> PersistentPriorityQueue<E, P> copyOf(
            Iterable<? extends Prioritized<? extends E, ? extends P>> entries) {
        return PersistentPriorityQueue.<E, P>empty().withAll(entries);
    }

    /** O(n). Returns the queue of the entries, with priorities in the given order. */
    public static <E, P> PersistentPriorityQueue<E, P> copyOf(
            Comparator<? super P> order, Iterable<? extends Prioritized<? extends E, ? extends P>> entries) {
        return PersistentPriorityQueue.<E, P>empty(order).withAll(entries);
    }

    /** O(1). Returns an empty builder, with priorities in natural order. */
    public static <E, P extends Comparable<? super P>>
            CollectionBuilder<Prioritized<E, P>, PersistentPriorityQueue<E, P>> builder() {
        return builder(Comparator.<P>naturalOrder());
    }

    /** O(1). Returns an empty builder, with priorities in the given order. */
    public static <E, P> CollectionBuilder<Prioritized<E, P>, PersistentPriorityQueue<E, P>> builder(
            Comparator<? super P> order) {
        return new BufferedBuilder<Prioritized<E, P>, PersistentPriorityQueue<E, P>>(
                empty(order), PersistentPriorityQueue::withAll);
    }

    /** O(1). Returns a collector of a stream's entries, with priorities in natural order. */
    public static <E, P extends Comparable<? super P>>
            Collector<Prioritized<E, P>, ?, PersistentPriorityQueue<E, P>> toPersistentPriorityQueue() {
        return toPersistentPriorityQueue(Comparator.<P>naturalOrder());
    }

    /** O(1). Returns a collector of a stream's entries, with priorities in the given order. */
    public static <E, P> Collector<Prioritized<E, P>, ?, PersistentPriorityQueue<E, P>> toPersistentPriorityQueue(
            Comparator<? super P> order) {
        requireNonNull(order, "order");
        return BufferedBuilder.collector(() -> PersistentPriorityQueue.<E, P>builder(order));
    }

    /** O(1). Returns the order of the priorities, or null if it is the natural one. */
    public @Nullable Comparator<? super P> priorityComparator() {
        return order.comparator();
    }

    /** O(log n). Returns this queue with one more entry. */
    public PersistentPriorityQueue<E, P> with(E item, P priority) {
        Prioritized.check(item, priority);
        if (recent == null) {
            order.checkComparable(priority);
        }
        SortedRun run = SortedRun.insert(order, recent, item, priority);
        return recentSize + 1 < SortedRun.MAX_LENGTH
                ? new PersistentPriorityQueue<>(order, root, run, recentSize + 1, size + 1L)
                : new PersistentPriorityQueue<>(order, Heap.withRun(order, root, run), null, 0, size + 1L);
    }

    /** O(m + log n). Returns this queue with m more entries. */
    public PersistentPriorityQueue<E, P> withAll(Iterable<? extends Prioritized<? extends E, ? extends P>> entries) {
        if (entries instanceof PersistentPriorityQueue<?, ?> other) {
            return other.order.equals(order)
                    ? melded(Heap.withRun(order, other.root, other.recent), other.size)
                    : withEntries(other.inAnyOrder());
        }
        return withEntries(Stream.of(Elements.checkedCopy(entries))
                .map(Elements::<Prioritized<?, ?>>cast)
                .toList());
    }

    /**
     * O(log n) if the orders are equal, and otherwise O(m) more. Returns the entries of both, in this queue's order.
     */
    public PersistentPriorityQueue<E, P> meld(PersistentPriorityQueue<E, P> other) {
        return withAll(requireNonNull(other, "other"));
    }

    /** O(n). Returns the entries that pass a test, which sees them in no particular order. */
    public PersistentPriorityQueue<E, P> filter(Predicate<? super Prioritized<E, P>> keep) {
        List<Prioritized<E, P>> kept =
                inAnyOrder().stream().filter(requireNonNull(keep, "keep")).toList();
        return kept.size() == size() ? this : load(kept);
    }

    /** O(n). Replaces each item with a function's result, in no particular order, and keeps its priority. */
    public <R> PersistentPriorityQueue<R, P> mapItems(Function<? super E, ? extends R> function) {
        requireNonNull(function, "function");
        return load(inAnyOrder().stream()
                .map(entry -> new Prioritized<>(
                        Errors.checkResult(function.apply(entry.item()), entry.item()), entry.priority()))
                .toList());
    }

    @Override
    public Prioritized<E, P> first() {
        Heap top = leadingHeap();
        return (top != null ? top.run : recentRun()).entry();
    }

    @Override
    public PersistentPriorityQueue<E, P> withoutFirst() {
        Heap top = leadingHeap();
        if (top == null) {
            return new PersistentPriorityQueue<>(order, root, recentRun().next, recentSize - 1, size - 1);
        }
        return new PersistentPriorityQueue<>(order, Heap.withoutFirst(order, top), recent, recentSize, size - 1);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        return new HashSet<Object>(withFewRepeats()).containsAll(Compact.standInFor(other));
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return element != null && withFewRepeats().contains(element);
    }

    @Override
    void forEachCounted(ObjIntConsumer<Prioritized<E, P>> action) {
        if (size < Limits.MANY) {
            super.forEachCounted(action);
            return;
        }
        Heap.forEachRun(Heap.withRun(order, root, recent), (run, copies) -> {
            for (SortedRun cell = run; cell != null; cell = cell.next) {
                action.accept(cell.entry(), copies);
            }
        });
    }

    @Override
    Collection<?> standIn() {
        List<Prioritized<E, P>> entries = withFewRepeats();
        // The order of ties may differ from this queue's own, which is unspecified.
        entries.sort((left, right) -> order.compare(left.priority(), right.priority()));
        return entries;
    }

    @Override
    List<Prioritized<E, P>> inAnyOrder() {
        return Limits.make(size, ENTRY_BYTES, () -> {
            List<Prioritized<E, P>> entries = new ArrayList<>(size);
            Heap.addTo(entries, root);
            SortedRun.addTo(entries, recent);
            return entries;
        });
    }

    @Override
    SerialQueue serialForm() {
        return new SerialQueue(SerialQueue.Kind.PRIORITY, Order.NATURAL, order, inAnyOrder());
    }

    /** Returns every entry, but only once where melding this queue with itself has repeated it. */
    private List<Prioritized<E, P>> withFewRepeats() {
        if (size < Limits.MANY) {
            return inAnyOrder();
        }
        List<Prioritized<E, P>> entries = new ArrayList<>();
        forEachCounted((entry, copies) -> entries.add(entry));
        return entries;
    }

    /** Returns the heap if the first entry is its, and null otherwise. */
    private @Nullable Heap leadingHeap() {
        return root != null && (recent == null || order.compare(root.priority, recent.priority) <= 0) ? root : null;
    }

    private SortedRun recentRun() {
        if (recent == null) {
            throw Errors.empty("queue");
        }
        return recent;
    }

    private <R> PersistentPriorityQueue<R, P> load(List<? extends Prioritized<?, ?>> entries) {
        return new PersistentPriorityQueue<>(order, Heap.load(order, entries), null, 0, entries.size());
    }

    private PersistentPriorityQueue<E, P> withEntries(List<? extends Prioritized<?, ?>> entries) {
        return melded(Heap.load(order, entries), entries.size());
    }

    private PersistentPriorityQueue<E, P> melded(@Nullable Heap other, int otherSize) {
        if (other == null) {
            return this;
        }
        order.checkComparable(other.priority);
        return new PersistentPriorityQueue<>(
                order, Heap.meld(order, root, other), recent, recentSize, (long) size + otherSize);
    }
}
