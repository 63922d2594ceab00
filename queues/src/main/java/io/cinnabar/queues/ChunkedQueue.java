package io.cinnabar.queues;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.internal.BufferedBuilder;
import io.cinnabar.core.internal.Cell;
import io.cinnabar.core.internal.Elements;
import io.cinnabar.core.internal.Errors;
import io.cinnabar.core.internal.Order;
import io.cinnabar.core.internal.Slots;
import io.cinnabar.lists.RrbList;
import java.io.Serial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * The default queue: a short linked list at each end, and between them an {@link RrbList} of arrays. Pick it unless you
 * have measured a {@link BatchedQueue} to be faster on your own work.
 *
 * <p>Most updates make or drop one cell. One in 32 moves a chunk between an end and the middle. So every operation at an
 * end is effectively O(1) at worst, not amortised, and stays so however old versions are reused.
 *
 * @param <E> the type of the elements
 */
public final class ChunkedQueue<E> extends AbstractPersistentQueue<E, ChunkedQueue<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    /** The length of every chunk, and the most cells at an end. */
    static final int CHUNK = 32;

    private static final ChunkedQueue<?> EMPTY = new ChunkedQueue<>(null, RrbList.empty(), null, 0);

    /** Each end's list starts at that end. It is refilled only on demand, so going to and fro moves no chunk. */
    final transient @Nullable Cell<E> front;

    final transient RrbList<Object[]> middle;
    final transient @Nullable Cell<E> back;
    private final transient int size;

    ChunkedQueue(@Nullable Cell<E> front, RrbList<Object[]> middle, @Nullable Cell<E> back, int size) {
        this.front = front;
        this.middle = middle;
        this.back = back;
        this.size = size;
    }

    /** O(1). Returns the empty queue. */
    @SuppressWarnings("unchecked")
    public static <E> ChunkedQueue<E> empty() {
        return (ChunkedQueue<E>) EMPTY;
    }

    /** O(n). Returns the queue of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> ChunkedQueue<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns the queue of the elements. */
    public static <E> ChunkedQueue<E> copyOf(Iterable<? extends E> elements) {
        return ChunkedQueue.<E>empty().concat(elements);
    }

    /** O(1). Returns an empty builder. */
    public static <E> CollectionBuilder<E, ChunkedQueue<E>> builder() {
        return new BufferedBuilder<E, ChunkedQueue<E>>(empty(), ChunkedQueue::concat);
    }

    /** O(1). Returns a collector of a stream's elements. */
    public static <E> Collector<E, ?, ChunkedQueue<E>> toChunkedQueue() {
        return BufferedBuilder.collector(ChunkedQueue::<E>builder);
    }

    @Override
    public <R> ChunkedQueue<R> map(Function<? super E, ? extends R> function) {
        return ChunkedQueue.<R>empty().load(Elements.map(this, function));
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
    public E first() {
        return front != null ? front.head : middle.isEmpty() ? Ends.innermost(back) : Elements.cast(middle.first()[0]);
    }

    @Override
    public E last() {
        return back != null
                ? back.head
                : middle.isEmpty() ? Ends.innermost(front) : Elements.cast(middle.last()[CHUNK - 1]);
    }

    @Override
    public ChunkedQueue<E> withFirst(E element) {
        int grown = Errors.checkSize(size + 1L);
        boolean full = Cell.size(front) == CHUNK;
        Cell<E> cells = new Cell<>(Errors.checkElement(element), full ? null : front);
        return new ChunkedQueue<>(cells, full ? middle.withFirst(Cell.toArray(front, CHUNK)) : middle, back, grown);
    }

    @Override
    public ChunkedQueue<E> withLast(E element) {
        int grown = Errors.checkSize(size + 1L);
        boolean full = Cell.size(back) == CHUNK;
        Cell<E> cells = new Cell<>(Errors.checkElement(element), full ? null : back);
        return new ChunkedQueue<>(front, full ? middle.withLast(Ends.toReversedArray(back)) : middle, cells, grown);
    }

    @Override
    public ChunkedQueue<E> withoutFirst() {
        ChunkedQueue<E> queue = front != null ? this : withFrontFilled();
        return new ChunkedQueue<>(Ends.notEmpty(queue.front).tail, queue.middle, queue.back, size - 1);
    }

    @Override
    public ChunkedQueue<E> withoutLast() {
        ChunkedQueue<E> queue = back != null ? this : withBackFilled();
        return new ChunkedQueue<>(queue.front, queue.middle, Ends.notEmpty(queue.back).tail, size - 1);
    }

    @Override
    public Iterator<E> iterator() {
        return new QueueIterator<>(front, middle.iterator(), back);
    }

    @Override
    ChunkedQueue<E> load(Object[] elements) {
        int loose = elements.length % CHUNK;
        List<Object[]> chunks = new ArrayList<>();
        for (int at = loose; at < elements.length; at += CHUNK) {
            chunks.add(Slots.range(elements, at, at + CHUNK));
        }
        return new ChunkedQueue<>(Cell.prepend(elements, loose, null), RrbList.copyOf(chunks), null, elements.length);
    }

    private ChunkedQueue<E> withFrontFilled() {
        return middle.isEmpty()
                ? new ChunkedQueue<>(Ends.reverse(back), middle, null, size)
                : new ChunkedQueue<>(Cell.prepend(middle.first(), CHUNK, null), middle.withoutFirst(), back, size);
    }

    private ChunkedQueue<E> withBackFilled() {
        return middle.isEmpty()
                ? new ChunkedQueue<>(null, middle, Ends.reverse(front), size)
                : new ChunkedQueue<>(front, middle.withoutLast(), Ends.reverse(middle.last()), size);
    }

    @Override
    SerialQueue serialForm() {
        return new SerialQueue(SerialQueue.Kind.CHUNKED, Order.NATURAL, Order.NATURAL, this);
    }
}
