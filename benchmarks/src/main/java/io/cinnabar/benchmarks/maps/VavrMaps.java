package io.cinnabar.benchmarks.maps;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Vavr's maps. */
record VavrMaps(Function<Iterable<Tuple2<Object, Object>>, Map<Object, Object>> from)
        implements MapAdapter<Map<Object, Object>> {
    static VavrMaps hashed() {
        return new VavrMaps(HashMap::ofEntries);
    }

    static VavrMaps insertionOrdered() {
        return new VavrMaps(LinkedHashMap::ofEntries);
    }

    static VavrMaps sorted(Comparator<Object> order) {
        return new VavrMaps(entries -> TreeMap.ofEntries(order, entries));
    }

    @Override
    public Map<Object, Object> build(List<Object> keys) {
        return from.apply(io.vavr.collection.Iterator.ofAll(keys).map(key -> Tuple.of(key, key)));
    }

    @Override
    public @Nullable Object get(Map<Object, Object> map, Object key) {
        return map.getOrElse(key, null);
    }

    @Override
    public int size(Map<Object, Object> map) {
        return map.size();
    }

    @Override
    public void forEach(Map<Object, Object> map, BiConsumer<Object, Object> action) {
        for (Tuple2<Object, Object> entry : map) {
            action.accept(entry._1(), entry._2());
        }
    }

    @Override
    public Map<Object, Object> put(Map<Object, Object> map, Object key, Object value) {
        return map.put(key, value);
    }

    @Override
    public Map<Object, Object> without(Map<Object, Object> map, Object key) {
        return map.remove(key);
    }

    @Override
    public Map<Object, Object> union(Map<Object, Object> left, Map<Object, Object> right) {
        return right.foldLeft(left, Map::put);
    }

    @Override
    public Map<Object, Object> intersect(Map<Object, Object> left, Map<Object, Object> right) {
        return left.filterKeys(right::containsKey);
    }

    @Override
    public Map<Object, Object> difference(Map<Object, Object> left, Map<Object, Object> right) {
        return left.removeAll(right.keysIterator());
    }
}
