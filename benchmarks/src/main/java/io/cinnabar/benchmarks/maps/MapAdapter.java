package io.cinnabar.benchmarks.maps;

import io.cinnabar.benchmarks.model.MemberAdapter;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Step;
import io.cinnabar.benchmarks.model.Workload;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A map type. It is built with each key as its own value. No method changes its arguments. */
interface MapAdapter<M> extends MemberAdapter<M> {
    @Nullable
    Object get(M map, Object key);

    int size(M map);

    M put(M map, Object key, Object value);

    /** Walks the entries by the map's iterator. */
    void forEach(M map, BiConsumer<Object, Object> action);

    /** The right side's values win. */
    M union(M left, M right);

    /** The left side's values stay. */
    M intersect(M left, M right);

    M difference(M left, M right);

    /** Adds one to a key's {@code Integer} value, which starts at 0. */
    default M increment(M map, Object key) {
        return put(map, key, get(map, key) instanceof Integer count ? count + 1 : 1);
    }

    /** Counts the keys that were added, removed or updated. Without a {@code diff}, that takes one scan. */
    default int changes(M earlier, M later) {
        int[] added = {0};
        int[] updated = {0};
        forEach(later, (key, value) -> {
            Object old = get(earlier, key);
            if (old == null) {
                added[0]++;
            } else if (!old.equals(value)) {
                updated[0]++;
            }
        });
        return 2 * added[0] + updated[0] + size(earlier) - size(later);
    }

    @Override
    default boolean contains(M map, Object key) {
        return get(map, key) != null;
    }

    @Override
    default M with(M map, Object key) {
        return put(map, key, key);
    }

    @Override
    default void iterate(M map, Sink sink) {
        forEach(map, (key, value) -> {
            sink.element(key);
            sink.element(value);
        });
    }

    @Override
    default List<Step<M>> steps(Workload workload) {
        return Stream.concat(
                        MemberAdapter.super.steps(workload).stream(),
                        Stream.<Step<M>>of(
                                Step.query("get", (map, key, index, sink) -> sink.flag(get(map, key) != null)),
                                // A new box, since writing the value that is there already costs nothing.
                                Step.overwrite(
                                        "overwrite", (map, key, index, sink) -> put(map, key, Long.MIN_VALUE + index)),
                                Step.query("size", (map, key, index, sink) -> sink.number(size(map))),
                                Step.binary("union", this, workload, this::union),
                                Step.binary("intersect", this, workload, this::intersect),
                                Step.binary("difference", this, workload, this::difference)))
                .toList();
    }

    /** For a type that is a {@code java.util.Map}. */
    interface OfJavaMap<M extends Map<Object, Object>> extends MapAdapter<M> {
        @Override
        default @Nullable Object get(M map, Object key) {
            return map.get(key);
        }

        @Override
        default int size(M map) {
            return map.size();
        }

        @Override
        default void forEach(M map, BiConsumer<Object, Object> action) {
            for (Map.Entry<Object, Object> entry : map.entrySet()) {
                action.accept(entry.getKey(), entry.getValue());
            }
        }
    }
}
