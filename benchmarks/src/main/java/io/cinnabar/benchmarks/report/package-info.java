/** Results, and their forms as a table and as JSON. */
@CheckReturnValue
@NullMarked
package io.cinnabar.benchmarks.report;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
