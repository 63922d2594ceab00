package io.cinnabar.core.nodes;

/**
 * A tree with its number of entries, from an engine whose nodes keep no count.
 *
 * @param <T> the type of the root
 */
public record Sized<T>(T root, int size) {}
