package io.cinnabar.maps.buckets;

import io.cinnabar.core.errors.Errors;
import io.cinnabar.maps.MutableHashTable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An entry of a {@link MutableHashTable}, in its bucket's chain. */
public final class Link<K, V> implements Map.Entry<K, V> {
    public final int hash;
    public final K key;
    public V value;

    @Nullable
    public Link<K, V> next;

    public Link(int hash, K key, V value) {
        this.hash = hash;
        this.key = key;
        this.value = value;
    }

    @Override
    public K getKey() {
        return key;
    }

    @Override
    public V getValue() {
        return value;
    }

    @Override
    public V setValue(V replacement) {
        V old = value;
        value = Errors.checkValue(replacement, key);
        return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Map.Entry<?, ?> entry && key.equals(entry.getKey()) && value.equals(entry.getValue());
    }

    @Override
    public int hashCode() {
        return key.hashCode() ^ value.hashCode();
    }

    @Override
    public String toString() {
        return key + "=" + value;
    }
}
