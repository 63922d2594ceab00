package io.cinnabar.benchmarks.intsets;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import io.cinnabar.benchmarks.model.Sink;

/** Guava's range set, of half-open ranges of longs so that neighbours join. An update works on a copy. */
final class GuavaRangeSets implements IntSetAdapter<RangeSet<Long>> {
    private static Range<Long> single(int value) {
        return Range.closedOpen((long) value, value + 1L);
    }

    @Override
    public RangeSet<Long> build(int[] values) {
        RangeSet<Long> set = TreeRangeSet.create();
        for (int value : values) {
            set.add(single(value));
        }
        return set;
    }

    @Override
    public void iterate(RangeSet<Long> set, Sink sink) {
        for (Range<Long> range : set.asRanges()) {
            for (long member = range.lowerEndpoint(), end = range.upperEndpoint(); member < end; member++) {
                sink.number(member);
            }
        }
    }

    @Override
    public boolean contains(RangeSet<Long> set, int value) {
        return set.contains((long) value);
    }

    @Override
    public long size(RangeSet<Long> set) {
        return set.asRanges().stream()
                .mapToLong(range -> range.upperEndpoint() - range.lowerEndpoint())
                .sum();
    }

    @Override
    public RangeSet<Long> with(RangeSet<Long> set, int value) {
        RangeSet<Long> result = TreeRangeSet.create(set);
        result.add(single(value));
        return result;
    }

    @Override
    public RangeSet<Long> without(RangeSet<Long> set, int value) {
        RangeSet<Long> result = TreeRangeSet.create(set);
        result.remove(single(value));
        return result;
    }

    @Override
    public RangeSet<Long> union(RangeSet<Long> left, RangeSet<Long> right) {
        RangeSet<Long> result = TreeRangeSet.create(left);
        result.addAll(right);
        return result;
    }

    @Override
    public RangeSet<Long> intersect(RangeSet<Long> left, RangeSet<Long> right) {
        RangeSet<Long> result = TreeRangeSet.create(left);
        result.removeAll(right.complement());
        return result;
    }

    @Override
    public RangeSet<Long> difference(RangeSet<Long> left, RangeSet<Long> right) {
        RangeSet<Long> result = TreeRangeSet.create(left);
        result.removeAll(right);
        return result;
    }
}
