package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.errors.Limits;
import io.cinnabar.lists.ConsList;
import java.io.Serial;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collector;

/**
 * A map from keys to lists of values: Mercury's {@code multi_map}. Pick it to group values under keys as they come. If
 * the types should show that a key has at least one value, take a {@link OneOrMoreMap}.
 *
 * <p>{@code with} puts a value in front of the key's others. The keys are hashed by default, and sorted on request.
 * {@link AbstractMultiMap} has the operations and their costs.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class MultiMap<K, V> extends AbstractMultiMap<K, V, ConsList<V>, MultiMap<K, V>> {
    @Serial
    private static final long serialVersionUID = 1;

    MultiMap(PersistentMap<K, ConsList<V>> lists, long total) {
        super(lists, total);
    }

    /** O(1). Returns the empty multimap, with hashed keys. */
    public static <K, V> MultiMap<K, V> empty() {
        return new MultiMap<K, V>(PersistentMap.empty(), 0);
    }

    /** O(1). Returns the empty multimap whose keys are in an order. */
    public static <K, V> MultiMap<K, V> empty(Comparator<? super K> order) {
        return new MultiMap<K, V>(PersistentSortedMap.empty(order), 0);
    }

    /** O(1). Returns the multimap of one value. */
    public static <K, V> MultiMap<K, V> of(K key, V value) {
        return MultiMap.<K, V>empty().with(key, value);
    }

    /**
     * O(total). Returns the multimap in which each key has its values in the same order. A key without values is left
     * out.
     */
    public static <K, V> MultiMap<K, V> copyOf(Map<? extends K, ? extends Iterable<? extends V>> lists) {
        return BufferedMultiMapBuilder.copy(MultiMap::<K, V>builder, lists);
    }

    /** O(total). Returns the multimap of some entries. Each key's values keep their order. */
    public static <K, V> MultiMap<K, V> copyOfEntries(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        return Limits.makeFrom(
                requireNonNull(entries, "entries"),
                Limits.BOXED_BYTES,
                () -> MultiMap.<K, V>builder().putEntries(entries).build());
    }

    /** O(1). Returns an empty builder, with hashed keys. Each key's values keep the order in which they are put. */
    public static <K, V> MultiMapBuilder<K, V, MultiMap<K, V>> builder() {
        return MultiMap.<K, V>empty().newBuilder();
    }

    /** O(1). Like {@link #builder()}, for keys in an order. */
    public static <K, V> MultiMapBuilder<K, V, MultiMap<K, V>> builder(Comparator<? super K> order) {
        return MultiMap.<K, V>empty(order).newBuilder();
    }

    /** O(1). Returns a collector. Each key's values keep their order in the stream. */
    public static <T, K, V> Collector<T, ?, MultiMap<K, V>> toMultiMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return MultiMap.<K, V>empty().newCollector(key, value);
    }

    /** O(total). Returns the same keys with a function's results for their values. */
    public <R> MultiMap<K, R> mapValues(Function<? super V, ? extends R> function) {
        return new MultiMap<>(asMap().mapValues(values -> values.<R>map(function)), totalCount());
    }

    @Override
    MultiMap<K, V> make(PersistentMap<K, ConsList<V>> lists, long total) {
        return new MultiMap<>(lists, total);
    }

    @Override
    ConsList<V> groupOf(Iterable<? extends V> values) {
        return ConsList.copyOf(values);
    }
}
