/** Where keys come from: generators, a user's file, or a user's class. */
@CheckReturnValue
@NullMarked
package io.cinnabar.benchmarks.keys;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
