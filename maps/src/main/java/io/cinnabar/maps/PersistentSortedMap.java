package io.cinnabar.maps;

import io.cinnabar.core.Folded;
import io.cinnabar.core.Partition;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.sets.PersistentSortedSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A {@link PersistentMap} whose keys ascend. The factories here give a {@link BTreeMap}, whose costs are the ones
 * given.
 *
 * <p>A sub-map is a map of its own: it keeps no dropped entry reachable, and takes keys outside its range. Do not
 * implement this interface: it will gain methods.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public interface PersistentSortedMap<K, V> extends NavigableMap<K, V>, PersistentMap<K, V> {
    /** O(1). Returns the empty map, in natural order. */
    static <K extends Comparable<? super K>, V> PersistentSortedMap<K, V> empty() {
        return BTreeMap.<K, V>empty();
    }

    /** O(1). Returns the empty map in an order. */
    static <K, V> PersistentSortedMap<K, V> empty(Comparator<? super K> order) {
        return BTreeMap.empty(order);
    }

    /** O(1). Returns the map of one entry. */
    static <K extends Comparable<? super K>, V> PersistentSortedMap<K, V> of(K key, V value) {
        return PersistentSortedMap.<K, V>empty().withNew(key, value);
    }

    /** O(1). Returns the map of two entries. A repeated key is an error. */
    static <K extends Comparable<? super K>, V> PersistentSortedMap<K, V> of(K k1, V v1, K k2, V v2) {
        return PersistentSortedMap.<K, V>empty().withNew(k1, v1).withNew(k2, v2);
    }

    /** O(1). Returns the map of three entries. A repeated key is an error. */
    static <K extends Comparable<? super K>, V> PersistentSortedMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
        return PersistentSortedMap.<K, V>empty().withNew(k1, v1).withNew(k2, v2).withNew(k3, v3);
    }

    /** O(1). Returns the map of four entries. A repeated key is an error. */
    static <K extends Comparable<? super K>, V> PersistentSortedMap<K, V> of(
            K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
        return PersistentSortedMap.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4);
    }

    /** O(1). Returns the map of five entries. A repeated key is an error. */
    static <K extends Comparable<? super K>, V> PersistentSortedMap<K, V> of(
            K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
        return PersistentSortedMap.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4)
                .withNew(k5, v5);
    }

    /** O(n log n). Returns the entries of a map. */
    static <K extends Comparable<? super K>, V> PersistentSortedMap<K, V> copyOf(
            Map<? extends K, ? extends V> entries) {
        return PersistentSortedMap.<K, V>empty().withAll(entries);
    }

    /** O(n). Returns the entries of a sorted map, in its order. */
    static <K, V> PersistentSortedMap<K, V> copyOfSorted(SortedMap<K, ? extends V> entries) {
        return BTreeMap.copyOfSorted(entries);
    }

    /** O(1). Returns an empty builder. */
    static <K extends Comparable<? super K>, V> MapBuilder<K, V, PersistentSortedMap<K, V>> builder() {
        return new BufferedMapBuilder<>(PersistentSortedMap.<K, V>empty());
    }

    /** O(1). Returns a collector. A repeated key is an {@link IllegalArgumentException} that names both values. */
    static <T, K extends Comparable<? super K>, V> Collector<T, ?, PersistentSortedMap<K, V>> toPersistentSortedMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return MapCollectors.distinct(PersistentSortedMap.<K, V>empty(), key, value);
    }

    /** O(1). Returns a collector which combines the values of a repeated key. */
    static <T, K extends Comparable<? super K>, V> Collector<T, ?, PersistentSortedMap<K, V>> toPersistentSortedMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value, BinaryOperator<V> combine) {
        return MapCollectors.combining(PersistentSortedMap.<K, V>empty(), key, value, combine);
    }

    /** O(n log n). Returns the entries of a map, as a map in an order. */
    static <K, V> PersistentSortedMap<K, V> copyOf(Comparator<? super K> order, Map<? extends K, ? extends V> entries) {
        return PersistentSortedMap.<K, V>empty(order).withAll(entries);
    }

    /** O(1). Returns an empty builder of a map in an order. */
    static <K, V> MapBuilder<K, V, PersistentSortedMap<K, V>> builder(Comparator<? super K> order) {
        return new BufferedMapBuilder<>(PersistentSortedMap.<K, V>empty(order));
    }

    /** O(1). Returns a collector into a map in an order, which combines the values of a repeated key. */
    static <T, K, V> Collector<T, ?, PersistentSortedMap<K, V>> toPersistentSortedMap(
            Comparator<? super K> order,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            BinaryOperator<V> combine) {
        return MapCollectors.combining(PersistentSortedMap.<K, V>empty(order), key, value, combine);
    }

    /**
     * O(n log n). Returns the map of some entries, in natural order. A repeated key is an error; in a builder the last
     * value wins.
     */
    static <K extends Comparable<? super K>, V> PersistentSortedMap<K, V> copyOfEntries(
            Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        return MapCollectors.distinct(PersistentSortedMap.<K, V>empty(), entries);
    }

    /**
     * O(1). Returns a collector that lists the items of each key in their encounter order. Keys are in natural order.
     */
    static <T, K extends Comparable<? super K>> Collector<T, ?, PersistentSortedMap<K, PersistentList<T>>> groupingBy(
            Function<? super T, ? extends K> key) {
        return groupingBy(key, PersistentList.<T>toPersistentList());
    }

    /** O(1). Returns a collector that passes the items of each key to another. Keys are in natural order. */
    static <T, K extends Comparable<? super K>, V> Collector<T, ?, PersistentSortedMap<K, V>> groupingBy(
            Function<? super T, ? extends K> key, Collector<? super T, ?, V> downstream) {
        return MapCollectors.grouping(PersistentSortedMap.<K, V>empty(), key, downstream);
    }

    /** O(1). Returns a collector that passes the items of each key to another. Keys are in the given order. */
    static <T, K, V> Collector<T, ?, PersistentSortedMap<K, V>> groupingBy(
            Comparator<? super K> order, Function<? super T, ? extends K> key, Collector<? super T, ?, V> downstream) {
        return MapCollectors.grouping(PersistentSortedMap.<K, V>empty(order), key, downstream);
    }

    /** O(log n). Returns the number of keys that are smaller than one, which may be absent. */
    int rank(K key);

    /**
     * O(log n). Returns the entry that has a number of smaller keys.
     *
     * @throws IndexOutOfBoundsException if there is no such index
     */
    Map.Entry<K, V> entryAt(int index);

    /**
     * O(log n). Returns the entries whose ranks run from {@code from} up to but without {@code to}, as a map of its
     * own.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= size()}
     */
    PersistentSortedMap<K, V> sliceByRank(int from, int to);

    /**
     * O(n log n). Like {@link #mapKeysMerging(Function, BiFunction)}, into a map of this representation in the given
     * order.
     */
    <R> PersistentSortedMap<R, V> mapKeysMerging(
            Function<? super K, ? extends R> function,
            BiFunction<? super V, ? super V, ? extends V> combine,
            Comparator<? super R> order);

    /** O(log n). Returns the entries below a key, its value if it has one, and the entries above it. */
    MapSplit<V, ? extends PersistentSortedMap<K, V>> split(K pivot);

    /**
     * O(log n). Returns this map without its smallest key.
     *
     * @throws NoSuchElementException if it is empty
     */
    PersistentSortedMap<K, V> withoutFirst();

    /**
     * O(log n). Returns this map without its greatest key.
     *
     * @throws NoSuchElementException if it is empty
     */
    PersistentSortedMap<K, V> withoutLast();

    /** O(n). Folds the entries from the greatest key down. */
    <A extends @Nullable Object> A foldRight(
            A initial, BiFunction<? super A, ? super Map.Entry<K, V>, ? extends A> step);

    /** O(1). Returns a read-only view in the opposite order. */
    @Override
    NavigableMap<K, V> descendingMap();

    @Override
    PersistentSortedSet<K> keySet();

    @Override
    PersistentSortedSet<K> navigableKeySet();

    @Override
    PersistentSortedMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive);

    @Override
    PersistentSortedMap<K, V> subMap(K from, K to);

    @Override
    PersistentSortedMap<K, V> headMap(K to, boolean inclusive);

    @Override
    PersistentSortedMap<K, V> headMap(K to);

    @Override
    PersistentSortedMap<K, V> tailMap(K from, boolean inclusive);

    @Override
    PersistentSortedMap<K, V> tailMap(K from);

    @Override
    PersistentSortedMap<K, V> with(K key, V value);

    @Override
    PersistentSortedMap<K, V> withNew(K key, V value);

    @Override
    PersistentSortedMap<K, V> withIfAbsent(K key, V value);

    @Override
    PersistentSortedMap<K, V> withUpdated(K key, V value);

    @Override
    PersistentSortedMap<K, V> adjust(K key, Function<? super V, ? extends V> change);

    @Override
    PersistentSortedMap<K, V> withMerged(K key, V value, BiFunction<? super V, ? super V, ? extends V> combine);

    @Override
    PersistentSortedMap<K, V> alter(K key, Function<? super Optional<V>, ? extends Optional<? extends V>> change);

    @Override
    PersistentSortedMap<K, V> withAll(Map<? extends K, ? extends V> other);

    @Override
    PersistentSortedMap<K, V> withAllNew(Map<? extends K, ? extends V> other);

    @Override
    PersistentSortedMap<K, V> without(K key);

    @Override
    PersistentSortedMap<K, V> withoutExisting(K key);

    @Override
    PersistentSortedMap<K, V> withoutAll(Collection<?> keys);

    @Override
    PersistentSortedMap<K, V> withOnly(Collection<?> keys);

    @Override
    PersistentSortedMap<K, V> union(
            Map<? extends K, ? extends V> other, BiFunction<? super V, ? super V, ? extends V> combine);

    @Override
    PersistentSortedMap<K, V> intersect(
            Map<? extends K, ? extends V> other, BiFunction<? super V, ? super V, ? extends V> combine);

    @Override
    PersistentSortedMap<K, V> commonPairs(Map<?, ?> other);

    @Override
    PersistentSortedMap<K, V> filter(BiPredicate<? super K, ? super V> keep);

    @Override
    Partition<? extends PersistentSortedMap<K, V>> partition(BiPredicate<? super K, ? super V> test);

    @Override
    Partition<? extends PersistentSortedMap<K, V>> partitionBy(Collection<?> keys);

    @Override
    <R> PersistentSortedMap<K, R> mapValues(Function<? super V, ? extends R> function);

    @Override
    <R> PersistentSortedMap<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function);

    @Override
    <R> PersistentSortedMap<K, R> filterMapValuesWithKey(
            BiFunction<? super K, ? super V, ? extends Optional<? extends R>> function);

    @Override
    <R> PersistentSortedMap<K, R> compose(Map<? super V, ? extends R> next);

    @Override
    <R, A extends @Nullable Object> Folded<? extends PersistentSortedMap<K, R>, A> mapFold(
            A initial, BiFunction<? super A, ? super Map.Entry<K, V>, Folded<R, A>> step);

    /** @deprecated Always throws. Call {@code withoutFirst}, and keep its result. */
    @Deprecated
    @Override
    default Map.Entry<K, V> pollFirstEntry() {
        throw Errors.readOnly("pollFirstEntry", "withoutFirst");
    }

    /** @deprecated Always throws. Call {@code withoutLast}, and keep its result. */
    @Deprecated
    @Override
    default Map.Entry<K, V> pollLastEntry() {
        throw Errors.readOnly("pollLastEntry", "withoutLast");
    }

    // The next two override methods that JDK 21 adds.

    /** @deprecated Always throws. Call {@code with}, and keep its result. */
    @Deprecated
    default V putFirst(K key, V value) {
        throw Errors.readOnly("putFirst", "with");
    }

    /** @deprecated Always throws. Call {@code with}, and keep its result. */
    @Deprecated
    default V putLast(K key, V value) {
        throw Errors.readOnly("putLast", "with");
    }
}
