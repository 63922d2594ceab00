/** Applies and reconciles the changes between versions of a map. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.maps.changes;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
