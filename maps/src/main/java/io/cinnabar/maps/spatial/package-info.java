/** The engine of the R-tree. */
@CheckReturnValue
@NullMarked
package io.cinnabar.maps.spatial;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
