/** JSON for Cinnabar's containers, through Jackson 2. See {@link io.cinnabar.jackson.CinnabarModule}. */
@CheckReturnValue
@NullMarked
package io.cinnabar.jackson;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
