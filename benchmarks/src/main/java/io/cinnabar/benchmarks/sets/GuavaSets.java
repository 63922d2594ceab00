package io.cinnabar.benchmarks.sets;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Guava's immutable sets, which share nothing: an update makes a copy. */
record GuavaSets(Function<Iterable<Object>, Set<Object>> copy) implements SetAdapter.OfJavaSet<Set<Object>> {
    static GuavaSets hashed() {
        return new GuavaSets(ImmutableSet::copyOf);
    }

    static GuavaSets sorted(Comparator<Object> order) {
        return new GuavaSets(keys -> ImmutableSortedSet.copyOf(order, keys));
    }

    @Override
    public Set<Object> build(List<Object> keys) {
        return copy.apply(keys);
    }

    @Override
    public Set<Object> with(Set<Object> set, Object key) {
        return copy.apply(Iterables.concat(set, List.of(key)));
    }

    @Override
    public Set<Object> without(Set<Object> set, Object key) {
        return copy.apply(Iterables.filter(set, other -> !key.equals(other)));
    }

    @Override
    public Set<Object> union(Set<Object> left, Set<Object> right) {
        return copy.apply(Iterables.concat(left, right));
    }

    @Override
    public Set<Object> intersect(Set<Object> left, Set<Object> right) {
        return copy.apply(Iterables.filter(left, right::contains));
    }

    @Override
    public Set<Object> difference(Set<Object> left, Set<Object> right) {
        return copy.apply(Iterables.filter(left, key -> !right.contains(key)));
    }
}
