/** Checks and searches of the cells of arrays and grids. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.arrays.cells;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
