package io.cinnabar.benchmarks.intsets;

import io.cinnabar.benchmarks.model.Sink;
import java.util.BitSet;

/** The JDK's {@code BitSet}, which holds no negative number. An update works on a copy. */
final class JdkBitSets implements IntSetAdapter<BitSet> {

    @Override
    public BitSet build(int[] values) {
        BitSet set = new BitSet();
        for (int value : values) {
            set.set(value);
        }
        return set;
    }

    @Override
    public void iterate(BitSet set, Sink sink) {
        set.stream().forEach(sink::number);
    }

    @Override
    public boolean contains(BitSet set, int value) {
        return value >= 0 && set.get(value);
    }

    @Override
    public long size(BitSet set) {
        return set.cardinality();
    }

    @Override
    public BitSet with(BitSet set, int value) {
        BitSet result = (BitSet) set.clone();
        result.set(value);
        return result;
    }

    @Override
    public BitSet without(BitSet set, int value) {
        BitSet result = (BitSet) set.clone();
        result.clear(value);
        return result;
    }

    @Override
    public BitSet union(BitSet left, BitSet right) {
        BitSet result = (BitSet) left.clone();
        result.or(right);
        return result;
    }

    @Override
    public BitSet intersect(BitSet left, BitSet right) {
        BitSet result = (BitSet) left.clone();
        result.and(right);
        return result;
    }

    @Override
    public BitSet difference(BitSet left, BitSet right) {
        BitSet result = (BitSet) left.clone();
        result.andNot(right);
        return result;
    }
}
