/** Helpers for Cinnabar's own modules. Not API: anything here may change in any release. */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.internal;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
