package io.cinnabar.core;

import org.jspecify.annotations.Nullable;

/**
 * A result with the accumulator that was threaded through its making: what {@code mapFold} and each of its steps
 * return.
 *
 * @param result the mapped element, or the mapped collection
 * @param accumulator the accumulator afterwards
 * @param <R> the type of the result
 * @param <A> the type of the accumulator
 */
public record Folded<R, A extends @Nullable Object>(R result, A accumulator) {}
