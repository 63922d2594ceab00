/**
 * The engine of the default int set: a 16-way trie over the ints in signed order, whose leaves adapt to what they hold.
 *
 * <p>A node stands for the members of a <em>region</em>: the 2<sup>shift</sup> ints from its base on. A region of
 * 65,536 is a <em>chunk</em>, a sixteenth of that is a <em>page</em>, and anything larger is <em>wide</em>.
 *
 * <table>
 *   <caption>The forms of a node</caption>
 *   <tr><th>Form<th>Where<th>What
 *   <tr><td>null, {@code Nodes.FULL}<td>anywhere<td>no member, and every member
 *   <tr><td>{@code int[]}, {@code WideRuns}<td>wide regions<td>a few members, or a few runs
 *   <tr><td>{@code char[]}, {@code Runs}<td>chunks, pages<td>the same as <em>keys</em>: the low 16 bits of members
 *   <tr><td>{@code long[]}<td>pages<td>a bitmap
 *   <tr><td>{@code Branch}<td>wide regions, chunks<td>sixteen children, where a leaf would be too long to copy
 * </table>
 *
 * <p>So a small set is one array, a sparse set has few, wide leaves, and a dense one has small bitmaps, of which an
 * update copies one. {@code Forms} and {@code ChunkForms} choose among the forms, within the limits in {@code Region}.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.sets.adaptive;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
