/**
 * The engine of the sets and maps that keep their keys in the order of insertion. Not API.
 *
 * <p>A root is a {@code Flat} array while it has never held more than 32 keys. Beyond that it is {@code Indexed}: each
 * insertion takes the next number, its stamp. A radix tree holds the items by stamp, and a hash trie leads from a key
 * to its stamp. So a lookup uses only the trie, iteration uses only the tree, and a removal leaves nothing behind in
 * either.
 *
 * <p>A set's item is its key, which is also its value. A map's item is a {@code Stamped} entry, which the trie holds
 * too. Values kept in the tree alone would save 4 bytes a key and make replacing one quicker, but a lookup would wait
 * for one more cache miss.
 */
@CheckReturnValue
@NullMarked
package io.cinnabar.core.insertion;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.NullMarked;
