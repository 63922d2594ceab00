/** The undo log behind every version type. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.arrays.versions;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
