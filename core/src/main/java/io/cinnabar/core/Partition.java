package io.cinnabar.core;

/**
 * A collection divided by a test.
 *
 * @param matching the elements that pass
 * @param rest the elements that do not
 * @param <C> the type of the two parts
 */
public record Partition<C>(C matching, C rest) {}
