package io.cinnabar.benchmarks.sets;

import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Sink;
import io.lacuna.bifurcan.IEntry;
import io.lacuna.bifurcan.IMap;
import io.lacuna.bifurcan.SortedMap;
import java.util.Comparator;
import java.util.List;

/**
 * Bifurcan's sorted set, as the map that it wraps: the set iterates by index, which takes three times as long as the
 * map's iterator.
 */
record BifurcanSortedSets(Comparator<Object> order) implements SetAdapter<IMap<Object, Boolean>> {
    @Override
    public IMap<Object, Boolean> build(List<Object> keys) {
        return Adapter.<IMap<Object, Boolean>>fold(new SortedMap<Object, Boolean>(order).linear(), keys, this::with)
                .forked();
    }

    @Override
    public void iterate(IMap<Object, Boolean> set, Sink sink) {
        for (IEntry<Object, Boolean> entry : set) {
            sink.element(entry.key());
        }
    }

    @Override
    public boolean contains(IMap<Object, Boolean> set, Object key) {
        return set.contains(key);
    }

    @Override
    public int size(IMap<Object, Boolean> set) {
        return (int) set.size();
    }

    @Override
    public IMap<Object, Boolean> with(IMap<Object, Boolean> set, Object key) {
        return set.put(key, true);
    }

    @Override
    public IMap<Object, Boolean> without(IMap<Object, Boolean> set, Object key) {
        return set.remove(key);
    }

    @Override
    public IMap<Object, Boolean> union(IMap<Object, Boolean> left, IMap<Object, Boolean> right) {
        return left.union(right);
    }

    @Override
    public IMap<Object, Boolean> intersect(IMap<Object, Boolean> left, IMap<Object, Boolean> right) {
        return left.intersection(right);
    }

    @Override
    public IMap<Object, Boolean> difference(IMap<Object, Boolean> left, IMap<Object, Boolean> right) {
        return left.difference(right);
    }
}
