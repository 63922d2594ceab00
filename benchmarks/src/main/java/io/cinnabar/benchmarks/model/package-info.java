/** What is measured: clusters, their subjects and operations, and the keys that they run on. */
@CheckReturnValue
@NullMarked
package io.cinnabar.benchmarks.model;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
