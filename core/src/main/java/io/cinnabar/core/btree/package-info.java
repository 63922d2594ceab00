/**
 * The counted B+ tree under the default sorted containers. Not API.
 *
 * <p>A node is a {@code Branch} or a leaf, which is a bare {@code Object[]} of entries in ascending order. An entry is
 * one slot in a set and two in a map; its value is its last slot, so a set's value is its key. The empty tree is the
 * empty leaf. All leaves are at one depth, and every node but the root is at least half full.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.btree;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
