package io.cinnabar.maps;

import io.cinnabar.core.Folded;
import io.cinnabar.core.Partition;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.sets.PersistentSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A map that never changes: an update returns a new version, which shares most of its memory with the old one. The
 * factories here give a {@link HashTrieMap}.
 *
 * <p>In an operation on two maps, or on a map and some keys, the receiver decides the representation, the order or
 * hashing, and the key where two are equal. Its cost is given for a smaller side of m entries and a larger one of n;
 * two maps of one representation and order are merged by structure, which is O(n) at worst. An update that changes
 * nothing returns the same instance; a value is unchanged if it is {@code ==}.
 *
 * <p>Do not implement this interface: it will gain methods.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public interface PersistentMap<K, V> extends ReadOnlyMap<K, V> {
    /** O(1). Returns the empty map. */
    static <K, V> PersistentMap<K, V> empty() {
        return HashTrieMap.<K, V>empty();
    }

    /** O(1). Returns the map of one entry. */
    static <K, V> PersistentMap<K, V> of(K key, V value) {
        return PersistentMap.<K, V>empty().withNew(key, value);
    }

    /** O(1). Returns the map of two entries. A repeated key is an error. */
    static <K, V> PersistentMap<K, V> of(K k1, V v1, K k2, V v2) {
        return PersistentMap.<K, V>empty().withNew(k1, v1).withNew(k2, v2);
    }

    /** O(1). Returns the map of three entries. A repeated key is an error. */
    static <K, V> PersistentMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
        return PersistentMap.<K, V>empty().withNew(k1, v1).withNew(k2, v2).withNew(k3, v3);
    }

    /** O(1). Returns the map of four entries. A repeated key is an error. */
    static <K, V> PersistentMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
        return PersistentMap.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4);
    }

    /** O(1). Returns the map of five entries. A repeated key is an error. */
    static <K, V> PersistentMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
        return PersistentMap.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4)
                .withNew(k5, v5);
    }

    /** O(n). Returns the entries of a map. */
    static <K, V> PersistentMap<K, V> copyOf(Map<? extends K, ? extends V> entries) {
        return PersistentMap.<K, V>empty().withAll(entries);
    }

    /** O(1). Returns an empty builder. */
    static <K, V> MapBuilder<K, V, PersistentMap<K, V>> builder() {
        return new BufferedMapBuilder<>(PersistentMap.<K, V>empty());
    }

    /** O(1). Returns a collector. A repeated key is an {@link IllegalArgumentException} that names both values. */
    static <T, K, V> Collector<T, ?, PersistentMap<K, V>> toPersistentMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return MapCollectors.distinct(PersistentMap.<K, V>empty(), key, value);
    }

    /** O(1). Returns a collector which combines the values of a repeated key. */
    static <T, K, V> Collector<T, ?, PersistentMap<K, V>> toPersistentMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value, BinaryOperator<V> combine) {
        return MapCollectors.combining(PersistentMap.<K, V>empty(), key, value, combine);
    }

    /** O(1). Returns a collector that lists the items of each key, in their encounter order. */
    static <T, K> Collector<T, ?, PersistentMap<K, PersistentList<T>>> groupingBy(
            Function<? super T, ? extends K> key) {
        return groupingBy(key, PersistentList.<T>toPersistentList());
    }

    /** O(1). Returns a collector that passes the items of each key to another, whose result is the key's value. */
    static <T, K, V> Collector<T, ?, PersistentMap<K, V>> groupingBy(
            Function<? super T, ? extends K> key, Collector<? super T, ?, V> downstream) {
        return MapCollectors.grouping(PersistentMap.<K, V>empty(), key, downstream);
    }

    /** O(n). Returns the map of some entries. A repeated key is an error; in a builder the last value wins. */
    static <K, V> PersistentMap<K, V> copyOfEntries(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        return MapCollectors.distinct(PersistentMap.<K, V>empty(), entries);
    }

    /**
     * O(1). Returns a view of the keys, which keeps the values reachable. An update to it copies the keys, and gives an
     * ordinary set.
     */
    @Override
    PersistentSet<K> keySet();

    /** O(log n). Returns this map with a value for a key, in place of any that it has. */
    PersistentMap<K, V> with(K key, V value);

    /**
     * O(log n). Returns this map with a key that it does not have.
     *
     * @throws IllegalArgumentException if it has the key; the message names both values
     */
    PersistentMap<K, V> withNew(K key, V value);

    /** O(log n). Returns this map with a value for a key, unless it has the key already. */
    PersistentMap<K, V> withIfAbsent(K key, V value);

    /**
     * O(log n). Returns this map with another value for a key that it has.
     *
     * @throws NoSuchElementException if the key is absent
     */
    PersistentMap<K, V> withUpdated(K key, V value);

    /**
     * O(log n), in one descent. Returns this map with a function's result in place of a key's value.
     *
     * @throws NoSuchElementException if the key is absent
     */
    PersistentMap<K, V> adjust(K key, Function<? super V, ? extends V> change);

    /**
     * O(log n), in one descent. Returns this map with a value for an absent key, or with {@code combine(old, value)}
     * for a present one.
     */
    PersistentMap<K, V> withMerged(K key, V value, BiFunction<? super V, ? super V, ? extends V> combine);

    /**
     * O(log n), in one descent. Adds, changes or removes a key. The function is called once, with the key's value or
     * with nothing. It gives the new value, or nothing for a map without the key.
     */
    PersistentMap<K, V> alter(K key, Function<? super Optional<V>, ? extends Optional<? extends V>> change);

    /** O(m log n). Returns this map with another's entries. The other's values win. */
    PersistentMap<K, V> withAll(Map<? extends K, ? extends V> other);

    /**
     * O(m log n). Returns this map with the entries of one that shares no key with it.
     *
     * @throws IllegalArgumentException if both have a key, even with equal values
     */
    PersistentMap<K, V> withAllNew(Map<? extends K, ? extends V> other);

    /** O(log n). Returns this map without a key, which may be absent. */
    PersistentMap<K, V> without(K key);

    /**
     * O(log n). Returns this map without a key that it has.
     *
     * @throws NoSuchElementException if the key is absent
     */
    PersistentMap<K, V> withoutExisting(K key);

    /** O(m log n). Returns this map without some keys, which may be absent. */
    PersistentMap<K, V> withoutAll(Collection<?> keys);

    /** O(m log n). Returns the entries of some keys, and skips those that are absent. */
    PersistentMap<K, V> withOnly(Collection<?> keys);

    /**
     * O(m log n). Returns the entries of both maps. A key that both have gets {@code combine(this one's, the other's)}.
     */
    PersistentMap<K, V> union(
            Map<? extends K, ? extends V> other, BiFunction<? super V, ? super V, ? extends V> combine);

    /** O(m log n). Returns the keys that both maps have, each with {@code combine(this one's, the other's)}. */
    PersistentMap<K, V> intersect(
            Map<? extends K, ? extends V> other, BiFunction<? super V, ? super V, ? extends V> combine);

    /** O(m log n). Returns the entries that another map has too, with an equal value. */
    PersistentMap<K, V> commonPairs(Map<?, ?> other);

    /** O(n). Returns the entries that pass. */
    PersistentMap<K, V> filter(BiPredicate<? super K, ? super V> keep);

    /** O(n). Returns the entries that pass, and the rest. Each is tested once. */
    Partition<? extends PersistentMap<K, V>> partition(BiPredicate<? super K, ? super V> test);

    /** O(m log n). Returns the entries of some keys, and the rest. */
    Partition<? extends PersistentMap<K, V>> partitionBy(Collection<?> keys);

    /** O(n). Returns the same keys with a function's results for their values. */
    <R> PersistentMap<K, R> mapValues(Function<? super V, ? extends R> function);

    /** O(n). Returns the same keys with a function's results for their entries. */
    <R> PersistentMap<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function);

    /** O(n). Returns the keys for whose entries a function gives a result, with those results. */
    <R> PersistentMap<K, R> filterMapValuesWithKey(
            BiFunction<? super K, ? super V, ? extends Optional<? extends R>> function);

    /**
     * O(n). Returns the same values under a function's results for their keys, told apart by {@code equals}. Values
     * that meet under one key are merged by {@code combine(earlier, later)}, in iteration order. It is a
     * {@link HashTrieMap}, except that an {@link InsertionOrderMap} gives another.
     */
    <R> PersistentMap<R, V> mapKeysMerging(
            Function<? super K, ? extends R> function, BiFunction<? super V, ? super V, ? extends V> combine);

    /**
     * O(n) lookups. Returns the same keys, each with what another map has for its value.
     *
     * @throws NoSuchElementException if the other map lacks a value
     */
    <R> PersistentMap<K, R> compose(Map<? super V, ? extends R> next);

    /** O(n). Maps the values and folds the entries in one pass, in iteration order. */
    <R, A extends @Nullable Object> Folded<? extends PersistentMap<K, R>, A> mapFold(
            A initial, BiFunction<? super A, ? super Map.Entry<K, V>, Folded<R, A>> step);

    /** O(n). Passes an accumulator through {@code step} with each entry, in iteration order. */
    <A extends @Nullable Object> A fold(A initial, BiFunction<? super A, ? super Map.Entry<K, V>, ? extends A> step);

    /** O(n log n). Returns a hashed map from each value to the set of its keys. */
    PersistentMap<V, PersistentSet<K>> keysByValue();

    /**
     * O(k log n) for k changes, if one map was derived from the other; otherwise O(n). Returns what was added, removed
     * and updated on the way from this map to another. Values are compared by {@code equals}. A sorted map lists its
     * changes by key.
     */
    List<Change<K, V>> diff(PersistentMap<K, V> later);

    /**
     * O(k log n). Returns this map with changes made to it in turn, so that {@code a.withChanges(a.diff(b))} equals
     * {@code b}. An addition fits if its key is absent, and another change if its key has a value equal to the old one.
     * {@link Change#inverseOf} gives the changes that undo them.
     *
     * @throws IllegalArgumentException if one does not fit; the message names the first
     */
    PersistentMap<K, V> withChanges(Iterable<? extends Change<? extends K, ? extends V>> changes);

    /**
     * O(k log n) for k changes from the base to theirs, if one was derived from the other and they have this map's
     * representation and order; otherwise O(n) more. Returns this map with the changes that another side made to a
     * common base. Values are compared by {@code equals}.
     *
     * @param resolve called only for a key that both sides changed, and not in the same way; returns the value to keep,
     *     or nothing to remove the key
     */
    PersistentMap<K, V> threeWayMerge(
            Map<? extends K, ? extends V> base,
            Map<? extends K, ? extends V> theirs,
            Function<? super Conflict<K, V>, ? extends Optional<? extends V>> resolve);
}
