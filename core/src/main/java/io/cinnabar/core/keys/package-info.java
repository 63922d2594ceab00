/** How keys are ordered and told apart. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.keys;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
