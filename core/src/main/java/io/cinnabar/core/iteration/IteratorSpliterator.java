package io.cinnabar.core.iteration;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the spliterators share: once traversal starts it runs on an iterator, and there is no more splitting. */
abstract class IteratorSpliterator<E> implements Spliterator<E> {
    final int characteristics;
    final @Nullable Comparator<? super E> comparator;
    long remaining;
    private @Nullable Iterator<E> started;

    IteratorSpliterator(long size, int characteristics, @Nullable Comparator<? super E> comparator) {
        this.remaining = size;
        this.characteristics = characteristics | IMMUTABLE | NONNULL;
        this.comparator = comparator;
    }

    /** Returns an iterator that starts at this part's first element. It is called once. */
    abstract Iterator<E> start();

    /** Returns whether the iterator has another element of this part. */
    abstract boolean hasNext(Iterator<E> iterator);

    /** Gives away a prefix of this part, or returns null. It is never called after {@link #start}. */
    abstract @Nullable Spliterator<E> splitPrefix();

    @Override
    public final boolean tryAdvance(Consumer<? super E> action) {
        requireNonNull(action, "action");
        Iterator<E> iterator = started;
        if (iterator == null) {
            iterator = start();
            started = iterator;
        }
        if (!hasNext(iterator)) {
            remaining = 0;
            return false;
        }
        remaining = Math.max(0, remaining - 1);
        action.accept(iterator.next());
        return true;
    }

    @Override
    public final @Nullable Spliterator<E> trySplit() {
        return started == null ? splitPrefix() : null;
    }

    @Override
    public final long estimateSize() {
        return remaining;
    }

    @Override
    public int characteristics() {
        return characteristics;
    }

    @Override
    public final @Nullable Comparator<? super E> getComparator() {
        if (!hasCharacteristics(SORTED)) {
            throw new IllegalStateException("the elements are not sorted");
        }
        return comparator;
    }
}
