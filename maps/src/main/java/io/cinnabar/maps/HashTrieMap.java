package io.cinnabar.maps;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.hashtrie.HashTrie;
import io.cinnabar.core.hashtrie.TrieNode;
import io.cinnabar.core.hashtrie.TrieUpdate;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.MapEngine;
import io.cinnabar.core.tables.TrieEngine;
import java.io.Serial;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A hash trie, and the default {@link PersistentMap}. Pick it unless you need the keys in order.
 *
 * <p>Lookups and updates are O(log n) to the base 32, for every version. Operations on two tries work node against
 * node. The order of iteration follows the hashes.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class HashTrieMap<K, V> extends AbstractPersistentMap<K, V, HashTrieMap<K, V>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final HashTrieMap<?, ?> EMPTY = new HashTrieMap<>(TrieEngine.PLAIN);

    private HashTrieMap(MapEngine engine) {
        super(engine, engine.empty(), 0);
    }

    private HashTrieMap(MapEngine engine, Object root, int size) {
        super(engine, root, size);
    }

    /** O(1). Returns the empty map. */
    @SuppressWarnings("unchecked")
    public static <K, V> HashTrieMap<K, V> empty() {
        return (HashTrieMap<K, V>) EMPTY;
    }

    /** O(1). Returns the empty map that tells keys apart by an equivalence. */
    public static <K, V> HashTrieMap<K, V> empty(Equivalence<? super K> equivalence) {
        return new HashTrieMap<>(TrieEngine.of(equivalence));
    }

    /** O(1). Returns the map of one entry. */
    public static <K, V> HashTrieMap<K, V> of(K key, V value) {
        return HashTrieMap.<K, V>empty().withNew(key, value);
    }

    /** O(1). Returns the map of two entries. A repeated key is an error. */
    public static <K, V> HashTrieMap<K, V> of(K k1, V v1, K k2, V v2) {
        return HashTrieMap.<K, V>empty().withNew(k1, v1).withNew(k2, v2);
    }

    /** O(1). Returns the map of three entries. A repeated key is an error. */
    public static <K, V> HashTrieMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3) {
        return HashTrieMap.<K, V>empty().withNew(k1, v1).withNew(k2, v2).withNew(k3, v3);
    }

    /** O(1). Returns the map of four entries. A repeated key is an error. */
    public static <K, V> HashTrieMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
        return HashTrieMap.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4);
    }

    /** O(1). Returns the map of five entries. A repeated key is an error. */
    public static <K, V> HashTrieMap<K, V> of(K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
        return HashTrieMap.<K, V>empty()
                .withNew(k1, v1)
                .withNew(k2, v2)
                .withNew(k3, v3)
                .withNew(k4, v4)
                .withNew(k5, v5);
    }

    /** O(n). Returns the entries of a map. */
    public static <K, V> HashTrieMap<K, V> copyOf(Map<? extends K, ? extends V> entries) {
        return HashTrieMap.<K, V>empty().withAll(entries);
    }

    /** O(1). Returns an empty builder. */
    public static <K, V> MapBuilder<K, V, HashTrieMap<K, V>> builder() {
        return new BufferedMapBuilder<>(HashTrieMap.<K, V>empty());
    }

    /** O(1). Returns a collector. A repeated key is an {@link IllegalArgumentException} that names both values. */
    public static <T, K, V> Collector<T, ?, HashTrieMap<K, V>> toHashTrieMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return MapCollectors.distinct(HashTrieMap.<K, V>empty(), key, value);
    }

    /** O(1). Returns a collector which combines the values of a repeated key. */
    public static <T, K, V> Collector<T, ?, HashTrieMap<K, V>> toHashTrieMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value, BinaryOperator<V> combine) {
        return MapCollectors.combining(HashTrieMap.<K, V>empty(), key, value, combine);
    }

    /** O(n). Returns the entries of a map, as a map that tells keys apart by an equivalence. */
    public static <K, V> HashTrieMap<K, V> copyOf(
            Equivalence<? super K> equivalence, Map<? extends K, ? extends V> entries) {
        return HashTrieMap.<K, V>empty(equivalence).withAll(entries);
    }

    /** O(1). Returns an empty builder of a map that tells keys apart by an equivalence. */
    public static <K, V> MapBuilder<K, V, HashTrieMap<K, V>> builder(Equivalence<? super K> equivalence) {
        return new BufferedMapBuilder<>(HashTrieMap.<K, V>empty(equivalence));
    }

    /**
     * O(1). Returns a collector into a map that tells keys apart by an equivalence, which combines the values of a
     * repeated key.
     */
    public static <T, K, V> Collector<T, ?, HashTrieMap<K, V>> toHashTrieMap(
            Equivalence<? super K> equivalence,
            Function<? super T, ? extends K> key,
            Function<? super T, ? extends V> value,
            BinaryOperator<V> combine) {
        return MapCollectors.combining(HashTrieMap.<K, V>empty(equivalence), key, value, combine);
    }

    /** O(1). Returns what tells keys apart, or null if that is {@code equals}. */
    @SuppressWarnings("unchecked")
    public @Nullable Equivalence<? super K> equivalence() {
        return (Equivalence<? super K>) engine.rule();
    }

    @Override
    public <R> HashTrieMap<K, R> mapValues(Function<? super V, ? extends R> function) {
        return (HashTrieMap<K, R>) super.<R>mapValues(function);
    }

    @Override
    public <R> HashTrieMap<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function) {
        return (HashTrieMap<K, R>) super.<R>mapValuesWithKey(function);
    }

    @Override
    HashTrieMap<K, V> make(Object newRoot, int newSize) {
        return new HashTrieMap<>(engine, newRoot, newSize);
    }

    @Override
    HashTrieMap<K, V> store(K key, V value) {
        HashTrie trie = ((TrieEngine) engine).trie();
        TrieNode node = (TrieNode) root;
        int hash = trie.spread(key);
        if (node.hasRoomFor(hash)) {
            return make(node.withPair(hash, key, value), Errors.checkSize(size() + 1L));
        }
        Update update = new Update(value);
        return after(update, TrieUpdate.put(trie, node, key, hash, 0, update));
    }

    @Override
    MapRepresentation representation() {
        return MapRepresentation.HASH_TRIE;
    }
}
