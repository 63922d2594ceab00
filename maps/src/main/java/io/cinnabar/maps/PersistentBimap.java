package io.cinnabar.maps;

import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.sets.PersistentSet;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A map in which each value has one key, so that it can be read both ways: Mercury's {@code bimap}. It is two maps,
 * hashed by default and sorted on request, and has their costs for every version. If a key may own several values, take
 * an {@link Injection}.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class PersistentBimap<K, V> implements ReadOnlyMap<K, V>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private static final PersistentBimap<?, ?> EMPTY =
            new PersistentBimap<>(PersistentMap.empty(), PersistentMap.empty());

    // Each is the inverse of the other.
    private final transient PersistentMap<K, V> forward;
    private final transient PersistentMap<V, K> backward;

    PersistentBimap(PersistentMap<K, V> forward, PersistentMap<V, K> backward) {
        this.forward = forward;
        this.backward = backward;
    }

    /** O(1). Returns the empty hashed bimap. */
    @SuppressWarnings("unchecked")
    public static <K, V> PersistentBimap<K, V> empty() {
        return (PersistentBimap<K, V>) EMPTY;
    }

    /** O(1). Returns the empty bimap that is sorted by key, and whose inverse is sorted by value. */
    public static <K, V> PersistentBimap<K, V> empty(Comparator<? super K> keyOrder, Comparator<? super V> valueOrder) {
        return new PersistentBimap<K, V>(PersistentSortedMap.empty(keyOrder), PersistentSortedMap.empty(valueOrder));
    }

    /** O(1). Returns the hashed bimap of one pair. */
    public static <K, V> PersistentBimap<K, V> of(K key, V value) {
        return PersistentBimap.<K, V>empty().with(key, value);
    }

    /** O(1). Returns the hashed bimap of two pairs. A repeated key or value is an error. */
    public static <K, V> PersistentBimap<K, V> of(K k1, V v1, K k2, V v2) {
        return of(k1, v1).withNew(k2, v2);
    }

    /** O(1). Returns the hashed bimap of three pairs. A repeated key or value is an error. */
    public static <K, V> PersistentBimap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
        return of(k1, v1, k2, v2).withNew(k3, v3);
    }

    /** O(1). Returns the hashed bimap of four pairs. A repeated key or value is an error. */
    public static <K, V> PersistentBimap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
        return of(k1, v1, k2, v2, k3, v3).withNew(k4, v4);
    }

    /** O(1). Returns the hashed bimap of five pairs. A repeated key or value is an error. */
    public static <K, V> PersistentBimap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
        return of(k1, v1, k2, v2, k3, v3, k4, v4).withNew(k5, v5);
    }

    /**
     * O(n). Returns the hashed bimap of a map's entries.
     *
     * @throws IllegalArgumentException if two keys have one value
     */
    public static <K, V> PersistentBimap<K, V> copyOf(Map<? extends K, ? extends V> entries) {
        return PersistentBimap.<K, V>empty().withAllNew(entries);
    }

    /** O(1). Returns a builder of a hashed bimap. Its {@code build} throws if two keys then have one value. */
    public static <K, V> MapBuilder<K, V, PersistentBimap<K, V>> builder() {
        MapBuilder<K, V, PersistentMap<K, V>> entries = PersistentMap.builder();
        return new MapBuilder<>() {
            @Override
            public MapBuilder<K, V, PersistentBimap<K, V>> put(K key, V value) {
                entries.put(key, value);
                return this;
            }

            @Override
            public PersistentBimap<K, V> build() {
                return copyOf(entries.build());
            }
        };
    }

    /** O(1). Returns a collector. A repeated key or value is an {@link IllegalArgumentException}. */
    public static <T, K, V> Collector<T, ?, PersistentBimap<K, V>> toPersistentBimap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return Collectors.collectingAndThen(
                PersistentMap.<T, K, V>toPersistentMap(key, value), PersistentBimap::copyOf);
    }

    /** O(1). Returns the bimap from the values to the keys. */
    public PersistentBimap<V, K> inverse() {
        return new PersistentBimap<>(backward, forward);
    }

    /** O(1). Returns the map from the keys to the values: for a sorted bimap, a {@link PersistentSortedMap}. */
    public PersistentMap<K, V> asMap() {
        return forward;
    }

    /**
     * O(log n). Returns this bimap with a pair, and without the key's old pair and the value's old pair. So it may
     * shrink.
     */
    public PersistentBimap<K, V> with(K key, V value) {
        PersistentMap<K, V> added = forward.withIfAbsent(key, value);
        PersistentMap<V, K> addedBack = backward.withIfAbsent(value, key);
        if (added != forward && addedBack != backward) {
            return new PersistentBimap<>(added, addedBack);
        }
        V old = forward.get(key);
        return old == value
                ? this
                : without(key).withoutValue(value).with(old == null ? key : backward.lookup(old), value);
    }

    /**
     * O(log n). Returns this bimap with a pair whose two sides are both new.
     *
     * @throws IllegalArgumentException if it has the key or the value
     */
    public PersistentBimap<K, V> withNew(K key, V value) {
        return new PersistentBimap<>(forward.withNew(key, value), backward.withMerged(value, key, (old, added) -> {
            throw sharedValue(value, old, added);
        }));
    }

    /** O(log n). Returns this bimap with a pair, unless it has the key or the value already. */
    public PersistentBimap<K, V> withIfAbsent(K key, V value) {
        Errors.checkValue(value, key);
        return containsKey(key) || containsValue(value) ? this : withNew(key, value);
    }

    /** O(m log n). Returns this bimap after {@link #with} for each entry of a map, in its order. */
    public PersistentBimap<K, V> withAll(Map<? extends K, ? extends V> other) {
        PersistentBimap<K, V> result = this;
        for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) {
            result = result.with(entry.getKey(), entry.getValue());
        }
        return result;
    }

    /**
     * O(m log n). Returns this bimap with the entries of a map, whose keys and values are all new.
     *
     * @throws IllegalArgumentException if a key or a value is repeated
     */
    public PersistentBimap<K, V> withAllNew(Map<? extends K, ? extends V> other) {
        if (other.isEmpty()) {
            return this;
        }
        PersistentMap<K, V> added = forward.withAllNew(other);
        MapBuilder<V, K, PersistentMap<V, K>> inverted = new BufferedMapBuilder<>(backward);
        other.forEach((key, value) -> inverted.put(value, key));
        PersistentMap<V, K> addedBack = inverted.build();
        if (addedBack.size() < added.size()) {
            added.forEach((key, value) -> {
                K owner = addedBack.lookup(value);
                if (owner != key) {
                    throw sharedValue(value, key, owner);
                }
            });
        }
        return new PersistentBimap<>(added, addedBack);
    }

    /** O(log n). Returns this bimap without a key's pair, if it has one. */
    public PersistentBimap<K, V> without(K key) {
        V value = forward.get(key);
        return value == null ? this : new PersistentBimap<>(forward.without(key), backward.without(value));
    }

    /** O(log n). Returns this bimap without a value's pair, if it has one. */
    public PersistentBimap<K, V> withoutValue(V value) {
        K key = backward.get(value);
        return key == null ? this : without(key);
    }

    /** O(m log n). Returns this bimap without the pairs of some keys. */
    public PersistentBimap<K, V> withoutAll(Collection<?> keys) {
        return minus(forward.withOnly(keys));
    }

    /** O(n). Returns the pairs that pass. */
    public PersistentBimap<K, V> filter(BiPredicate<? super K, ? super V> keep) {
        return minus(forward.filter(keep.negate()));
    }

    /**
     * O(n). Returns the same keys with a function's results for their values, which are hashed.
     *
     * @throws IllegalArgumentException if two results are equal
     */
    public <R> PersistentBimap<K, R> mapValues(Function<? super V, ? extends R> function) {
        PersistentMap<K, R> mapped = forward.mapValues(function);
        return new PersistentBimap<K, R>(mapped.withOnly(List.of()), PersistentMap.empty()).withAllNew(mapped);
    }

    /**
     * O(n). Returns the same values with a function's results for their keys, which are hashed.
     *
     * @throws IllegalArgumentException if two results are equal
     */
    public <R> PersistentBimap<R, V> mapKeys(Function<? super K, ? extends R> function) {
        return inverse().<R>mapValues(function).inverse();
    }

    @Override
    public int size() {
        return forward.size();
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return forward.get(key);
    }

    /** O(log n). */
    @Override
    public boolean containsValue(@Nullable Object value) {
        return backward.containsKey(value);
    }

    @Override
    public PersistentSet<K> keySet() {
        return forward.keySet();
    }

    /** O(1). Returns the values in the order of their keys. For a set of them, call {@code inverse().keySet()}. */
    @Override
    public Collection<V> values() {
        return forward.values();
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return forward.entrySet();
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        forward.forEach(action);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return forward.equals(other instanceof PersistentBimap<?, ?> bimap ? bimap.forward : other);
    }

    @Override
    public int hashCode() {
        return forward.hashCode();
    }

    @Override
    public String toString() {
        return forward.toString();
    }

    static IllegalArgumentException sharedValue(Object value, Object key, Object otherKey) {
        return new IllegalArgumentException("the value " + value + " has two keys: " + key + " and " + otherKey);
    }

    private PersistentBimap<K, V> minus(PersistentMap<K, V> dropped) {
        return dropped.isEmpty()
                ? this
                : new PersistentBimap<>(forward.withoutAll(dropped.keySet()), backward.withoutAll(dropped.values()));
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm<>(forward, backward.withOnly(List.of()));
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    /** The second map is empty, and tells how values are ordered. */
    private record SerialForm<K, V>(PersistentMap<K, V> entries, PersistentMap<V, K> emptyInverse)
            implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(
                    () -> new PersistentBimap<>(entries.withOnly(List.of()), emptyInverse.withOnly(List.of()))
                            .withAllNew(entries));
        }
    }
}
