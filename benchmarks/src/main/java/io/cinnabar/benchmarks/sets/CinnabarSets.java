package io.cinnabar.benchmarks.sets;

import io.cinnabar.sets.PersistentSet;
import java.util.List;

/** Cinnabar's sets. */
record CinnabarSets(PersistentSet<Object> empty) implements SetAdapter.OfJavaSet<PersistentSet<Object>> {
    @Override
    public PersistentSet<Object> build(List<Object> keys) {
        return empty.union(keys);
    }

    @Override
    public PersistentSet<Object> with(PersistentSet<Object> set, Object key) {
        return set.with(key);
    }

    @Override
    public PersistentSet<Object> without(PersistentSet<Object> set, Object key) {
        return set.without(key);
    }

    @Override
    public PersistentSet<Object> union(PersistentSet<Object> left, PersistentSet<Object> right) {
        return left.union(right);
    }

    @Override
    public PersistentSet<Object> intersect(PersistentSet<Object> left, PersistentSet<Object> right) {
        return left.intersect(right);
    }

    @Override
    public PersistentSet<Object> difference(PersistentSet<Object> left, PersistentSet<Object> right) {
        return left.difference(right);
    }
}
