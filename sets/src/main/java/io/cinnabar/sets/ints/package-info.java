/**
 * What the int sets have in common: two ways to read a set in ascending order, by runs and by words, and a buffer for
 * each. Every representation can be read both ways, so any two meet without going member by member.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.sets.ints;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
