/** Recorded data, which {@code bench replay} runs: editing traces and lists of ints. */
@CheckReturnValue
@NullMarked
package io.cinnabar.benchmarks.replay;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
