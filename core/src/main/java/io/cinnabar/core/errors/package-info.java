/** The errors that every cluster reports in the same words. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.errors;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
