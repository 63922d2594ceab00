/** The int set cluster's operations, and an adapter for each library. */
@CheckReturnValue
@NullMarked
package io.cinnabar.benchmarks.intsets;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
