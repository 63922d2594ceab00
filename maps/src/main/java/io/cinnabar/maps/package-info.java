/**
 * Persistent maps, multimaps, bimaps, graphs and spatial indexes. Start with {@link io.cinnabar.maps.PersistentMap}.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.maps;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
