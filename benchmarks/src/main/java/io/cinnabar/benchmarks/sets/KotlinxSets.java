package io.cinnabar.benchmarks.sets;

import java.util.List;
import kotlinx.collections.immutable.ExtensionsKt;
import kotlinx.collections.immutable.PersistentSet;

/** The hash set of kotlinx.collections.immutable. */
final class KotlinxSets implements SetAdapter.OfJavaSet<PersistentSet<Object>> {

    @Override
    public PersistentSet<Object> build(List<Object> keys) {
        return ExtensionsKt.toPersistentHashSet(keys);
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
