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
    private final long cardinality;
    private final Supplier<Collection<?>> standIn;

    /** The most members of a part that is reported as sized. */
    private final long mostSized;

    private PrimitiveIterator.@Nullable OfInt started;

    /** Covers a whole set, given the members from any rank on. */
    public RankSpliterator(
            LongFunction<PrimitiveIterator.OfInt> iteratorAt, long cardinality, Supplier<Collection<?>> standIn) {
        this.iteratorAt = iteratorAt;
        this.to = cardinality;
        this.cardinality = cardinality;
        this.standIn = standIn;
        this.mostSized = Integer.MAX_VALUE;
    }

    private RankSpliterator(RankSpliterator whole, long from, long to, long mostSized) {
        this.iteratorAt = whole.iteratorAt;
        this.from = from;
        this.to = to;
        this.cardinality = whole.cardinality;
        this.standIn = whole.standIn;
        this.mostSized = mostSized;
    }

    /** Returns the same for a stream, which counts in a {@code long}: it is sized however many members it has. */
    public RankSpliterator sized() {
        return new RankSpliterator(this, from, to, Long.MAX_VALUE);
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
    public void forEachRemaining(IntConsumer action) {
        requireNonNull(action, "action");
        long left = to - from;
        if (left == 0) {
            return;
        }
        PrimitiveIterator.OfInt members = started == null ? iteratorAt.apply(from) : started;
        from = to;
        if (to == cardinality) {
            members.forEachRemaining(action);
        } else {
            for (; left > 0; left--) {
                action.accept(members.nextInt());
            }
        }
    }

    @Override
    public Spliterator.@Nullable OfInt trySplit() {
        long half = (to - from) / 2;
        if (half == 0 || started != null) {
            return null;
        }
        from += half;
        return new RankSpliterator(this, from - half, from, mostSized);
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
