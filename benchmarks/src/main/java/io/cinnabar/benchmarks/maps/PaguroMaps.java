package io.cinnabar.benchmarks.maps;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.organicdesign.fp.collections.BaseMap;
import org.organicdesign.fp.collections.ImMap;
import org.organicdesign.fp.collections.MutMap;
import org.organicdesign.fp.collections.PersistentHashMap;
import org.organicdesign.fp.collections.PersistentTreeMap;

/** Paguro's maps. They have no bulk operations, so those are loops; on the hash map's transient form. */
record PaguroMaps(BaseMap<Object, Object> empty) implements MapAdapter.OfJavaMap<BaseMap<Object, Object>> {
    static PaguroMaps hashed() {
        return new PaguroMaps(PersistentHashMap.empty());
    }

    static PaguroMaps sorted(Comparator<Object> order) {
        return new PaguroMaps(PersistentTreeMap.empty(order));
    }

    private static <T> BaseMap<Object, Object> edit(
            BaseMap<Object, Object> start,
            Iterable<T> items,
            BiFunction<BaseMap<Object, Object>, T, BaseMap<Object, Object>> step) {
        BaseMap<Object, Object> map = start instanceof ImMap<Object, Object> hashed ? hashed.mutable() : start;
        for (T item : items) {
            map = step.apply(map, item);
        }
        return map instanceof MutMap<Object, Object> edited ? edited.immutable() : map;
    }

    @Override
    public BaseMap<Object, Object> build(List<Object> keys) {
        return edit(empty, keys, (map, key) -> map.assoc(key, key));
    }

    @Override
    public void forEach(BaseMap<Object, Object> map, BiConsumer<Object, Object> action) {
        for (Map.Entry<Object, Object> entry : map) {
            action.accept(entry.getKey(), entry.getValue());
        }
    }

    @Override
    public BaseMap<Object, Object> put(BaseMap<Object, Object> map, Object key, Object value) {
        return map.assoc(key, value);
    }

    @Override
    public BaseMap<Object, Object> without(BaseMap<Object, Object> map, Object key) {
        return map.without(key);
    }

    @Override
    public BaseMap<Object, Object> union(BaseMap<Object, Object> left, BaseMap<Object, Object> right) {
        return edit(left, right, BaseMap::assoc);
    }

    @Override
    public BaseMap<Object, Object> intersect(BaseMap<Object, Object> left, BaseMap<Object, Object> right) {
        return edit(empty, left, (map, entry) -> right.containsKey(entry.getKey()) ? map.assoc(entry) : map);
    }

    @Override
    public BaseMap<Object, Object> difference(BaseMap<Object, Object> left, BaseMap<Object, Object> right) {
        return edit(left, right, (map, entry) -> map.without(entry.getKey()));
    }
}
