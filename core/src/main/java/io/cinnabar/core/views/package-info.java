/** Collections that show part of a container. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.views;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
