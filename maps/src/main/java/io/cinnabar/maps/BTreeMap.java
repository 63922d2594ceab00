package io.cinnabar.maps;

import io.cinnabar.core.btree.FlatPairs;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.tables.BTreeEngine;
import io.cinnabar.core.tables.MapEngine;
import java.io.Serial;
import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;

/**
 * A counted B+ tree, and the default {@link PersistentSortedMap}. Pick it whenever you need the keys in order: it is
 * the smallest map, and the quickest to traverse and to merge.
 *
 * <p>Lookups, updates, {@code rank}, {@code entryAt} and sub-maps are O(log n), for every version.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class BTreeMap<K, V> extends AbstractPersistentSortedMap<K, V, BTreeMap<K, V>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final BTreeMap<?, ?> EMPTY = new BTreeMap<>(BTreeEngine.of(Order.NATURAL));

    private BTreeMap(MapEngine engine) {
        super(engine, engine.empty(), 0);
    }

    private BTreeMap(MapEngine engine, Object root, int size) {
        super(engine, root, size);
    }

    /** O(1). Returns the empty map, in natural order. */
    public static <K extends Comparable<? super K>, V> BTreeMap<K, V> empty() {
        return emptyIn(Order.NATURAL);
    }

    /** O(1). Returns the empty map in an order. */
    public static <K, V> BTreeMap<K, V> empty(Comparator<? super K> order) {
        return emptyIn(Order.of(order));
    }

    /** O(1). Returns the map of one entry. */
    public static <K extends Comparable<? super K>, V> BTreeMap<K, V> of(K key, V value) {
        return BTreeMap.<K, V>empty().withNew(key, value);
    }

    /** O(1). Returns the map of two entries. A repeated key is an error. */
    public static <K extends Comparable<? super K>, V> BTreeMap<K, V> of(K k1, V v1, K k2, V v2) {
        return BTreeMap.<K, V>empty().withNew(k1, v1).withNew(k2, v2);
    }

    /** O(1). Returns the map of three entries. A repeated key is an error. */
    public static <K extends Comparable<? super K>, V> BTreeMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
        return BTreeMap.<K, V>empty().withNew(k1, v1).withNew(k2, v2).withNew(k3, v3);
    }

    /** O(1). Returns the map of four entries. A repeated key is an error. */
    public static <K extends Comparable<? super K>, V> BTreeMap<K, V> of(
            K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
        return BTreeMap.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4);
    }

    /** O(1). Returns the map of five entries. A repeated key is an error. */
    public static <K extends Comparable<? super K>, V> BTreeMap<K, V> of(
            K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
        return BTreeMap.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4)
                .withNew(k5, v5);
    }

    /** O(n log n). Returns the entries of a map. */
    public static <K extends Comparable<? super K>, V> BTreeMap<K, V> copyOf(Map<? extends K, ? extends V> entries) {
        return BTreeMap.<K, V>empty().withAll(entries);
    }

    /** O(n). Returns the entries of a sorted map, in its order. */
    public static <K, V> BTreeMap<K, V> copyOfSorted(SortedMap<K, ? extends V> entries) {
        return BTreeMap.<K, V>emptyIn(Order.ofNullable(entries.comparator())).withAll(entries);
    }

    /** O(1). Returns an empty builder. */
    public static <K extends Comparable<? super K>, V> MapBuilder<K, V, BTreeMap<K, V>> builder() {
        return new BufferedMapBuilder<>(BTreeMap.<K, V>empty());
    }

    /** O(1). Returns a collector. A repeated key is an {@link IllegalArgumentException} that names both values. */
    public static <T, K extends Comparable<? super K>, V> Collector<T, ?, BTreeMap<K, V>> toBTreeMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return MapCollectors.distinct(BTreeMap.<K, V>empty(), key, value);
    }

    /** O(1). Returns a collector which combines the values of a repeated key. */
    public static <T, K extends Comparable<? super K>, V> Collector<T, ?, BTreeMap<K, V>> toBTreeMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value, BinaryOperator<V> combine) {
        return MapCollectors.combining(BTreeMap.<K, V>empty(), key, value, combine);
    }

    /** O(n log n). Returns the entries of a map, as a map in an order. */
    public static <K, V> BTreeMap<K, V> copyOf(Comparator<? super K> order, Map<? extends K, ? extends V> entries) {
        return BTreeMap.<K, V>empty(order).withAll(entries);
    }

    /** O(1). Returns an empty builder of a map in an order. */
    public static <K, V> MapBuilder<K, V, BTreeMap<K, V>> builder(Comparator<? super K> order) {
        return new BufferedMapBuilder<>(BTreeMap.<K, V>empty(order));
    }

    /** O(1). Returns a collector into a map in an order, which combines the values of a repeated key. */
    public static <T, K, V> Collector<T, ?, BTreeMap<K, V>> toBTreeMap(
            Comparator<? super K> order,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            BinaryOperator<V> combine) {
        return MapCollectors.combining(BTreeMap.<K, V>empty(order), key, value, combine);
    }

    @SuppressWarnings("unchecked")
    private static <K, V> BTreeMap<K, V> emptyIn(Order order) {
        return order.isNatural() ? (BTreeMap<K, V>) EMPTY : new BTreeMap<>(BTreeEngine.of(order));
    }

    @Override
    public <R> BTreeMap<K, R> mapValues(Function<? super V, ? extends R> function) {
        return (BTreeMap<K, R>) super.<R>mapValues(function);
    }

    @Override
    public <R> BTreeMap<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function) {
        return (BTreeMap<K, R>) super.<R>mapValuesWithKey(function);
    }

    @Override
    BTreeMap<K, V> make(Object newRoot, int newSize) {
        return new BTreeMap<>(engine, newRoot, newSize);
    }

    @Override
    BTreeMap<K, V> store(K key, V value) {
        if (size() >= FlatPairs.LIMIT) {
            return super.store(key, value);
        }
        Object[] slots = FlatPairs.with(((BTreeEngine) engine).order(), (Object[]) root, key, value);
        return slots == root ? this : make(slots, slots.length / 2);
    }

    @Override
    MapRepresentation representation() {
        return MapRepresentation.BTREE;
    }
}
