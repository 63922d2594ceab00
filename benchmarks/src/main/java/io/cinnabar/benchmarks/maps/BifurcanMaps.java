package io.cinnabar.benchmarks.maps;

import io.lacuna.bifurcan.IEntry;
import io.lacuna.bifurcan.IMap;
import io.lacuna.bifurcan.Map;
import io.lacuna.bifurcan.SortedMap;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Bifurcan's maps, which are built in their linear, in-place form. */
record BifurcanMaps(IMap<Object, Object> empty) implements MapAdapter<IMap<Object, Object>> {
    static BifurcanMaps hashed() {
        return new BifurcanMaps(new Map<>());
    }

    static BifurcanMaps sorted(Comparator<Object> order) {
        return new BifurcanMaps(new SortedMap<>(order));
    }

    @Override
    public IMap<Object, Object> build(List<Object> keys) {
        IMap<Object, Object> map = empty.linear();
        for (Object key : keys) {
            map = map.put(key, key);
        }
        return map.forked();
    }

    @Override
    public @Nullable Object get(IMap<Object, Object> map, Object key) {
        return map.get(key, null);
    }

    @Override
    public int size(IMap<Object, Object> map) {
        return (int) map.size();
    }

    @Override
    public void forEach(IMap<Object, Object> map, BiConsumer<Object, Object> action) {
        for (IEntry<Object, Object> entry : map) {
            action.accept(entry.key(), entry.value());
        }
    }

    @Override
    public IMap<Object, Object> put(IMap<Object, Object> map, Object key, Object value) {
        return map.put(key, value);
    }

    @Override
    public IMap<Object, Object> without(IMap<Object, Object> map, Object key) {
        return map.remove(key);
    }

    @Override
    public IMap<Object, Object> increment(IMap<Object, Object> map, Object key) {
        return map.put(key, 1, (count, one) -> (Integer) count + (Integer) one);
    }

    @Override
    public IMap<Object, Object> union(IMap<Object, Object> left, IMap<Object, Object> right) {
        return left.union(right);
    }

    @Override
    public IMap<Object, Object> intersect(IMap<Object, Object> left, IMap<Object, Object> right) {
        return left.intersection(right);
    }

    @Override
    public IMap<Object, Object> difference(IMap<Object, Object> left, IMap<Object, Object> right) {
        return left.difference(right);
    }
}
