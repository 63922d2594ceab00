package io.cinnabar.benchmarks.intsets;

import io.cinnabar.benchmarks.model.Sink;
import io.lacuna.bifurcan.IEntry;
import io.lacuna.bifurcan.IntMap;

/**
 * Bifurcan's set of longs, as the map that it wraps: the set boxes its arguments, and iterates by index, which takes
 * three times as long as the map's iterator. It is built in its linear, in-place form.
 */
final class BifurcanIntSets implements IntSetAdapter<IntMap<Boolean>> {
    @Override
    public IntMap<Boolean> build(int[] values) {
        IntMap<Boolean> set = new IntMap<Boolean>().linear();
        for (int value : values) {
            set = with(set, value);
        }
        return set.forked();
    }

    @Override
    public void iterate(IntMap<Boolean> set, Sink sink) {
        for (IEntry<Long, Boolean> member : set) {
            sink.number(member.key());
        }
    }

    @Override
    public boolean contains(IntMap<Boolean> set, int value) {
        return set.contains((long) value);
    }

    @Override
    public long size(IntMap<Boolean> set) {
        return set.size();
    }

    @Override
    public IntMap<Boolean> with(IntMap<Boolean> set, int value) {
        return set.put((long) value, Boolean.TRUE);
    }

    @Override
    public IntMap<Boolean> without(IntMap<Boolean> set, int value) {
        return set.remove((long) value);
    }

    @Override
    public IntMap<Boolean> union(IntMap<Boolean> left, IntMap<Boolean> right) {
        return left.union(right);
    }

    @Override
    public IntMap<Boolean> intersect(IntMap<Boolean> left, IntMap<Boolean> right) {
        return left.intersection(right);
    }

    @Override
    public IntMap<Boolean> difference(IntMap<Boolean> left, IntMap<Boolean> right) {
        return left.difference(right);
    }
}
