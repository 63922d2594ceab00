package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Map;

/**
 * Collects entries and loads them in bulk. The last value of a key wins. It is for one thread, and may be used again
 * after {@link #build}.
 *
 * <p>Do not implement this interface: it will gain methods.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 * @param <M> the type of the map
 */
public interface MapBuilder<K, V, M> {
    /** O(1), amortised. Adds an entry, and returns this builder. */
    @CanIgnoreReturnValue
    MapBuilder<K, V, M> put(K key, V value);

    /** O(m). Adds the entries of a map, and returns this builder. */
    @CanIgnoreReturnValue
    default MapBuilder<K, V, M> putAll(Map<? extends K, ? extends V> entries) {
        requireNonNull(entries, "entries").forEach(this::put);
        return this;
    }

    /** O(m). Adds some entries, such as the pairs of an association list, and returns this builder. */
    @CanIgnoreReturnValue
    default MapBuilder<K, V, M> putEntries(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        requireNonNull(entries, "entries").forEach(entry -> put(entry.getKey(), entry.getValue()));
        return this;
    }

    /** O(n), or O(n log n) for a sorted map. Returns the map of all the entries so far. */
    M build();
}
