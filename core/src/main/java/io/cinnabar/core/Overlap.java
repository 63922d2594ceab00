package io.cinnabar.core;

/**
 * The three regions of two overlapping collections.
 *
 * @param onlyLeft the elements of the receiver that the argument lacks
 * @param both the elements of the receiver that the argument has too
 * @param onlyRight the elements of the argument that the receiver lacks
 * @param <C> the type of the three parts
 */
public record Overlap<C>(C onlyLeft, C both, C onlyRight) {}
