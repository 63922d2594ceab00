package io.cinnabar.benchmarks.maps;

import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A mutable map. Among persistent maps it keeps an old version in the only way it can: an update works on a copy.
 *
 * @param copies false if adding or removing one key changes the map itself
 */
record MutableMaps(Supplier<Map<Object, Object>> empty, boolean copies)
        implements MapAdapter.OfJavaMap<Map<Object, Object>> {
    static MutableMaps copying(Supplier<Map<Object, Object>> empty) {
        return new MutableMaps(empty, true);
    }

    static MutableMaps inPlace(Supplier<Map<Object, Object>> empty) {
        return new MutableMaps(empty, false);
    }

    static MutableMaps sorted(Comparator<Object> order) {
        return copying(() -> new TreeMap<>(order == NATURAL ? null : order));
    }

    /** The operations of mutable maps among themselves, which copy nothing. */
    static List<Operation<MutableMaps>> operations() {
        return List.of(
                Operation.of("get", "one lookup; half of them miss", Operation.Per.PROBE, MutableMaps::reading),
                Operation.of(
                        "put-remove",
                        "adding one absent key and removing it, in place",
                        Operation.Per.PROBE,
                        MutableMaps::writing),
                CommonOperations.build(),
                CommonOperations.iterate());
    }

    @Override
    public Map<Object, Object> build(List<Object> keys) {
        Map<Object, Object> map = empty.get();
        for (Object key : keys) {
            map.put(key, key);
        }
        return map;
    }

    @Override
    public Map<Object, Object> put(Map<Object, Object> map, Object key, Object value) {
        Map<Object, Object> result = copies ? copy(map) : map;
        result.put(key, value);
        return result;
    }

    @Override
    public Map<Object, Object> without(Map<Object, Object> map, Object key) {
        Map<Object, Object> result = copies ? copy(map) : map;
        result.remove(key);
        return result;
    }

    @Override
    public Map<Object, Object> union(Map<Object, Object> left, Map<Object, Object> right) {
        return edited(left, copy -> copy.putAll(right));
    }

    @Override
    public Map<Object, Object> intersect(Map<Object, Object> left, Map<Object, Object> right) {
        return edited(left, copy -> copy.keySet().retainAll(right.keySet()));
    }

    @Override
    public Map<Object, Object> difference(Map<Object, Object> left, Map<Object, Object> right) {
        return edited(left, copy -> copy.keySet().removeAll(right.keySet()));
    }

    private Map<Object, Object> edited(Map<Object, Object> map, Consumer<Map<Object, Object>> edit) {
        Map<Object, Object> copy = copy(map);
        edit.accept(copy);
        return copy;
    }

    private Map<Object, Object> copy(Map<Object, Object> map) {
        Map<Object, Object> copy = empty.get();
        copy.putAll(map);
        return copy;
    }

    private Task reading(Workload workload) {
        Map<Object, Object> map = build(workload.keys());
        return workload.hitsAndMisses().each((key, sink) -> sink.flag(map.get(key) != null));
    }

    private Task writing(Workload workload) {
        Map<Object, Object> map = build(workload.keys());
        return workload.misses().each((key, sink) -> {
            sink.flag(map.put(key, key) == null);
            sink.flag(map.remove(key) == null);
        });
    }
}
