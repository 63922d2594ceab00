/** The bits of a bitmap, and their text. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.arrays.bits;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
