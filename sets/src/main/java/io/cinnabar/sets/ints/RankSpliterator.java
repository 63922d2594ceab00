package io.cinnabar.sets.ints;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.iteration.Compact;
import java.util.Collection;
import java.util.Comparator;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Splits an int set into exact halves by rank. A part of more members than an {@code int} can count is not sized. */
public final class RankSpliterator implements Spliterator.OfInt, Compact {
    private final LongFunction<PrimitiveIterator.OfInt> iteratorAt;
    private long from;
    private final long to;
    private final Supplier<Collection<?>> standIn;

    /** The most members of a part that is reported as sized. */
    private final long mostSized;

    private PrimitiveIterator.@Nullable OfInt started;

    /** Covers the ranks from {@code from} up to {@code to}. */
    public RankSpliterator(
            LongFunction<PrimitiveIterator.OfInt> iteratorAt, long from, long to, Supplier<Collection<?>> standIn) {
        this(iteratorAt, from, to, standIn, Integer.MAX_VALUE);
    }

    private RankSpliterator(
            LongFunction<PrimitiveIterator.OfInt> iteratorAt,
            long from,
            long to,
            Supplier<Collection<?>> standIn,
            long mostSized) {
        this.iteratorAt = iteratorAt;
        this.from = from;
        this.to = to;
        this.standIn = standIn;
        this.mostSized = mostSized;
    }

    /** Returns the same for a stream, which counts in a {@code long}: it is sized however many members it has. */
    public RankSpliterator sized() {
        return new RankSpliterator(iteratorAt, from, to, standIn, Long.MAX_VALUE);
    }

    @Override
    public Collection<?> standIn() {
        return standIn.get();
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
        return new RankSpliterator(iteratorAt, from - half, from, standIn, mostSized);
    }

    @Override
    public long estimateSize() {
        return to - from;
    }

    @Override
    public int characteristics() {
        return DISTINCT | SORTED | ORDERED | IMMUTABLE | NONNULL | (to - from > mostSized ? 0 : SIZED | SUBSIZED);
    }

    @Override
    public @Nullable Comparator<? super Integer> getComparator() {
        return null;
    }
}
