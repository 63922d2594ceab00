/**
 * Finds the differences between two sequences. {@link io.cinnabar.lists.diff.Differ} chooses among the searches for a
 * diff, and {@link io.cinnabar.lists.diff.CostTable} serves the caller's own costs. Not API.
 *
 * <p>The searches cross a grid, with the earlier sequence along x and the later one along y. Deleting an element is a
 * step in x, inserting one is a step in y, and a run of equal elements is a free <em>slide</em> along a diagonal.
 * Diagonal k holds the points at which x - y = k.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.lists.diff;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
