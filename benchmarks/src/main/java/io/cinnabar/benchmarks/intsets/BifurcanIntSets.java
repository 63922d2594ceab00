package io.cinnabar.benchmarks.intsets;

import io.cinnabar.benchmarks.model.Sink;
import io.lacuna.bifurcan.IntSet;

/** Bifurcan's set of longs, which is built in its linear, in-place form. */
final class BifurcanIntSets implements IntSetAdapter<IntSet> {

    @Override
    public IntSet build(int[] values) {
        IntSet set = new IntSet().linear();
        for (int value : values) {
            set = set.add((long) value);
        }
        return set.forked();
    }

    @Override
    public void iterate(IntSet set, Sink sink) {
        for (long member : set) {
            sink.number(member);
        }
    }

    @Override
    public boolean contains(IntSet set, int value) {
        return set.contains((long) value);
    }

    @Override
    public long size(IntSet set) {
        return set.size();
    }

    @Override
    public IntSet with(IntSet set, int value) {
        return set.add((long) value);
    }

    @Override
    public IntSet without(IntSet set, int value) {
        return set.remove((long) value);
    }

    @Override
    public IntSet union(IntSet left, IntSet right) {
        return left.union(right);
    }

    @Override
    public IntSet intersect(IntSet left, IntSet right) {
        return left.intersection(right);
    }

    @Override
    public IntSet difference(IntSet left, IntSet right) {
        return left.difference(right);
    }
}
