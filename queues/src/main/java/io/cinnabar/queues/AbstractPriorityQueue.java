package io.cinnabar.queues;

import io.cinnabar.core.errors.Instead;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.core.keys.Scratch;
import java.io.Serial;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What the two priority queues share. It is public only so that the compiler can infer it.
 *
 * @param <E> the type of the items
 * @param <P> the type of the priorities
 * @param <S> the class of the queue, which every update returns
 */
@Instead(of = "remove", call = "filter")
public abstract class AbstractPriorityQueue<E, P, S extends AbstractPriorityQueue<E, P, S>>
        extends AbstractQueueCollection<Prioritized<E, P>> {
    @Serial
    private static final long serialVersionUID = 1;

    AbstractPriorityQueue() {}

    /** Hands over the entries in any order, each with a number of copies. An entry may come more than once. */
    void forEachCounted(ObjIntConsumer<Prioritized<E, P>> action) {
        inAnyOrder().forEach(entry -> action.accept(entry, 1));
    }

    /**
     * O(1). Returns the entry that is served next, which has the least priority.
     *
     * @throws NoSuchElementException if the queue is empty
     */
    public abstract Prioritized<E, P> first();

    /**
     * O(log n). Returns this queue without its {@link #first} entry.
     *
     * @throws NoSuchElementException if the queue is empty
     */
    public abstract S withoutFirst();

    /** O(1). Returns the entry that is served next, or nothing if the queue is empty. */
    public final Optional<Prioritized<E, P>> findFirst() {
        return isEmpty() ? Optional.empty() : Optional.of(first());
    }

    /** O(log n) a step. Gives the entries in the order in which they would be served. */
    @Override
    public final Iterator<Prioritized<E, P>> iterator() {
        return new ReadOnlyIterator<>() {
            private AbstractPriorityQueue<E, P, S> rest = AbstractPriorityQueue.this;

            @Override
            public boolean hasNext() {
                return !rest.isEmpty();
            }

            @Override
            public Prioritized<E, P> next() {
                Prioritized<E, P> entry = rest.first();
                rest = rest.withoutFirst();
                return entry;
            }
        };
    }

    /** O(n), by hashing. Returns whether the other is a queue of this class with the same entries, each as often. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof AbstractPriorityQueue<?, ?, ?> queue
                        && queue.getClass() == getClass()
                        && queue.size() == size()
                        && Scratch.haveSameCounts(this::tally, queue::tally));
    }

    @Override
    public final int hashCode() {
        int[] sum = {0};
        forEachCounted((entry, copies) -> sum[0] += entry.hashCode() * copies);
        return sum[0];
    }

    private void tally(ObjIntConsumer<Object> counts) {
        forEachCounted((entry, copies) -> counts.accept(Map.entry(entry.item(), entry.priority()), copies));
    }

    // These six were released as final methods of this class, so they stay. The refusals themselves are inherited.

    /** @deprecated Always throws. Call {@code with}, and keep its result. */
    @Deprecated
    @Override
    public final boolean add(Prioritized<E, P> element) {
        return super.add(element);
    }

    /** @deprecated Always throws. Call {@code withAll}, and keep its result. */
    @Deprecated
    @Override
    public final boolean addAll(Collection<? extends Prioritized<E, P>> elements) {
        return super.addAll(elements);
    }

    /** @deprecated Always throws. Call {@code filter}, and keep its result. */
    @Deprecated
    @Override
    public final boolean remove(@Nullable Object element) {
        return super.remove(element);
    }

    /** @deprecated Always throws. Call {@code filter}, and keep its result. */
    @Deprecated
    @Override
    public final boolean removeAll(Collection<?> elements) {
        return super.removeAll(elements);
    }

    /** @deprecated Always throws. Call {@code filter}, and keep its result. */
    @Deprecated
    @Override
    public final boolean retainAll(Collection<?> elements) {
        return super.retainAll(elements);
    }

    /** @deprecated Always throws. Call {@code empty}, and keep its result. */
    @Deprecated
    @Override
    public final void clear() {
        super.clear();
    }
}
