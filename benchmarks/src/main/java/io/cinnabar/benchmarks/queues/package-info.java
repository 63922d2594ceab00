/** The queue cluster's operations, and an adapter for each library. */
@CheckReturnValue
@NullMarked
package io.cinnabar.benchmarks.queues;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
