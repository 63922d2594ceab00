package io.cinnabar.maps;

import io.cinnabar.core.keys.Order;
import io.cinnabar.core.tables.JoinEngine;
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
 * A 2-3-4 tree: Mercury's {@code map} and {@code tree234}. Pick it to compare with Mercury; a {@link BTreeMap} is
 * smaller, and faster at most things.
 *
 * <p>Lookups and updates are O(log n), for every version. The map knows its size, but its nodes keep no count, so
 * {@code rank} and {@code entryAt} are O(n), and a sub-map costs the entries on its side of each bound.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class Tree234Map<K, V> extends AbstractPersistentSortedMap<K, V, Tree234Map<K, V>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final Tree234Map<?, ?> EMPTY = new Tree234Map<>(JoinEngine.tree234(Order.NATURAL));

    private Tree234Map(MapEngine engine) {
        super(engine, engine.empty(), 0);
    }

    private Tree234Map(MapEngine engine, Object root, int size) {
        super(engine, root, size);
    }

    /** O(1). Returns the empty map, in natural order. */
    public static <K extends Comparable<? super K>, V> Tree234Map<K, V> empty() {
        return emptyIn(Order.NATURAL);
    }

    /** O(1). Returns the empty map in an order. */
    public static <K, V> Tree234Map<K, V> empty(Comparator<? super K> order) {
        return emptyIn(Order.of(order));
    }

    /** O(1). Returns the map of one entry. */
    public static <K extends Comparable<? super K>, V> Tree234Map<K, V> of(K key, V value) {
        return Tree234Map.<K, V>empty().withNew(key, value);
    }

    /** O(1). Returns the map of two entries. A repeated key is an error. */
    public static <K extends Comparable<? super K>, V> Tree234Map<K, V> of(K k1, V v1, K k2, V v2) {
        return Tree234Map.<K, V>empty().withNew(k1, v1).withNew(k2, v2);
    }

    /** O(1). Returns the map of three entries. A repeated key is an error. */
    public static <K extends Comparable<? super K>, V> Tree234Map<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
        return Tree234Map.<K, V>empty().withNew(k1, v1).withNew(k2, v2).withNew(k3, v3);
    }

    /** O(1). Returns the map of four entries. A repeated key is an error. */
    public static <K extends Comparable<? super K>, V> Tree234Map<K, V> of(
            K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
        return Tree234Map.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4);
    }

    /** O(1). Returns the map of five entries. A repeated key is an error. */
    public static <K extends Comparable<? super K>, V> Tree234Map<K, V> of(
            K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
        return Tree234Map.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4)
                .withNew(k5, v5);
    }

    /** O(n log n). Returns the entries of a map. */
    public static <K extends Comparable<? super K>, V> Tree234Map<K, V> copyOf(Map<? extends K, ? extends V> entries) {
        return Tree234Map.<K, V>empty().withAll(entries);
    }

    /** O(n). Returns the entries of a sorted map, in its order. */
    public static <K, V> Tree234Map<K, V> copyOfSorted(SortedMap<K, ? extends V> entries) {
        return Tree234Map.<K, V>emptyIn(Order.ofNullable(entries.comparator())).withAll(entries);
    }

    /** O(1). Returns an empty builder. */
    public static <K extends Comparable<? super K>, V> MapBuilder<K, V, Tree234Map<K, V>> builder() {
        return new BufferedMapBuilder<>(Tree234Map.<K, V>empty());
    }

    /** O(1). Returns a collector. A repeated key is an {@link IllegalArgumentException} that names both values. */
    public static <T, K extends Comparable<? super K>, V> Collector<T, ?, Tree234Map<K, V>> toTree234Map(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return MapCollectors.distinct(Tree234Map.<K, V>empty(), key, value);
    }

    /** O(1). Returns a collector which combines the values of a repeated key. */
    public static <T, K extends Comparable<? super K>, V> Collector<T, ?, Tree234Map<K, V>> toTree234Map(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value, BinaryOperator<V> combine) {
        return MapCollectors.combining(Tree234Map.<K, V>empty(), key, value, combine);
    }

    /** O(n log n). Returns the entries of a map, as a map in an order. */
    public static <K, V> Tree234Map<K, V> copyOf(Comparator<? super K> order, Map<? extends K, ? extends V> entries) {
        return Tree234Map.<K, V>empty(order).withAll(entries);
    }

    /** O(1). Returns an empty builder of a map in an order. */
    public static <K, V> MapBuilder<K, V, Tree234Map<K, V>> builder(Comparator<? super K> order) {
        return new BufferedMapBuilder<>(Tree234Map.<K, V>empty(order));
    }

    /** O(1). Returns a collector into a map in an order, which combines the values of a repeated key. */
    public static <T, K, V> Collector<T, ?, Tree234Map<K, V>> toTree234Map(
            Comparator<? super K> order,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            BinaryOperator<V> combine) {
        return MapCollectors.combining(Tree234Map.<K, V>empty(order), key, value, combine);
    }

    @SuppressWarnings("unchecked")
    private static <K, V> Tree234Map<K, V> emptyIn(Order order) {
        return order.isNatural() ? (Tree234Map<K, V>) EMPTY : new Tree234Map<>(JoinEngine.tree234(order));
    }

    @Override
    public <R> Tree234Map<K, R> mapValues(Function<? super V, ? extends R> function) {
        return (Tree234Map<K, R>) super.<R>mapValues(function);
    }

    @Override
    public <R> Tree234Map<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function) {
        return (Tree234Map<K, R>) super.<R>mapValuesWithKey(function);
    }

    @Override
    Tree234Map<K, V> make(Object newRoot, int newSize) {
        return new Tree234Map<>(engine, newRoot, newSize);
    }

    @Override
    MapRepresentation representation() {
        return MapRepresentation.TREE234;
    }
}
