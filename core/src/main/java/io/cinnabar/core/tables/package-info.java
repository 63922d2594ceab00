/** The engines in their form for keys with values, behind one interface, for the maps and the bag. */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.tables;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
