package io.cinnabar.maps;

import java.util.Optional;

/**
 * A sorted map divided at a key.
 *
 * @param below the entries with smaller keys
 * @param found the key's value, if it has one
 * @param above the entries with greater keys
 * @param <V> the type of the values
 * @param <M> the type of the two parts
 */
public record MapSplit<V, M>(M below, Optional<V> found, M above) {}
