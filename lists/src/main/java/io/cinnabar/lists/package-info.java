/**
 * Persistent lists. {@link io.cinnabar.lists.PersistentList} gives the default representation, and
 * {@link io.cinnabar.lists.AssociationList} is for lists of pairs.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.lists;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
