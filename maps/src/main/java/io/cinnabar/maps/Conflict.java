package io.cinnabar.maps;

import java.util.Optional;

/**
 * A key that both sides of a {@linkplain PersistentMap#threeWayMerge three-way merge} changed, each in its own way. No
 * two of its three values are equal; one is empty if that map lacks the key.
 *
 * @param key the key
 * @param base its value in the version from which both sides started
 * @param ours its value in the receiver of the merge
 * @param theirs its value on the other side
 * @param <K> the type of the key
 * @param <V> the type of the values
 */
public record Conflict<K, V>(K key, Optional<V> base, Optional<V> ours, Optional<V> theirs) {}
