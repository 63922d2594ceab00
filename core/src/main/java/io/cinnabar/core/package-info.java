/** The interfaces and result records that Cinnabar's clusters share. */
@CheckReturnValue
@NullMarked
package io.cinnabar.core;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
