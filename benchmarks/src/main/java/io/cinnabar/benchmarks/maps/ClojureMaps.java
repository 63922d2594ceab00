package io.cinnabar.benchmarks.maps;

import clojure.lang.IEditableCollection;
import clojure.lang.IPersistentMap;
import clojure.lang.ITransientMap;
import clojure.lang.PersistentHashMap;
import clojure.lang.PersistentTreeMap;
import clojure.lang.RT;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Clojure's maps. They have no bulk operations, so those are loops; on the hash map's transient form. */
record ClojureMaps(IPersistentMap empty) implements MapAdapter<IPersistentMap> {
    static ClojureMaps hashed() {
        return new ClojureMaps(PersistentHashMap.EMPTY);
    }

    static ClojureMaps sorted(Comparator<Object> order) {
        // Clojure's runtime must start before the class of its trees does.
        return new ClojureMaps(PersistentTreeMap.create(order, RT.seq(null)));
    }

    @Override
    public IPersistentMap build(List<Object> keys) {
        return putting(empty, put -> keys.forEach(key -> put.accept(key, key)));
    }

    @Override
    public @Nullable Object get(IPersistentMap map, Object key) {
        return map.valAt(key);
    }

    @Override
    public int size(IPersistentMap map) {
        return map.count();
    }

    @Override
    public void forEach(IPersistentMap map, BiConsumer<Object, Object> action) {
        for (Object entry : map) {
            action.accept(((Map.Entry<?, ?>) entry).getKey(), ((Map.Entry<?, ?>) entry).getValue());
        }
    }

    @Override
    public IPersistentMap put(IPersistentMap map, Object key, Object value) {
        return map.assoc(key, value);
    }

    @Override
    public IPersistentMap without(IPersistentMap map, Object key) {
        return map.without(key);
    }

    @Override
    public IPersistentMap union(IPersistentMap left, IPersistentMap right) {
        return putting(left, put -> forEach(right, put));
    }

    @Override
    public IPersistentMap intersect(IPersistentMap left, IPersistentMap right) {
        return filtered(left, right::containsKey);
    }

    @Override
    public IPersistentMap difference(IPersistentMap left, IPersistentMap right) {
        return filtered(left, key -> !right.containsKey(key));
    }

    private IPersistentMap filtered(IPersistentMap map, Predicate<Object> keep) {
        return putting(
                empty,
                put -> forEach(map, (key, value) -> {
                    if (keep.test(key)) {
                        put.accept(key, value);
                    }
                }));
    }

    private static IPersistentMap putting(IPersistentMap start, Consumer<BiConsumer<Object, Object>> entries) {
        if (start instanceof IEditableCollection editable) {
            ITransientMap[] map = {(ITransientMap) editable.asTransient()};
            entries.accept((key, value) -> map[0] = map[0].assoc(key, value));
            return map[0].persistent();
        }
        IPersistentMap[] map = {start};
        entries.accept((key, value) -> map[0] = map[0].assoc(key, value));
        return map[0];
    }
}
