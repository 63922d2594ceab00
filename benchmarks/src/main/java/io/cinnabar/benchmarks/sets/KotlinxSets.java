package io.cinnabar.benchmarks.sets;

import java.util.List;
import java.util.function.Function;
import kotlinx.collections.immutable.ExtensionsKt;
import kotlinx.collections.immutable.PersistentSet;

/** The sets of kotlinx.collections.immutable. */
record KotlinxSets(Function<List<Object>, PersistentSet<Object>> from)
        implements SetAdapter.OfJavaSet<PersistentSet<Object>> {
    static KotlinxSets hashed() {
        return new KotlinxSets(ExtensionsKt::toPersistentHashSet);
    }

    static KotlinxSets insertionOrdered() {
        return new KotlinxSets(ExtensionsKt::toPersistentSet);
    }

    @Override
    public PersistentSet<Object> build(List<Object> keys) {
        return from.apply(keys);
    }

    @Override
    public PersistentSet<Object> with(PersistentSet<Object> set, Object key) {
        return set.adding(key);
    }

    @Override
    public PersistentSet<Object> without(PersistentSet<Object> set, Object key) {
        return set.removing(key);
    }

    @Override
    public PersistentSet<Object> union(PersistentSet<Object> left, PersistentSet<Object> right) {
        return left.addingAll(right);
    }

    @Override
    public PersistentSet<Object> intersect(PersistentSet<Object> left, PersistentSet<Object> right) {
        return left.retainingAll(right);
    }

    @Override
    public PersistentSet<Object> difference(PersistentSet<Object> left, PersistentSet<Object> right) {
        return left.removingAll(right);
    }
}
