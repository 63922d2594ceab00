package io.cinnabar.benchmarks.sets;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.pcollections.HashTreePSet;
import org.pcollections.OrderedPSet;
import org.pcollections.PSet;
import org.pcollections.TreePSet;

/** The sets of PCollections. */
record PCollectionsSets(Function<List<Object>, PSet<Object>> from) implements SetAdapter.OfJavaSet<PSet<Object>> {
    static PCollectionsSets hashed() {
        return new PCollectionsSets(HashTreePSet::from);
    }

    static PCollectionsSets insertionOrdered() {
        return new PCollectionsSets(OrderedPSet::from);
    }

    static PCollectionsSets sorted(Comparator<Object> order) {
        return new PCollectionsSets(keys -> TreePSet.from(order, keys));
    }

    @Override
    public PSet<Object> build(List<Object> keys) {
        return from.apply(keys);
    }

    @Override
    public PSet<Object> with(PSet<Object> set, Object key) {
        return set.plus(key);
    }

    @Override
    public PSet<Object> without(PSet<Object> set, Object key) {
        return set.minus(key);
    }

    @Override
    public PSet<Object> union(PSet<Object> left, PSet<Object> right) {
        return left.plusAll(right);
    }

    @Override
    public PSet<Object> intersect(PSet<Object> left, PSet<Object> right) {
        PSet<Object> result = left;
        for (Object key : left) {
            result = right.contains(key) ? result : result.minus(key);
        }
        return result;
    }

    @Override
    public PSet<Object> difference(PSet<Object> left, PSet<Object> right) {
        return left.minusAll(right);
    }
}
