/**
 * A relaxed radix tree: a sequence of leaves, under branches that are bare arrays wherever an index's digits suffice to
 * find the way, and that carry a table of sizes wherever they do not.
 *
 * <p>A node's <em>shift</em> is the binary logarithm of the most elements that one of its children can hold; a leaf's
 * is 0. A node that is less than a quarter full is <em>thin</em>. Only branches on the left or the right edge may be.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.lists.rrb;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
