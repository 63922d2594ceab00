package io.cinnabar.queues;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.internal.BufferedBuilder;
import io.cinnabar.core.internal.Elements;
import io.cinnabar.core.internal.Errors;
import io.cinnabar.core.internal.Order;
import java.io.Serial;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A heap of items with priorities, which serves the least priority first: Mercury's {@code pqueue}. Items and priorities
 * may repeat. Pick a {@link PrioritySearchQueue} instead if you must find an item, or change its priority.
 *
 * <p>{@code first} and {@code size} are O(1), and {@code with}, {@code withoutFirst} and {@code meld} are O(log n),
 * for every version. The order of equal priorities is unspecified, though the same operations always give the same
 * order: to serve ties as they came, put a counter in the priority. Iteration is in the order of service.
 *
 * @param <E> the type of the items
 * @param <P> the type of the priorities
 */
public final class PersistentPriorityQueue<E, P> extends AbstractPriorityQueue<E, P, PersistentPriorityQueue<E, P>> {
    @Serial
    private static final long serialVersionUID = 1;

    final transient Order order;
    final transient @Nullable Heap root;

    PersistentPriorityQueue(Order order, @Nullable Heap root) {
        this.order = order;
        this.root = root;
    }

    /** O(1). Returns the empty queue, with priorities in natural order. */
    public static <E, P extends Comparable<? super P>> PersistentPriorityQueue<E, P> empty() {
        return new PersistentPriorityQueue<>(Order.NATURAL, null);
    }

    /** O(1). Returns the empty queue, with priorities in the given order. */
    public static <E, P> PersistentPriorityQueue<E, P> empty(Comparator<? super P> order) {
        return new PersistentPriorityQueue<>(Order.of(order), null);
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
        return melded(new Heap(item, priority, null, null, 1));
    }

    /** O(m + log n). Returns this queue with m more entries. */
    public PersistentPriorityQueue<E, P> withAll(Iterable<? extends Prioritized<? extends E, ? extends P>> entries) {
        if (entries instanceof PersistentPriorityQueue<?, ?> other) {
            return melded(other.order.equals(order) ? other.root : load(Heap.entries(other.root)));
        }
        return melded(load(Stream.of(Elements.checkedCopy(entries))
                .map(Elements::<Prioritized<?, ?>>cast)
                .toList()));
    }

    /** O(log n) if the orders are equal, and otherwise O(m) more. Returns the entries of both, in this queue's order. */
    public PersistentPriorityQueue<E, P> meld(PersistentPriorityQueue<E, P> other) {
        return withAll(requireNonNull(other, "other"));
    }

    /** O(n). Returns the entries that pass a test, which sees them in no particular order. */
    public PersistentPriorityQueue<E, P> filter(Predicate<? super Prioritized<E, P>> keep) {
        List<Prioritized<E, P>> kept =
                inAnyOrder().stream().filter(requireNonNull(keep, "keep")).toList();
        return kept.size() == size() ? this : new PersistentPriorityQueue<>(order, load(kept));
    }

    /** O(n). Replaces each item with a function's result, in no particular order, and keeps its priority. */
    public <R> PersistentPriorityQueue<R, P> mapItems(Function<? super E, ? extends R> function) {
        requireNonNull(function, "function");
        return new PersistentPriorityQueue<>(
                order,
                load(inAnyOrder().stream()
                        .map(entry -> new Prioritized<>(
                                Errors.checkResult(function.apply(entry.item()), entry.item()), entry.priority()))
                        .toList()));
    }

    @Override
    public Prioritized<E, P> first() {
        return top().entry();
    }

    @Override
    public PersistentPriorityQueue<E, P> withoutFirst() {
        Heap top = top();
        return new PersistentPriorityQueue<>(order, Heap.meld(order, top.left, top.right));
    }

    @Override
    public int size() {
        return Heap.size(root);
    }

    @Override
    public boolean isEmpty() {
        return root == null;
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        return new HashSet<Object>(inAnyOrder()).containsAll(other);
    }

    @Override
    List<Prioritized<E, P>> inAnyOrder() {
        return Heap.entries(root);
    }

    @Override
    SerialQueue serialForm() {
        return new SerialQueue(SerialQueue.Kind.PRIORITY, Order.NATURAL, order, inAnyOrder());
    }

    private Heap top() {
        if (root == null) {
            throw Errors.empty("queue");
        }
        return root;
    }

    private @Nullable Heap load(List<? extends Prioritized<?, ?>> entries) {
        return Heap.load(order, entries, 0, entries.size());
    }

    private PersistentPriorityQueue<E, P> melded(@Nullable Heap other) {
        if (other == null) {
            return this;
        }
        if (root == null) {
            order.checkComparable(other.priority);
        }
        Errors.checkSize((long) size() + other.size);
        return new PersistentPriorityQueue<>(order, Heap.meld(order, root, other));
    }
}
