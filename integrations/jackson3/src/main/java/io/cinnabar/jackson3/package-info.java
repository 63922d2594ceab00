/** JSON for Cinnabar's containers, through Jackson 3. See {@link io.cinnabar.jackson3.CinnabarModule}. */
@CheckReturnValue
@NullMarked
package io.cinnabar.jackson3;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
