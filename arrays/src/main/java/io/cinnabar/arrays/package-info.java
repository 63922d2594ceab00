/** Arrays, grids and bitmaps, both persistent and mutable. Start with {@link io.cinnabar.arrays.PersistentArray}. */
@CheckReturnValue
@NullMarked
package io.cinnabar.arrays;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
