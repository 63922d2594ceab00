/** Searches of a directed graph. Not API. */
@CheckReturnValue
@NullMarked
package io.cinnabar.maps.graph;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
