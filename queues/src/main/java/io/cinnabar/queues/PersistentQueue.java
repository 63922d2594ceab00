package io.cinnabar.queues;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.ReadOnlyCollection;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.errors.Instead;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;

/**
 * A queue that never changes, and can be used at both ends. First in, first out is {@link #withLast}, then
 * {@link #first} and {@link #withoutFirst}. Two queues are equal if they have equal elements in the same order. The
 * factories here give a {@link ChunkedQueue}.
 *
 * <p>Null is never an element. The costs given here are those of {@code ChunkedQueue}. Do not implement this interface:
 * it will gain methods.
 *
 * @param <E> the type of the elements
 */
@Instead(of = "add", call = "withLast")
@Instead(of = "addAll", call = "concat")
@Instead(of = "remove", call = "withoutEvery")
public interface PersistentQueue<E> extends ReadOnlyCollection<E> {
    /** O(1). Returns the empty queue. */
    static <E> PersistentQueue<E> empty() {
        return ChunkedQueue.empty();
    }

    /** O(n). Returns the queue of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    static <E> PersistentQueue<E> of(E... elements) {
        return ChunkedQueue.of(elements);
    }

    /** O(n). Returns the queue of the elements. */
    static <E> PersistentQueue<E> copyOf(Iterable<? extends E> elements) {
        return ChunkedQueue.copyOf(elements);
    }

    /** O(1). Returns an empty builder. */
    static <E> CollectionBuilder<E, PersistentQueue<E>> builder() {
        return new BufferedBuilder<E, PersistentQueue<E>>(empty(), PersistentQueue::concat);
    }

    /** O(1). Returns a collector of a stream's elements. */
    static <E> Collector<E, ?, PersistentQueue<E>> toPersistentQueue() {
        return BufferedBuilder.collector(PersistentQueue::<E>builder);
    }

    /**
     * O(1). Returns the element at the front.
     *
     * @throws NoSuchElementException if it is empty
     */
    E first();

    /**
     * O(1). Returns the element at the back.
     *
     * @throws NoSuchElementException if it is empty
     */
    E last();

    /** O(1). Returns the element at the front, or nothing if the queue is empty. */
    Optional<E> findFirst();

    /** O(1). Returns the element at the back, or nothing if the queue is empty. */
    Optional<E> findLast();

    /** Effectively O(1). Returns this queue with an element at the front, to be served next. */
    PersistentQueue<E> withFirst(E element);

    /** Effectively O(1). Returns this queue with an element at the back. */
    PersistentQueue<E> withLast(E element);

    /**
     * Effectively O(1). Returns this queue without the element at the front.
     *
     * @throws NoSuchElementException if it is empty
     */
    PersistentQueue<E> withoutFirst();

    /**
     * Effectively O(1). Returns this queue without the element at the back.
     *
     * @throws NoSuchElementException if it is empty
     */
    PersistentQueue<E> withoutLast();

    /** O(m). Returns this queue followed by m other elements. */
    PersistentQueue<E> concat(Iterable<? extends E> elements);

    /** O(m). Returns m other elements, in their order, followed by this queue. */
    PersistentQueue<E> withAllFirst(Iterable<? extends E> elements);

    /** O(n). Returns this queue without any element that equals the given one. */
    PersistentQueue<E> withoutEvery(E element);

    /** O(n). Returns the elements that pass a test. */
    PersistentQueue<E> filter(Predicate<? super E> keep);

    /** O(n). Returns a function's results, in this queue's representation. */
    <R> PersistentQueue<R> map(Function<? super E, ? extends R> function);
}
