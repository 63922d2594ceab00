/** Measures cells, each in a JVM of its own. */
@CheckReturnValue
@NullMarked
package io.cinnabar.benchmarks.run;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
