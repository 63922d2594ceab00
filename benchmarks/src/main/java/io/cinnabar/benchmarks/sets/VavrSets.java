package io.cinnabar.benchmarks.sets;

import io.vavr.collection.HashSet;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Vavr's sets. The intersection and difference of its tree set filter one side, because its own methods throw a
 * {@code ClassCastException} from inside the tree on some large sets, such as Debian's American word list.
 */
record VavrSets(Function<List<Object>, Set<Object>> from) implements SetAdapter<Set<Object>> {
    static VavrSets hashed() {
        return new VavrSets(HashSet::ofAll);
    }

    static VavrSets insertionOrdered() {
        return new VavrSets(LinkedHashSet::ofAll);
    }

    static VavrSets sorted(Comparator<Object> order) {
        return new VavrSets(keys -> TreeSet.ofAll(order, keys));
    }

    @Override
    public Set<Object> build(List<Object> keys) {
        return from.apply(keys);
    }

    @Override
    public boolean contains(Set<Object> set, Object key) {
        return set.contains(key);
    }

    @Override
    public int size(Set<Object> set) {
        return set.size();
    }

    @Override
    public Set<Object> with(Set<Object> set, Object key) {
        return set.add(key);
    }

    @Override
    public Set<Object> without(Set<Object> set, Object key) {
        return set.remove(key);
    }

    @Override
    public Set<Object> union(Set<Object> left, Set<Object> right) {
        return left.union(right);
    }

    @Override
    public Set<Object> intersect(Set<Object> left, Set<Object> right) {
        return left instanceof TreeSet ? left.filter(right::contains) : left.intersect(right);
    }

    @Override
    public Set<Object> difference(Set<Object> left, Set<Object> right) {
        return left instanceof TreeSet ? left.reject(right::contains) : left.diff(right);
    }
}
