package io.cinnabar.core;

/**
 * A sorted collection divided at a pivot, which is in neither part.
 *
 * @param below the elements that are smaller than the pivot
 * @param found whether the collection held the pivot
 * @param above the elements that are greater than the pivot
 * @param <C> the type of the two parts
 */
public record Split<C>(C below, boolean found, C above) {}
