package io.cinnabar.benchmarks.maps;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Guava's immutable maps, which share nothing: an update makes a copy. */
record GuavaMaps(Supplier<ImmutableMap.Builder<Object, Object>> builders)
        implements MapAdapter.OfJavaMap<Map<Object, Object>> {
    static GuavaMaps hashed() {
        return new GuavaMaps(ImmutableMap::builder);
    }

    static GuavaMaps sorted(Comparator<Object> order) {
        return new GuavaMaps(() -> ImmutableSortedMap.orderedBy(order));
    }

    @Override
    public Map<Object, Object> build(List<Object> keys) {
        ImmutableMap.Builder<Object, Object> builder = builders.get();
        for (Object key : keys) {
            builder.put(key, key);
        }
        return builder.buildOrThrow();
    }

    @Override
    public Map<Object, Object> put(Map<Object, Object> map, Object key, Object value) {
        return keeping(map, other -> !other.equals(key)).put(key, value).buildOrThrow();
    }

    @Override
    public Map<Object, Object> without(Map<Object, Object> map, Object key) {
        return keeping(map, other -> !other.equals(key)).buildOrThrow();
    }

    @Override
    public Map<Object, Object> union(Map<Object, Object> left, Map<Object, Object> right) {
        return keeping(left, key -> !right.containsKey(key)).putAll(right).buildOrThrow();
    }

    @Override
    public Map<Object, Object> intersect(Map<Object, Object> left, Map<Object, Object> right) {
        return keeping(left, right::containsKey).buildOrThrow();
    }

    @Override
    public Map<Object, Object> difference(Map<Object, Object> left, Map<Object, Object> right) {
        return keeping(left, key -> !right.containsKey(key)).buildOrThrow();
    }

    private ImmutableMap.Builder<Object, Object> keeping(Map<Object, Object> map, Predicate<Object> keep) {
        ImmutableMap.Builder<Object, Object> builder = builders.get();
        for (Map.Entry<Object, Object> entry : map.entrySet()) {
            if (keep.test(entry.getKey())) {
                builder.put(entry);
            }
        }
        return builder;
    }
}
