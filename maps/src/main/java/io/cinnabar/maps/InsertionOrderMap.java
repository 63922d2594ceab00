package io.cinnabar.maps;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.Folded;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.insertion.InsertionEngine;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.MapEngine;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.sets.InsertionOrderSet;
import java.io.Serial;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A hashed map in the order in which its keys came, as in a {@link LinkedHashMap}. Pick it when that order shows in
 * your output, as in a configuration or a JSON object, or for an LRU cache. If order does not matter, a
 * {@link HashTrieMap} is smaller and quicker to update.
 *
 * <p>A key keeps its place while it stays, whatever becomes of its value, and a new key goes last. So removals,
 * filters, partitions, intersections and mapped values keep this map's order, and {@code withAll}, {@code withAllNew}
 * and {@code union} append the other's new keys in the other's order. In {@code mapKeysMerging} and {@code keysByValue}
 * a key has the place of the first entry that gave it. Factories, builders, collectors and stored forms follow their
 * source. An update to {@code keySet} gives an {@link InsertionOrderSet}.
 *
 * <p>Order is no part of {@code equals}, and a key that only moved is no change to {@code diff}. That lists the removed
 * and updated keys in this map's order, and then the added ones in the later map's.
 *
 * <p>Lookups, updates and the use of either end are O(log n) for every version, and iteration is O(1) a step. Time and
 * memory follow the present size, whatever was removed. An operation on two maps is O(log n) for each key of the
 * smaller, and for each that it appends.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class InsertionOrderMap<K, V> extends AbstractPersistentMap<K, V, InsertionOrderMap<K, V>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final InsertionOrderMap<?, ?> EMPTY = new InsertionOrderMap<>(InsertionEngine.PAIRS);

    private InsertionOrderMap(MapEngine engine) {
        super(engine, engine.empty(), 0);
    }

    private InsertionOrderMap(MapEngine engine, Object root, int size) {
        super(engine, root, size);
    }

    /** O(1). Returns the empty map. */
    @SuppressWarnings("unchecked")
    public static <K, V> InsertionOrderMap<K, V> empty() {
        return (InsertionOrderMap<K, V>) EMPTY;
    }

    /** O(1). Returns the empty map that tells keys apart by an equivalence. */
    public static <K, V> InsertionOrderMap<K, V> empty(Equivalence<? super K> equivalence) {
        return new InsertionOrderMap<>(InsertionEngine.PAIRS.by(equivalence));
    }

    /** O(1). Returns the map of one entry. */
    public static <K, V> InsertionOrderMap<K, V> of(K key, V value) {
        return InsertionOrderMap.<K, V>empty().withNew(key, value);
    }

    /** O(1). Returns the map of two entries. A repeated key is an error. */
    public static <K, V> InsertionOrderMap<K, V> of(K k1, V v1, K k2, V v2) {
        return InsertionOrderMap.<K, V>empty().withNew(k1, v1).withNew(k2, v2);
    }

    /** O(1). Returns the map of three entries. A repeated key is an error. */
    public static <K, V> InsertionOrderMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
        return InsertionOrderMap.<K, V>empty().withNew(k1, v1).withNew(k2, v2).withNew(k3, v3);
    }

    /** O(1). Returns the map of four entries. A repeated key is an error. */
    public static <K, V> InsertionOrderMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
        return InsertionOrderMap.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4);
    }

    /** O(1). Returns the map of five entries. A repeated key is an error. */
    public static <K, V> InsertionOrderMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
        return InsertionOrderMap.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4)
                .withNew(k5, v5);
    }

    /** O(n). Returns the entries of a map, in its order. */
    public static <K, V> InsertionOrderMap<K, V> copyOf(Map<? extends K, ? extends V> entries) {
        return InsertionOrderMap.<K, V>empty().withAll(entries);
    }

    /** O(n). Returns the map of some entries. A repeated key is an error; in a builder the last value wins. */
    public static <K, V> InsertionOrderMap<K, V> copyOfEntries(
            Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        return MapCollectors.distinct(InsertionOrderMap.<K, V>empty(), entries);
    }

    /** O(1). Returns an empty builder. A repeated key keeps its first place. */
    public static <K, V> MapBuilder<K, V, InsertionOrderMap<K, V>> builder() {
        return new BufferedMapBuilder<>(InsertionOrderMap.<K, V>empty());
    }

    /** O(1). Returns a collector. A repeated key is an {@link IllegalArgumentException} that names both values. */
    public static <T, K, V> Collector<T, ?, InsertionOrderMap<K, V>> toInsertionOrderMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return MapCollectors.distinct(InsertionOrderMap.<K, V>empty(), key, value);
    }

    /** O(1). Returns a collector which combines the values of a repeated key. */
    public static <T, K, V> Collector<T, ?, InsertionOrderMap<K, V>> toInsertionOrderMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value, BinaryOperator<V> combine) {
        return MapCollectors.combining(InsertionOrderMap.<K, V>empty(), key, value, combine);
    }

    /** O(n). Returns the entries of a map, as a map that tells keys apart by an equivalence. */
    public static <K, V> InsertionOrderMap<K, V> copyOf(
            Equivalence<? super K> equivalence, Map<? extends K, ? extends V> entries) {
        return InsertionOrderMap.<K, V>empty(equivalence).withAll(entries);
    }

    /** O(1). Returns an empty builder of a map that tells keys apart by an equivalence. */
    public static <K, V> MapBuilder<K, V, InsertionOrderMap<K, V>> builder(Equivalence<? super K> equivalence) {
        return new BufferedMapBuilder<>(InsertionOrderMap.<K, V>empty(equivalence));
    }

    /**
     * O(1). Returns a collector into a map that tells keys apart by an equivalence, which combines the values of a
     * repeated key.
     */
    public static <T, K, V> Collector<T, ?, InsertionOrderMap<K, V>> toInsertionOrderMap(
            Equivalence<? super K> equivalence,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            BinaryOperator<V> combine) {
        return MapCollectors.combining(InsertionOrderMap.<K, V>empty(equivalence), key, value, combine);
    }

    /** O(1). Returns a collector that lists the items of each key. Keys and items keep their encounter order. */
    public static <T, K> Collector<T, ?, InsertionOrderMap<K, PersistentList<T>>> groupingBy(
            Function<? super T, ? extends K> key) {
        return groupingBy(key, PersistentList.<T>toPersistentList());
    }

    /**
     * O(1). Returns a collector that passes the items of each key to another. A key has the place of its first item.
     */
    public static <T, K, V> Collector<T, ?, InsertionOrderMap<K, V>> groupingBy(
            Function<? super T, ? extends K> key, Collector<? super T, ?, V> downstream) {
        return MapCollectors.grouping(InsertionOrderMap.<K, V>empty(), key, downstream);
    }

    /** O(1). Returns the equivalence that tells keys apart, or null if they go by {@code equals}. */
    public @Nullable Equivalence<? super K> equivalence() {
        return engine.rule() instanceof Equivalence<?> rule ? Elements.<Equivalence<K>>cast(rule) : null;
    }

    /** O(log n). Returns the oldest entry, or null if the map is empty, as a sorted map does. */
    public Map.@Nullable Entry<K, V> firstEntry() {
        return isEmpty() ? null : ordered().first(root);
    }

    /** O(log n). Returns the newest entry, or null if the map is empty, as a sorted map does. */
    public Map.@Nullable Entry<K, V> lastEntry() {
        return isEmpty() ? null : ordered().last(root);
    }

    /**
     * O(log n). Returns the oldest key.
     *
     * @throws NoSuchElementException if the map is empty
     */
    public K firstKey() {
        return keyOf(firstEntry());
    }

    /**
     * O(log n). Returns the newest key.
     *
     * @throws NoSuchElementException if the map is empty
     */
    public K lastKey() {
        return keyOf(lastEntry());
    }

    /** O(log n). Returns this map with a key and its value at the end. A key that is present moves there. */
    public InsertionOrderMap<K, V> withLast(K key, V value) {
        Update update = new Update(Errors.checkValue(value, key));
        Object newRoot = ordered().putLast(root, Errors.checkKey(key), update);
        return newRoot == root ? this : make(newRoot, Errors.checkSize(update.sizeAfter(size())));
    }

    /**
     * O(log n). Returns this map without its oldest key.
     *
     * @throws NoSuchElementException if it is empty
     */
    public InsertionOrderMap<K, V> withoutFirst() {
        return without(firstKey());
    }

    /**
     * O(log n). Returns this map without its newest key.
     *
     * @throws NoSuchElementException if it is empty
     */
    public InsertionOrderMap<K, V> withoutLast() {
        return without(lastKey());
    }

    @Override
    public <R> InsertionOrderMap<K, R> mapValues(Function<? super V, ? extends R> function) {
        return (InsertionOrderMap<K, R>) super.<R>mapValues(function);
    }

    @Override
    public <R> InsertionOrderMap<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function) {
        return (InsertionOrderMap<K, R>) super.<R>mapValuesWithKey(function);
    }

    @Override
    public <R> InsertionOrderMap<K, R> filterMapValuesWithKey(
            BiFunction<? super K, ? super V, ? extends Optional<? extends R>> function) {
        return (InsertionOrderMap<K, R>) super.<R>filterMapValuesWithKey(function);
    }

    @Override
    public <R> InsertionOrderMap<K, R> compose(Map<? super V, ? extends R> next) {
        return (InsertionOrderMap<K, R>) super.<R>compose(next);
    }

    @Override
    public <R, A extends @Nullable Object> Folded<InsertionOrderMap<K, R>, A> mapFold(
            A initial, BiFunction<? super A, ? super Map.Entry<K, V>, Folded<R, A>> step) {
        return Elements.cast(super.mapFold(initial, step));
    }

    @Override
    public <R> InsertionOrderMap<R, V> mapKeysMerging(
            Function<? super K, ? extends R> function, BiFunction<? super V, ? super V, ? extends V> combine) {
        return (InsertionOrderMap<R, V>) super.<R>mapKeysMerging(function, combine);
    }

    @Override
    <R, W> PersistentMap<R, W> emptyForOtherKeys() {
        return empty();
    }

    @Override
    InsertionOrderMap<K, V> make(Object newRoot, int newSize) {
        return new InsertionOrderMap<>(engine, newRoot, newSize);
    }

    @Override
    MapRepresentation representation() {
        return MapRepresentation.INSERTION_ORDER;
    }

    private InsertionEngine ordered() {
        return (InsertionEngine) engine;
    }

    private K keyOf(Map.@Nullable Entry<K, V> end) {
        if (end == null) {
            throw Errors.empty("map");
        }
        return end.getKey();
    }
}
