package io.cinnabar.benchmarks.sets;

import io.lacuna.bifurcan.ISet;
import io.lacuna.bifurcan.Set;
import java.util.List;

/** Bifurcan's hash set, which is built in its linear, in-place form. */
final class BifurcanSets implements SetAdapter<ISet<Object>> {
    @Override
    public ISet<Object> build(List<Object> keys) {
        ISet<Object> set = new Set<>().linear();
        for (Object key : keys) {
            set = set.add(key);
        }
        return set.forked();
    }

    @Override
    public boolean contains(ISet<Object> set, Object key) {
        return set.contains(key);
    }

    @Override
    public int size(ISet<Object> set) {
        return (int) set.size();
    }

    @Override
    public ISet<Object> with(ISet<Object> set, Object key) {
        return set.add(key);
    }

    @Override
    public ISet<Object> without(ISet<Object> set, Object key) {
        return set.remove(key);
    }

    @Override
    public ISet<Object> union(ISet<Object> left, ISet<Object> right) {
        return left.union(right);
    }

    @Override
    public ISet<Object> intersect(ISet<Object> left, ISet<Object> right) {
        return left.intersection(right);
    }

    @Override
    public ISet<Object> difference(ISet<Object> left, ISet<Object> right) {
        return left.difference(right);
    }
}
