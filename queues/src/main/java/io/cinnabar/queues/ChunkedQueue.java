package io.cinnabar.queues;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Cell;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.lists.RrbList;
import io.cinnabar.queues.fifo.Ends;
import io.cinnabar.queues.fifo.QueueIterator;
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
 * only ever use the newest version, where a {@link BatchedQueue} is faster, though five times the size.
 *
 * <p>Most updates make or drop one cell. One in 64 moves a chunk between an end and the middle. So every operation at
 * an end is effectively O(1) at worst, not amortised, and stays so however old versions are reused.
 *
 * @param <E> the type of the elements
 */
public final class ChunkedQueue<E> extends AbstractPersistentQueue<E, ChunkedQueue<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    /** The length of every chunk, and the most cells at an end. */
    static final int CHUNK = 64;

    private static final ChunkedQueue<?> EMPTY = new ChunkedQueue<>(null, RrbList.empty(), null);

    /** Each end's list starts at that end. It is refilled only on demand, so going to and fro moves no chunk. */
    final transient @Nullable Cell<E> front;

    final transient RrbList<Object[]> middle;
    final transient @Nullable Cell<E> back;

    /** The ways in which elements move between an end and the rest. */
    private enum Move {
        FROM_FRONT,
        FROM_BACK,
        TO_FRONT,
        TO_BACK
    }

    ChunkedQueue(@Nullable Cell<E> front, RrbList<Object[]> middle, @Nullable Cell<E> back) {
        this.front = front;
        this.middle = middle;
        this.back = back;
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
        return Cell.size(front) + middle.size() * CHUNK + Cell.size(back);
    }

    @Override
    public boolean isEmpty() {
        return front == null && back == null && middle.isEmpty();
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

    // Each update makes its result at one place, from finished parts, and hands this queue to no other method. Only so
    // can the JIT do without a version that is used once, as in withLast(element).withoutFirst().

    @Override
    public ChunkedQueue<E> withFirst(E element) {
        Errors.checkElement(element);
        RrbList<Object[]> chunks = middle;
        Cell<E> rest = front;
        if (Cell.size(rest) == CHUNK) {
            chunks = moved(Move.FROM_FRONT, rest, chunks, back).middle;
            rest = null;
        }
        Cell<E> first = new Cell<>(element, rest);
        return new ChunkedQueue<>(first, chunks, back);
    }

    @Override
    public ChunkedQueue<E> withLast(E element) {
        Errors.checkElement(element);
        RrbList<Object[]> chunks = middle;
        Cell<E> rest = back;
        if (Cell.size(rest) == CHUNK) {
            chunks = moved(Move.FROM_BACK, front, chunks, rest).middle;
            rest = null;
        }
        Cell<E> last = new Cell<>(element, rest);
        return new ChunkedQueue<>(front, chunks, last);
    }

    @Override
    public ChunkedQueue<E> withoutFirst() {
        Cell<E> first = front;
        RrbList<Object[]> chunks = middle;
        Cell<E> last = back;
        if (first == null) {
            ChunkedQueue<E> stocked = moved(Move.TO_FRONT, null, chunks, last);
            first = Ends.notEmpty(stocked.front);
            chunks = stocked.middle;
            last = stocked.back;
        }
        return new ChunkedQueue<>(first.tail, chunks, last);
    }

    @Override
    public ChunkedQueue<E> withoutLast() {
        Cell<E> first = front;
        RrbList<Object[]> chunks = middle;
        Cell<E> last = back;
        if (last == null) {
            ChunkedQueue<E> stocked = moved(Move.TO_BACK, first, chunks, null);
            first = stocked.front;
            chunks = stocked.middle;
            last = Ends.notEmpty(stocked.back);
        }
        return new ChunkedQueue<>(first, chunks, last.tail);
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
        return new ChunkedQueue<>(Cell.prepend(elements, loose, null), RrbList.copyOf(chunks), null);
    }

    /**
     * Returns the same elements, with a full end emptied or an empty one stocked.
     *
     * <p>It is one method, with its loops written out, because HotSpot inlines none of more than 325 bytes. Inlined in
     * a caller's loop, this rare work slows every turn of it by up to a half.
     */
    private static <E> ChunkedQueue<E> moved(
            Move move, @Nullable Cell<E> front, RrbList<Object[]> middle, @Nullable Cell<E> back) {
        if (move == Move.FROM_FRONT || move == Move.FROM_BACK) {
            // There must be room for one more chunk, and for both ends to fill.
            Errors.checkSize((middle.size() + 3L) * CHUNK);
            Object[] chunk = new Object[CHUNK];
            if (move == Move.FROM_FRONT) {
                for (Cell<E> cell = front; cell != null; cell = cell.tail) {
                    chunk[CHUNK - cell.size] = cell.head;
                }
                return new ChunkedQueue<>(null, middle.withFirst(chunk), back);
            }
            for (Cell<E> cell = back; cell != null; cell = cell.tail) {
                chunk[cell.size - 1] = cell.head;
            }
            return new ChunkedQueue<>(front, middle.withLast(chunk), null);
        }
        if (middle.isEmpty()) {
            return move == Move.TO_FRONT
                    ? new ChunkedQueue<>(Ends.reverse(back), middle, null)
                    : new ChunkedQueue<>(null, middle, Ends.reverse(front));
        }
        Cell<E> cells = null;
        if (move == Move.TO_FRONT) {
            Object[] chunk = middle.first();
            for (int i = CHUNK - 1; i >= 0; i--) {
                cells = new Cell<>(Elements.<E>cast(chunk[i]), cells);
            }
            return new ChunkedQueue<>(cells, middle.withoutFirst(), back);
        }
        for (Object element : middle.last()) {
            cells = new Cell<>(Elements.<E>cast(element), cells);
        }
        return new ChunkedQueue<>(front, middle.withoutLast(), cells);
    }

    @Override
    SerialQueue serialForm() {
        return new SerialQueue(SerialQueue.Kind.CHUNKED, Order.NATURAL, Order.NATURAL, this);
    }
}
