package io.cinnabar.maps;

/**
 * One difference between two maps, as {@link PersistentMap#diff} reports it.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public sealed interface Change<K, V> {
    /** Returns the key at which the maps differ. */
    K key();

    /** An entry that only the later map has. */
    record Added<K, V>(K key, V value) implements Change<K, V> {}

    /** An entry that only the earlier map has. */
    record Removed<K, V>(K key, V value) implements Change<K, V> {}

    /** A key whose two values are not equal. */
    record Updated<K, V>(K key, V before, V after) implements Change<K, V> {}
}
