/**
 * The balanced trees with small nodes, and the algorithms that they share by way of {@code join}. Not API.
 *
 * <p>The empty tree is null. A set's item is its key; a map's item is a {@code Map.Entry}, so a set's nodes have no
 * field for a value.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.jointree;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
