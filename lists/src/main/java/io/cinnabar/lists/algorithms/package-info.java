/** Algorithms on sequences that do not depend on a representation. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.lists.algorithms;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
