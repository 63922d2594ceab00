package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.tables.PairBuffer;
import io.cinnabar.core.tables.ScratchMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The collectors of every persistent map. */
final class MapCollectors {
    private MapCollectors() {}

    static <T, K, V, M extends PersistentMap<K, V>> Collector<T, ?, M> distinct(
            M empty, Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        requireNonNull(key, "key");
        requireNonNull(value, "value");
        return Collector.<T, PairBuffer, M>of(
                () -> new PairBuffer(0),
                (pairs, item) -> pairs.add(key.apply(item), value.apply(item)),
                (left, right) -> {
                    right.forEach(left::add);
                    return left;
                },
                pairs -> load(empty, pairs, null));
    }

    static <K, V, M extends PersistentMap<K, V>> M distinct(
            M empty, Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        return Limits.makeFrom(requireNonNull(entries, "entries"), 2 * Limits.REFERENCE_BYTES, () -> {
            PairBuffer pairs = new PairBuffer(0);
            entries.forEach(entry -> pairs.add(entry.getKey(), entry.getValue()));
            return load(empty, pairs, null);
        });
    }

    static <T, K, V, M extends PersistentMap<K, V>> Collector<T, ?, M> combining(
            M empty,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            BinaryOperator<V> combine) {
        requireNonNull(key, "key");
        requireNonNull(value, "value");
        requireNonNull(combine, "combine");
        return Collector.<T, AtomicReference<PersistentMap<K, V>>, M>of(
                () -> new AtomicReference<>(empty),
                (map, item) -> map.setPlain(map.getPlain().withMerged(key.apply(item), value.apply(item), combine)),
                (left, right) -> new AtomicReference<>(left.getPlain().union(right.getPlain(), combine)),
                map -> Elements.cast(map.getPlain()));
    }

    static <T, K, D, M extends PersistentMap<K, D>> Collector<T, ?, M> grouping(
            M empty, Function<? super T, ? extends K> key, Collector<? super T, ?, D> downstream) {
        requireNonNull(key, "key");
        requireNonNull(downstream, "downstream");
        Collector<T, ?, Map<K, D>> groups = Collectors.groupingBy(
                item -> Errors.<K>checkKey(key.apply(item)), () -> mutableLike(empty), downstream);
        return Collectors.collectingAndThen(groups, map -> Elements.<M>cast(empty.withAll(map)));
    }

    /** Returns an empty mutable map in a sorted map's order, and otherwise in the order of insertion. */
    static <K, V> Map<K, V> mutableLike(PersistentMap<K, ?> map) {
        return map instanceof PersistentSortedMap<K, ?> sorted
                ? new TreeMap<>(sorted.comparator())
                : new ScratchMap<>();
    }

    /** The values of a repeated key are combined or, without a combiner, an error. */
    static <M> M load(M empty, PairBuffer pairs, @Nullable BinaryOperator<Object> combiner) {
        AbstractPersistentMap<?, ?, ?> map = (AbstractPersistentMap<?, ?, ?>) empty;
        return Elements.cast(map.overlay(map.load(pairs, combiner)));
    }
}
