package io.cinnabar.core.iteration;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Splits a container that can start an iterator at any index into exact halves. */
public final class IndexSpliterator<E> extends IteratorSpliterator<E> {
    private final IntFunction<Iterator<E>> iteratorAt;
    private int from;

    /** Covers the indexes from {@code from} up to {@code to}. */
    public IndexSpliterator(
            IntFunction<Iterator<E>> iteratorAt,
            int from,
            int to,
            int characteristics,
            @Nullable Comparator<? super E> comparator) {
        super(to - from, characteristics | ORDERED | SIZED | SUBSIZED, comparator);
        this.iteratorAt = iteratorAt;
        this.from = from;
    }

    @Override
    Iterator<E> start() {
        return iteratorAt.apply(from);
    }

    @Override
    boolean hasNext(Iterator<E> iterator) {
        return remaining > 0;
    }

    @Override
    @Nullable
    Spliterator<E> splitPrefix() {
        int half = (int) (remaining / 2);
        if (half == 0) {
            return null;
        }
        from += half;
        remaining -= half;
        return new IndexSpliterator<>(iteratorAt, from - half, from, characteristics, comparator);
    }
}
