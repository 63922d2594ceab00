package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Map;

/**
 * Collects values under keys, and loads them in bulk. It is for one thread, and may be used again after {@link #build}.
 *
 * <p>Do not implement this interface: it will gain methods.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 * @param <M> the type of the multimap
 */
public interface MultiMapBuilder<K, V, M> {
    /**
     * O(1), amortised, or O(log n) for keys in an order. Adds a value after a key's others, and returns this builder.
     */
    @CanIgnoreReturnValue
    MultiMapBuilder<K, V, M> put(K key, V value);

    /** One {@link #put} each. Adds some values of a key, and returns this builder. */
    @CanIgnoreReturnValue
    MultiMapBuilder<K, V, M> putAll(K key, Iterable<? extends V> values);

    /** One {@link #put} each. Adds the values of each key of a map, and returns this builder. */
    @CanIgnoreReturnValue
    default MultiMapBuilder<K, V, M> putAll(Map<? extends K, ? extends Iterable<? extends V>> groups) {
        requireNonNull(groups, "groups").forEach(this::putAll);
        return this;
    }

    /** One {@link #put} each. Adds some entries, and returns this builder. */
    @CanIgnoreReturnValue
    default MultiMapBuilder<K, V, M> putEntries(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        requireNonNull(entries, "entries").forEach(entry -> put(entry.getKey(), entry.getValue()));
        return this;
    }

    /** O(total), or O(total · log total) for sorted values. Returns the multimap of all the values so far. */
    M build();
}
