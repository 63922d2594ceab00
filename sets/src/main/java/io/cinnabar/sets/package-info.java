/**
 * Persistent sets. {@link io.cinnabar.sets.PersistentSet} and {@link io.cinnabar.sets.PersistentSortedSet} give the
 * default representations; {@link io.cinnabar.sets.SetRepresentation} lists them all.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.sets;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
