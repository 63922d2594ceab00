/** The list of everything that can be measured. */
@CheckReturnValue
@NullMarked
package io.cinnabar.benchmarks;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
