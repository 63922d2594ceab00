package io.cinnabar.benchmarks.maps;

import io.cinnabar.maps.MapBuilder;
import io.cinnabar.maps.PersistentMap;
import java.util.List;
import java.util.function.Supplier;

/** Cinnabar's maps. */
record CinnabarMaps(Supplier<MapBuilder<Object, Object, ? extends PersistentMap<Object, Object>>> builders)
        implements MapAdapter.OfJavaMap<PersistentMap<Object, Object>> {
    @Override
    public PersistentMap<Object, Object> build(List<Object> keys) {
        MapBuilder<Object, Object, ? extends PersistentMap<Object, Object>> builder = builders.get();
        for (Object key : keys) {
            builder.put(key, key);
        }
        return builder.build();
    }

    @Override
    public PersistentMap<Object, Object> put(PersistentMap<Object, Object> map, Object key, Object value) {
        return map.with(key, value);
    }

    @Override
    public PersistentMap<Object, Object> without(PersistentMap<Object, Object> map, Object key) {
        return map.without(key);
    }

    @Override
    public PersistentMap<Object, Object> increment(PersistentMap<Object, Object> map, Object key) {
        return map.withMerged(key, 1, (count, one) -> (Integer) count + 1);
    }

    @Override
    public PersistentMap<Object, Object> union(
            PersistentMap<Object, Object> left, PersistentMap<Object, Object> right) {
        return left.withAll(right);
    }

    @Override
    public PersistentMap<Object, Object> intersect(
            PersistentMap<Object, Object> left, PersistentMap<Object, Object> right) {
        return left.withOnly(right.keySet());
    }

    @Override
    public PersistentMap<Object, Object> difference(
            PersistentMap<Object, Object> left, PersistentMap<Object, Object> right) {
        return left.withoutAll(right.keySet());
    }

    @Override
    public int changes(PersistentMap<Object, Object> earlier, PersistentMap<Object, Object> later) {
        return earlier.diff(later).size();
    }
}
