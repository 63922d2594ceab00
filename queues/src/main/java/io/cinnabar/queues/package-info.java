/**
 * Persistent queues: {@link io.cinnabar.queues.PersistentQueue}, {@link io.cinnabar.queues.PersistentPriorityQueue} and
 * {@link io.cinnabar.queues.PrioritySearchQueue}. Each iterates in the order in which {@code withoutFirst} would give
 * up its elements.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.queues;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
