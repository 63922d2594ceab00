/** The counts of a bag, as a map. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.sets.bags;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
