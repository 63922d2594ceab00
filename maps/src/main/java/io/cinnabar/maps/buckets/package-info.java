/** The buckets of the two hash tables. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.maps.buckets;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
