/** What a list can do without reading the stretches that it repeats. */
@CheckReturnValue
@NullMarked
package io.cinnabar.lists.repeats;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
