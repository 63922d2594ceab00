/** What walks or shows a map. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.maps.views;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
