package io.cinnabar.queues;

import io.cinnabar.core.errors.Instead;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import java.io.Serial;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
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
                        && counts(queue.inAnyOrder()).equals(counts(inAnyOrder())));
    }

    @Override
    public final int hashCode() {
        int sum = 0;
        for (Prioritized<E, P> entry : inAnyOrder()) {
            sum += entry.hashCode();
        }
        return sum;
    }

    private static Map<Object, Integer> counts(Iterable<?> entries) {
        Map<Object, Integer> counts = new HashMap<>();
        entries.forEach(entry -> counts.merge(entry, 1, Integer::sum));
        return counts;
    }
}
