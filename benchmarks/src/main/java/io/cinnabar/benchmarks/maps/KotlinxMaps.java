package io.cinnabar.benchmarks.maps;

import java.util.List;
import kotlinx.collections.immutable.ExtensionsKt;
import kotlinx.collections.immutable.PersistentMap;

/** The maps of kotlinx.collections.immutable. Bulk operations go through their in-place builders. */
record KotlinxMaps(PersistentMap<Object, Object> empty) implements MapAdapter.OfJavaMap<PersistentMap<Object, Object>> {
    static KotlinxMaps hashed() {
        return new KotlinxMaps(ExtensionsKt.persistentHashMapOf());
    }

    static KotlinxMaps insertionOrdered() {
        return new KotlinxMaps(ExtensionsKt.persistentMapOf());
    }

    @Override
    public PersistentMap<Object, Object> build(List<Object> keys) {
        PersistentMap.Builder<Object, Object> builder = empty.builder();
        for (Object key : keys) {
            builder.put(key, key);
        }
        return builder.build();
    }

    @Override
    public PersistentMap<Object, Object> put(PersistentMap<Object, Object> map, Object key, Object value) {
        return map.putting(key, value);
    }

    @Override
    public PersistentMap<Object, Object> without(PersistentMap<Object, Object> map, Object key) {
        return map.removing(key);
    }

    @Override
    public PersistentMap<Object, Object> union(
            PersistentMap<Object, Object> left, PersistentMap<Object, Object> right) {
        return left.puttingAll(right);
    }

    @Override
    public PersistentMap<Object, Object> intersect(
            PersistentMap<Object, Object> left, PersistentMap<Object, Object> right) {
        PersistentMap.Builder<Object, Object> builder = left.builder();
        for (Object key : left.keySet()) {
            if (!right.containsKey(key)) {
                builder.remove(key);
            }
        }
        return builder.build();
    }

    @Override
    public PersistentMap<Object, Object> difference(
            PersistentMap<Object, Object> left, PersistentMap<Object, Object> right) {
        PersistentMap.Builder<Object, Object> builder = left.builder();
        for (Object key : right.keySet()) {
            builder.remove(key);
        }
        return builder.build();
    }
}
