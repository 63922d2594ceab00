/**
 * The engine of the default int set: a 16-way trie over the ints in signed order, whose leaves adapt to what they hold.
 *
 * <p>A node covers a <em>region</em>: the 2<sup>shift</sup> ints from its base on. It is one of these:
 *
 * <ul>
 *   <li>null, for no member, or {@code Nodes.FULL}, for all;
 *   <li>a sorted array of keys, or a {@code Runs} of them, at any level where that is short enough to copy;
 *   <li>a bitmap, in the smallest regions, of 4,096 ints;
 *   <li>otherwise a {@code Branch}.
 * </ul>
 *
 * <p>So a sparse set has few, wide leaves, and a dense one has small bitmaps, of which an update copies one.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.sets.adaptive;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
