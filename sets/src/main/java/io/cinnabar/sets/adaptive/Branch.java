package io.cinnabar.sets.adaptive;

import org.jspecify.annotations.Nullable;

/**
 * A node with a child for each sixteenth of its region.
 *
 * @param count the number of members
 * @param keys the sum of the children's {@link Nodes#keys}, which tells when one leaf could hold them all
 */
@SuppressWarnings("ArrayRecordComponent") // Nodes are never compared, and the array never changes.
record Branch(@Nullable Object[] children, long count, int keys) {
    static Branch of(@Nullable Object[] children, int shift) {
        long count = 0;
        int keys = 0;
        for (Object child : children) {
            count += Nodes.count(child, shift - Region.BITS);
            keys += Nodes.keys(child);
        }
        return new Branch(children, count, keys);
    }
}
