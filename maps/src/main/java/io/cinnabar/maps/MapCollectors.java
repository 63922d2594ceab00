package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.tables.PairBuffer;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;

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
                pairs -> load(empty, pairs));
    }

    static <K, V, M extends PersistentMap<K, V>> M distinct(
            M empty, Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        PairBuffer pairs = new PairBuffer(0);
        requireNonNull(entries, "entries").forEach(entry -> pairs.add(entry.getKey(), entry.getValue()));
        return load(empty, pairs);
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

    private static <M> M load(M empty, PairBuffer pairs) {
        AbstractPersistentMap<?, ?, ?> map = (AbstractPersistentMap<?, ?, ?>) empty;
        return Elements.cast(map.overlay(map.load(pairs, null)));
    }
}
