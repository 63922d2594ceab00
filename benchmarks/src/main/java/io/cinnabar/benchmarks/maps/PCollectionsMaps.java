package io.cinnabar.benchmarks.maps;

import java.util.Comparator;
import java.util.List;
import org.pcollections.HashTreePMap;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;
import org.pcollections.TreePMap;

/** The maps of PCollections. */
record PCollectionsMaps(PMap<Object, Object> empty) implements MapAdapter.OfJavaMap<PMap<Object, Object>> {
    static PCollectionsMaps hashed() {
        return new PCollectionsMaps(HashTreePMap.empty());
    }

    static PCollectionsMaps insertionOrdered() {
        return new PCollectionsMaps(OrderedPMap.empty());
    }

    static PCollectionsMaps sorted(Comparator<Object> order) {
        return new PCollectionsMaps(TreePMap.empty(order));
    }

    @Override
    public PMap<Object, Object> build(List<Object> keys) {
        PMap<Object, Object> map = empty;
        for (Object key : keys) {
            map = map.plus(key, key);
        }
        return map;
    }

    @Override
    public PMap<Object, Object> put(PMap<Object, Object> map, Object key, Object value) {
        return map.plus(key, value);
    }

    @Override
    public PMap<Object, Object> without(PMap<Object, Object> map, Object key) {
        return map.minus(key);
    }

    @Override
    public PMap<Object, Object> union(PMap<Object, Object> left, PMap<Object, Object> right) {
        return left.plusAll(right);
    }

    @Override
    public PMap<Object, Object> intersect(PMap<Object, Object> left, PMap<Object, Object> right) {
        PMap<Object, Object> map = left;
        for (Object key : left.keySet()) {
            map = right.containsKey(key) ? map : map.minus(key);
        }
        return map;
    }

    @Override
    public PMap<Object, Object> difference(PMap<Object, Object> left, PMap<Object, Object> right) {
        return left.minusAll(right.keySet());
    }
}
