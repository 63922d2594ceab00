/**
 * The hash trie (CHAMP) under the default hashed containers. Not API.
 *
 * <p>Each level branches on five bits of the spread hash, lowest first. An entry is one slot in a set and two in a map;
 * its value is its last slot, so a set's value is its key. An entry sits at the first level where no other key shares
 * its bits, so the shape follows from the keys alone. Keys that share all 32 bits meet in a collision node, which
 * likewise sits at the first level where no other key shares its bits.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.hashtrie;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
