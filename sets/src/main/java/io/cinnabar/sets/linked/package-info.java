/** The algebra of ordered linked lists. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.sets.linked;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
