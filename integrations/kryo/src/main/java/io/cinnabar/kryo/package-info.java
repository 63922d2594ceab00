/** Kryo serializers for Cinnabar's containers. See {@link io.cinnabar.kryo.CinnabarKryo}. */
@CheckReturnValue
@NullMarked
package io.cinnabar.kryo;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
