package io.cinnabar.benchmarks.sets;

import io.lacuna.bifurcan.ISet;
import io.lacuna.bifurcan.Set;
import io.lacuna.bifurcan.SortedSet;
import java.util.List;

/** Bifurcan's sets, which are built in their linear, in-place form. */
record BifurcanSets(ISet<Object> empty) implements SetAdapter<ISet<Object>> {
    static BifurcanSets hashed() {
        return new BifurcanSets(new Set<>());
    }

    static BifurcanSets sorted() {
        return new BifurcanSets(new SortedSet<>(NATURAL));
    }

    @Override
    public ISet<Object> build(List<Object> keys) {
        ISet<Object> set = empty.linear();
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
