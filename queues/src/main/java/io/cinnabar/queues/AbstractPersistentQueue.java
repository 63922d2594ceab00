package io.cinnabar.queues;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.errors.Limits;
import java.io.Serial;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The operations of every double-ended queue, built on those at its ends. It is public only so that the compiler can
 * infer it: declare variables as {@link PersistentQueue} or as one representation.
 *
 * @param <E> the type of the elements
 * @param <S> the representation, which every update returns
 */
public abstract class AbstractPersistentQueue<E, S extends AbstractPersistentQueue<E, S>>
        extends AbstractQueueCollection<E> implements PersistentQueue<E> {
    @Serial
    private static final long serialVersionUID = 1;

    AbstractPersistentQueue() {}

    /** Returns the queue of elements that are not null. The array is used up. */
    abstract S load(Object[] elements);

    @Override
    public abstract S withFirst(E element);

    @Override
    public abstract S withLast(E element);

    @Override
    public final Optional<E> findFirst() {
        return isEmpty() ? Optional.empty() : Optional.of(first());
    }

    @Override
    public final Optional<E> findLast() {
        return isEmpty() ? Optional.empty() : Optional.of(last());
    }

    @Override
    @SuppressWarnings("unchecked")
    public final S concat(Iterable<? extends E> elements) {
        if (isEmpty() && requireNonNull(elements, "elements").getClass() == getClass()) {
            return ((S) elements).isEmpty() ? self() : (S) elements;
        }
        Object[] added = Elements.checkedCopy(elements);
        return Limits.attempt(
                added.length,
                () -> isEmpty() && added.length > 0
                        ? load(added)
                        : Elements.fold(Elements.<E>iterator(added), self(), S::withLast));
    }

    @Override
    public final S withAllFirst(Iterable<? extends E> elements) {
        Object[] added = Elements.reverse(Elements.checkedCopy(elements));
        return Limits.attempt(added.length, () -> Elements.fold(Elements.<E>iterator(added), self(), S::withFirst));
    }

    @Override
    public final S withoutEvery(E element) {
        return filter(each -> !each.equals(element));
    }

    @Override
    public final S filter(Predicate<? super E> keep) {
        Object[] kept = Elements.filter(toArray(), requireNonNull(keep, "keep"));
        return kept.length == size() ? self() : load(kept);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof PersistentQueue<?> queue && Sequences.equal(this, queue);
    }

    @Override
    public final int hashCode() {
        return Sequences.hash(this);
    }

    @SuppressWarnings("unchecked")
    private S self() {
        return (S) this;
    }
}
