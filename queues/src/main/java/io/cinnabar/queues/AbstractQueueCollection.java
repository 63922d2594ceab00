package io.cinnabar.queues;

import io.cinnabar.core.ReadOnlyCollection;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.ViewSpliterator;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/**
 * What every kind of queue does as a {@link Collection}. It is public only so that the compiler can infer it.
 *
 * @param <E> the type of the elements
 */
public abstract class AbstractQueueCollection<E> implements ReadOnlyCollection<E>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    AbstractQueueCollection() {}

    /** Returns what is written to a stream in this queue's place. */
    abstract SerialQueue serialForm();

    /** Implements {@code Compact.standIn}, for a queue of {@link Limits#MANY} elements. */
    Collection<?> standIn() {
        return this;
    }

    /** Returns the elements in whatever order is quickest. */
    Iterable<E> inAnyOrder() {
        return this;
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return element != null && Sequences.indexWhere(inAnyOrder(), element::equals) >= 0;
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        return Sequences.containsAll(this, other);
    }

    @Override
    public final Spliterator<E> spliterator() {
        Spliterator<E> all =
                Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.IMMUTABLE | Spliterator.NONNULL);
        return size() < Limits.MANY ? all : ViewSpliterator.withStandIn(all, this::standIn);
    }

    @Override
    public final Object[] toArray() {
        return Elements.toArray(this);
    }

    @Override
    public final <T extends @Nullable Object> T[] toArray(T[] target) {
        return Elements.toArray(this, target);
    }

    @Override
    public final String toString() {
        return Elements.toString(this);
    }

    @Serial
    final Object writeReplace() {
        return serialForm();
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    @Serial
    private void readObjectNoData() throws InvalidObjectException {
        throw Errors.proxyRequired();
    }
}
