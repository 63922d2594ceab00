/** Read-only views that the sets, the bag and the maps share. */
@CheckReturnValue
@NullMarked
package io.cinnabar.sets.views;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
