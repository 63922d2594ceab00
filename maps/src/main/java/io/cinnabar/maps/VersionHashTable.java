package io.cinnabar.maps;

import io.cinnabar.arrays.VersionArray;
import io.cinnabar.core.Equivalence;
import io.cinnabar.core.tables.MapEngine;
import io.cinnabar.core.tables.TrieEngine;
import io.cinnabar.maps.buckets.BucketEngine;
import java.io.Serial;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A chained hash table on a {@link VersionArray}: Mercury's {@code version_hash_table}. Pick it when updates are
 * frequent, and nearly all the work is on the newest version. If old versions are used too, take a {@link HashTrieMap}.
 *
 * <p>On the newest version a lookup is O(1), and an update O(1) amortised. On one that is some updates old a lookup is
 * O(age), and every update is O(n + age). An operation on two tables costs the smaller one's size, or else the
 * result's. Like a {@code VersionArray} it is safe for any threads, and an old version keeps its later ones reachable.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class VersionHashTable<K, V> extends AbstractPersistentMap<K, V, VersionHashTable<K, V>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final VersionHashTable<?, ?> EMPTY = new VersionHashTable<>(new BucketEngine(TrieEngine.PLAIN));

    private VersionHashTable(MapEngine engine) {
        super(engine, engine.empty(), 0);
    }

    private VersionHashTable(MapEngine engine, Object root, int size) {
        super(engine, root, size);
    }

    /** O(1). Returns the empty map. */
    @SuppressWarnings("unchecked")
    public static <K, V> VersionHashTable<K, V> empty() {
        return (VersionHashTable<K, V>) EMPTY;
    }

    /** O(1). Returns the empty map that tells keys apart by an equivalence. */
    public static <K, V> VersionHashTable<K, V> empty(Equivalence<? super K> equivalence) {
        return new VersionHashTable<>(new BucketEngine(TrieEngine.of(equivalence)));
    }

    /** O(1). Returns the map of one entry. */
    public static <K, V> VersionHashTable<K, V> of(K key, V value) {
        return VersionHashTable.<K, V>empty().withNew(key, value);
    }

    /** O(1). Returns the map of two entries. A repeated key is an error. */
    public static <K, V> VersionHashTable<K, V> of(K k1, V v1, K k2, V v2) {
        return VersionHashTable.<K, V>empty().withNew(k1, v1).withNew(k2, v2);
    }

    /** O(1). Returns the map of three entries. A repeated key is an error. */
    public static <K, V> VersionHashTable<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
        return VersionHashTable.<K, V>empty().withNew(k1, v1).withNew(k2, v2).withNew(k3, v3);
    }

    /** O(1). Returns the map of four entries. A repeated key is an error. */
    public static <K, V> VersionHashTable<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
        return VersionHashTable.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4);
    }

    /** O(1). Returns the map of five entries. A repeated key is an error. */
    public static <K, V> VersionHashTable<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
        return VersionHashTable.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4)
                .withNew(k5, v5);
    }

    /** O(n). Returns the entries of a map. */
    public static <K, V> VersionHashTable<K, V> copyOf(Map<? extends K, ? extends V> entries) {
        return VersionHashTable.<K, V>empty().withAll(entries);
    }

    /** O(1). Returns an empty builder. */
    public static <K, V> MapBuilder<K, V, VersionHashTable<K, V>> builder() {
        return new BufferedMapBuilder<>(VersionHashTable.<K, V>empty());
    }

    /** O(1). Returns a collector. A repeated key is an {@link IllegalArgumentException} that names both values. */
    public static <T, K, V> Collector<T, ?, VersionHashTable<K, V>> toVersionHashTable(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return MapCollectors.distinct(VersionHashTable.<K, V>empty(), key, value);
    }

    /** O(1). Returns a collector which combines the values of a repeated key. */
    public static <T, K, V> Collector<T, ?, VersionHashTable<K, V>> toVersionHashTable(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value, BinaryOperator<V> combine) {
        return MapCollectors.combining(VersionHashTable.<K, V>empty(), key, value, combine);
    }

    /** O(n). Returns the entries of a map, as a map that tells keys apart by an equivalence. */
    public static <K, V> VersionHashTable<K, V> copyOf(
            Equivalence<? super K> equivalence, Map<? extends K, ? extends V> entries) {
        return VersionHashTable.<K, V>empty(equivalence).withAll(entries);
    }

    /** O(1). Returns an empty builder of a map that tells keys apart by an equivalence. */
    public static <K, V> MapBuilder<K, V, VersionHashTable<K, V>> builder(Equivalence<? super K> equivalence) {
        return new BufferedMapBuilder<>(VersionHashTable.<K, V>empty(equivalence));
    }

    /**
     * O(1). Returns a collector into a map that tells keys apart by an equivalence, which combines the values of a
     * repeated key.
     */
    public static <T, K, V> Collector<T, ?, VersionHashTable<K, V>> toVersionHashTable(
            Equivalence<? super K> equivalence,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            BinaryOperator<V> combine) {
        return MapCollectors.combining(VersionHashTable.<K, V>empty(equivalence), key, value, combine);
    }

    /**
     * O(n + age). Returns an equal table that is the newest of a log of its own. This makes an old version fast again.
     */
    public VersionHashTable<K, V> copy() {
        return make(BucketEngine.copy(root), size());
    }

    /** O(1). Returns what tells keys apart, or null if that is {@code equals}. */
    @SuppressWarnings("unchecked")
    public @Nullable Equivalence<? super K> equivalence() {
        return (Equivalence<? super K>) engine.rule();
    }

    @Override
    public <R> VersionHashTable<K, R> mapValues(Function<? super V, ? extends R> function) {
        return (VersionHashTable<K, R>) super.<R>mapValues(function);
    }

    @Override
    public <R> VersionHashTable<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function) {
        return (VersionHashTable<K, R>) super.<R>mapValuesWithKey(function);
    }

    @Override
    VersionHashTable<K, V> make(Object newRoot, int newSize) {
        return new VersionHashTable<>(engine, newRoot, newSize);
    }

    @Override
    MapRepresentation representation() {
        return MapRepresentation.VERSION_HASH_TABLE;
    }
}
