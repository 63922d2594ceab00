/** The {@code bench} command line. */
@CheckReturnValue
@NullMarked
package io.cinnabar.benchmarks.cli;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
