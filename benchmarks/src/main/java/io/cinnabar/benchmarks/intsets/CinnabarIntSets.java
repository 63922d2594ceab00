package io.cinnabar.benchmarks.intsets;

import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.sets.PersistentIntSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Function;

/** Cinnabar's int sets. */
record CinnabarIntSets(Function<int[], PersistentIntSet> of) implements IntSetAdapter<PersistentIntSet> {

    @Override
    public PersistentIntSet build(int[] values) {
        return of.apply(values);
    }

    @Override
    public void iterate(PersistentIntSet set, Sink sink) {
        for (PrimitiveIterator.OfInt members = set.intIterator(); members.hasNext(); ) {
            sink.number(members.nextInt());
        }
    }

    @Override
    public boolean contains(PersistentIntSet set, int value) {
        return set.contains(value);
    }

    @Override
    public long size(PersistentIntSet set) {
        return set.cardinality();
    }

    @Override
    public PersistentIntSet with(PersistentIntSet set, int value) {
        return set.with(value);
    }

    @Override
    public PersistentIntSet without(PersistentIntSet set, int value) {
        return set.without(value);
    }

    @Override
    public PersistentIntSet union(PersistentIntSet left, PersistentIntSet right) {
        return left.union(right);
    }

    @Override
    public PersistentIntSet intersect(PersistentIntSet left, PersistentIntSet right) {
        return left.intersect(right);
    }

    @Override
    public PersistentIntSet difference(PersistentIntSet left, PersistentIntSet right) {
        return left.difference(right);
    }

    @Override
    public PersistentIntSet unionAll(List<PersistentIntSet> sets) {
        return sets.get(0).unionAll(sets.subList(1, sets.size()));
    }

    @Override
    public long intersectionCount(PersistentIntSet left, PersistentIntSet right) {
        return left.intersectionCardinality(right);
    }
}
