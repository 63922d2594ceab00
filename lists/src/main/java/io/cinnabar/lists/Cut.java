package io.cinnabar.lists;

/**
 * A list divided at one position.
 *
 * @param front the elements before it
 * @param back the elements from it on
 * @param <C> the type of the two parts
 */
public record Cut<C>(C front, C back) {}
