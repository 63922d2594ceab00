package io.cinnabar.queues;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Cell;
import io.cinnabar.queues.fifo.Ends;
import io.cinnabar.queues.fifo.QueueIterator;
import java.io.Serial;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * Two linked lists, one for each end: Mercury's {@code queue}. When one runs out, the other is turned round in a batch.
 * Pick it for short queues that are used as a mutable one would be, always through the newest version.
 *
 * <p>{@code first}, {@code last}, {@code size} and additions are O(1). Removals are O(1) amortised, and O(n) at worst.
 * The amortised bound does not survive reuse: removing from one old version again and again may cost O(n) each time. A
 * {@link ChunkedQueue} has no such case, and takes a fifth of the memory.
 *
 * @param <E> the type of the elements
 */
public final class BatchedQueue<E> extends AbstractPersistentQueue<E, BatchedQueue<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final BatchedQueue<?> EMPTY = new BatchedQueue<>(null, null);

    /** Each starts at its own end of the queue. Neither is empty if there are two elements or more. */
    final transient @Nullable Cell<E> front;

    final transient @Nullable Cell<E> back;

    BatchedQueue(@Nullable Cell<E> front, @Nullable Cell<E> back) {
        this.front = front;
        this.back = back;
    }

    /** O(1). Returns the empty queue. */
    @SuppressWarnings("unchecked")
    public static <E> BatchedQueue<E> empty() {
        return (BatchedQueue<E>) EMPTY;
    }

    /** O(n). Returns the queue of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> BatchedQueue<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns the queue of the elements. */
    public static <E> BatchedQueue<E> copyOf(Iterable<? extends E> elements) {
        return BatchedQueue.<E>empty().concat(elements);
    }

    /** O(1). Returns an empty builder. */
    public static <E> CollectionBuilder<E, BatchedQueue<E>> builder() {
        return new BufferedBuilder<E, BatchedQueue<E>>(empty(), BatchedQueue::concat);
    }

    /** O(1). Returns a collector of a stream's elements. */
    public static <E> Collector<E, ?, BatchedQueue<E>> toBatchedQueue() {
        return BufferedBuilder.collector(BatchedQueue::<E>builder);
    }

    @Override
    public <R> BatchedQueue<R> map(Function<? super E, ? extends R> function) {
        return BatchedQueue.<R>empty().load(Elements.map(this, function));
    }

    @Override
    public int size() {
        return Cell.size(front) + Cell.size(back);
    }

    @Override
    public boolean isEmpty() {
        return front == null && back == null;
    }

    @Override
    public E first() {
        return Ends.notEmpty(front != null ? front : back).head;
    }

    @Override
    public E last() {
        return Ends.notEmpty(back != null ? back : front).head;
    }

    @Override
    public BatchedQueue<E> withFirst(E element) {
        Errors.checkElement(element);
        Errors.checkSize(size() + 1L);
        return back == null
                ? new BatchedQueue<>(new Cell<>(element, null), front)
                : new BatchedQueue<>(new Cell<>(element, front), back);
    }

    @Override
    public BatchedQueue<E> withLast(E element) {
        Errors.checkElement(element);
        Errors.checkSize(size() + 1L);
        return front == null
                ? new BatchedQueue<>(back, new Cell<>(element, null))
                : new BatchedQueue<>(front, new Cell<>(element, back));
    }

    /** All but one of the back's elements move, which suits first in, first out. */
    @Override
    public BatchedQueue<E> withoutFirst() {
        if (front == null || back == null) {
            return withoutOnly();
        }
        return front.tail != null
                ? new BatchedQueue<>(front.tail, back)
                : new BatchedQueue<>(Ends.reverse(back.tail), new Cell<>(back.head, null));
    }

    /** Half of the front's elements move, so that removing from the two ends in turn does not move them to and fro. */
    @Override
    public BatchedQueue<E> withoutLast() {
        if (front == null || back == null) {
            return withoutOnly();
        }
        if (back.tail != null) {
            return new BatchedQueue<>(front, back.tail);
        }
        int kept = front.size / 2;
        return new BatchedQueue<>(Cell.copyOnto(front, kept, null), Ends.reverse(Cell.drop(front, kept)));
    }

    @Override
    public Iterator<E> iterator() {
        return new QueueIterator<>(front, Collections.emptyIterator(), back);
    }

    @Override
    BatchedQueue<E> load(Object[] elements) {
        return elements.length == 0
                ? empty()
                : new BatchedQueue<>(
                        Cell.prepend(elements, elements.length - 1, null),
                        new Cell<>(Elements.<E>cast(elements[elements.length - 1]), null));
    }

    private BatchedQueue<E> withoutOnly() {
        if (isEmpty()) {
            throw Errors.empty("queue");
        }
        return empty();
    }

    @Override
    SerialQueue serialForm() {
        return new SerialQueue(SerialQueue.Kind.BATCHED, Order.NATURAL, Order.NATURAL, this);
    }
}
