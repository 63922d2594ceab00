package io.cinnabar.sets.ints;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Splits an int set into exact halves by rank. A part of more members than an {@code int} can count is not sized. */
public final class RankSpliterator implements Spliterator.OfInt {
    private final LongFunction<PrimitiveIterator.OfInt> iteratorAt;
    private long from;
    private final long to;
    private PrimitiveIterator.@Nullable OfInt started;

    /** Covers the ranks from {@code from} up to {@code to}. */
    public RankSpliterator(LongFunction<PrimitiveIterator.OfInt> iteratorAt, long from, long to) {
        this.iteratorAt = iteratorAt;
        this.from = from;
        this.to = to;
    }

    @Override
    public boolean tryAdvance(IntConsumer action) {
        requireNonNull(action, "action");
        if (from == to) {
            return false;
        }
        PrimitiveIterator.OfInt members = started;
        if (members == null) {
            members = iteratorAt.apply(from);
            started = members;
        }
        from++;
        action.accept(members.nextInt());
        return true;
    }

    @Override
    public Spliterator.@Nullable OfInt trySplit() {
        long half = (to - from) / 2;
        if (half == 0 || started != null) {
            return null;
        }
        from += half;
        return new RankSpliterator(iteratorAt, from - half, from);
    }

    @Override
    public long estimateSize() {
        return to - from;
    }

    @Override
    public int characteristics() {
        return DISTINCT
                | SORTED
                | ORDERED
                | IMMUTABLE
                | NONNULL
                | (to - from > Integer.MAX_VALUE ? 0 : SIZED | SUBSIZED);
    }

    @Override
    public @Nullable Comparator<? super Integer> getComparator() {
        return null;
    }
}
