package io.cinnabar.benchmarks.sets;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.organicdesign.fp.collections.BaseSet;
import org.organicdesign.fp.collections.ImSet;
import org.organicdesign.fp.collections.MutSet;
import org.organicdesign.fp.collections.PersistentHashSet;
import org.organicdesign.fp.collections.PersistentTreeSet;

/** Paguro's sets. They have no intersection or difference, so those are loops; on the hash set's transient form. */
record PaguroSets(BaseSet<Object> empty) implements SetAdapter.OfJavaSet<BaseSet<Object>> {
    static PaguroSets hashed() {
        return new PaguroSets(PersistentHashSet.empty());
    }

    static PaguroSets sorted(Comparator<Object> order) {
        return new PaguroSets(PersistentTreeSet.ofComp(order));
    }

    private static BaseSet<Object> edit(
            BaseSet<Object> start, Iterable<Object> keys, BiFunction<BaseSet<Object>, Object, BaseSet<Object>> step) {
        BaseSet<Object> set = start instanceof ImSet<Object> hashed ? hashed.mutable() : start;
        for (Object key : keys) {
            set = step.apply(set, key);
        }
        return set instanceof MutSet<Object> edited ? edited.immutable() : set;
    }

    @Override
    public BaseSet<Object> build(List<Object> keys) {
        return edit(empty, keys, BaseSet::put);
    }

    @Override
    public BaseSet<Object> with(BaseSet<Object> set, Object key) {
        return set.put(key);
    }

    @Override
    public BaseSet<Object> without(BaseSet<Object> set, Object key) {
        return set.without(key);
    }

    @Override
    public BaseSet<Object> union(BaseSet<Object> left, BaseSet<Object> right) {
        return edit(left, right, BaseSet::put);
    }

    @Override
    public BaseSet<Object> intersect(BaseSet<Object> left, BaseSet<Object> right) {
        return edit(empty, left, (set, key) -> right.contains(key) ? set.put(key) : set);
    }

    @Override
    public BaseSet<Object> difference(BaseSet<Object> left, BaseSet<Object> right) {
        return edit(left, right, BaseSet::without);
    }
}
