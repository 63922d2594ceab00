package io.cinnabar.maps;

import io.cinnabar.core.errors.Errors;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What every persistent {@link Map} has in common: lookups that need no null check, and mutators that always throw
 * {@link UnsupportedOperationException}. It holds no null, and is safe to share between threads.
 *
 * <p>Do not implement this interface: it will gain methods.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public interface ReadOnlyMap<K, V> extends Map<K, V> {
    /** O(log n). Returns the value of a key, if it has one. */
    default Optional<V> find(K key) {
        return Optional.ofNullable(get(key));
    }

    /**
     * O(log n). Returns the value of a key.
     *
     * @throws NoSuchElementException if the key is absent; the message names it
     */
    default V lookup(K key) {
        V value = get(key);
        if (value == null) {
            throw Errors.absentKey(key);
        }
        return value;
    }

    @Override
    default boolean isEmpty() {
        return size() == 0;
    }

    @Override
    default boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    default @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
        V value = get(key);
        return value != null ? value : fallback;
    }

    /** @deprecated Always throws. Call {@code with}, and keep its result. */
    @Deprecated
    @Override
    default V put(K key, V value) {
        throw Errors.readOnly("put", "with");
    }

    /** @deprecated Always throws. Call {@code withAll}, and keep its result. */
    @Deprecated
    @Override
    default void putAll(Map<? extends K, ? extends V> other) {
        throw Errors.readOnly("putAll", "withAll");
    }

    /** @deprecated Always throws. Call {@code withIfAbsent}, and keep its result. */
    @Deprecated
    @Override
    default V putIfAbsent(K key, V value) {
        throw Errors.readOnly("putIfAbsent", "withIfAbsent");
    }

    /** @deprecated Always throws. Call {@code without}, and keep its result. */
    @Deprecated
    @Override
    default V remove(@Nullable Object key) {
        throw Errors.readOnly("remove", "without");
    }

    /** @deprecated Always throws. Call {@code without}, and keep its result. */
    @Deprecated
    @Override
    default boolean remove(@Nullable Object key, @Nullable Object value) {
        throw Errors.readOnly("remove", "without");
    }

    /** @deprecated Always throws. Call {@code with}, and keep its result. */
    @Deprecated
    @Override
    default V replace(K key, V value) {
        throw Errors.readOnly("replace", "with");
    }

    /** @deprecated Always throws. Call {@code with}, and keep its result. */
    @Deprecated
    @Override
    default boolean replace(K key, V old, V value) {
        throw Errors.readOnly("replace", "with");
    }

    /** @deprecated Always throws. Call {@code mapValues}, and keep its result. */
    @Deprecated
    @Override
    default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        throw Errors.readOnly("replaceAll", "mapValues");
    }

    /** @deprecated Always throws. Call {@code with}, and keep its result. */
    @Deprecated
    @Override
    default V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw Errors.readOnly("compute", "with");
    }

    /** @deprecated Always throws. Call {@code withIfAbsent}, and keep its result. */
    @Deprecated
    @Override
    default V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        throw Errors.readOnly("computeIfAbsent", "withIfAbsent");
    }

    /** @deprecated Always throws. Call {@code with}, and keep its result. */
    @Deprecated
    @Override
    default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        throw Errors.readOnly("computeIfPresent", "with");
    }

    /** @deprecated Always throws. Call {@code withMerged}, and keep its result. */
    @Deprecated
    @Override
    default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> combine) {
        throw Errors.readOnly("merge", "withMerged");
    }

    /** @deprecated Always throws. Call {@code empty}, and keep its result. */
    @Deprecated
    @Override
    default void clear() {
        throw Errors.readOnly("clear", "empty");
    }
}
