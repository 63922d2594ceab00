/** Iterators and spliterators. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.iteration;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
