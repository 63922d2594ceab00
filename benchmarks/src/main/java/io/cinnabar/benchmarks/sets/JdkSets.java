package io.cinnabar.benchmarks.sets;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The JDK's mutable sets. They keep an old version in the only way they can: an update works on a copy. */
record JdkSets(Function<Collection<Object>, Set<Object>> copy) implements SetAdapter.OfJavaSet<Set<Object>> {
    static JdkSets hashed() {
        return new JdkSets(HashSet::new);
    }

    static JdkSets insertionOrdered() {
        return new JdkSets(LinkedHashSet::new);
    }

    /** A sorted set is copied in linear time. */
    static JdkSets sorted(Comparator<Object> order) {
        return new JdkSets(keys -> {
            Set<Object> set = new TreeSet<>(order == NATURAL ? null : order);
            set.addAll(keys);
            return set;
        });
    }

    @Override
    public Set<Object> build(List<Object> keys) {
        return copy.apply(keys);
    }

    @Override
    public Set<Object> with(Set<Object> set, Object key) {
        Set<Object> result = copy.apply(set);
        result.add(key);
        return result;
    }

    @Override
    public Set<Object> without(Set<Object> set, Object key) {
        Set<Object> result = copy.apply(set);
        result.remove(key);
        return result;
    }

    @Override
    public Set<Object> union(Set<Object> left, Set<Object> right) {
        Set<Object> result = copy.apply(left);
        result.addAll(right);
        return result;
    }

    @Override
    public Set<Object> intersect(Set<Object> left, Set<Object> right) {
        Set<Object> result = copy.apply(left);
        result.retainAll(right);
        return result;
    }

    @Override
    public Set<Object> difference(Set<Object> left, Set<Object> right) {
        Set<Object> result = copy.apply(left);
        result.removeAll(right);
        return result;
    }
}
