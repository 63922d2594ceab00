package io.cinnabar.sets.adaptive;

import org.jspecify.annotations.Nullable;

/**
 * A node with a child for each sixteenth of a region. That is the smallest region that holds its members and suits its
 * children, and may be less than the one that it stands for: levels that would only lead to it are left out.
 *
 * @param mask a bit for each child that is not null
 * @param count the number of members
 * @param weight the sum of the children's {@link Nodes#weight}, which tells when one leaf could hold them all
 */
@SuppressWarnings("ArrayRecordComponent") // Nodes are never compared, and the array never changes.
record Branch(@Nullable Object[] children, int base, int shift, int mask, long count, int weight) {
    /** Takes over the array. Children outside the mask of candidates are null. */
    static Branch of(@Nullable Object[] children, int candidates, int base, int shift) {
        int mask = 0;
        long count = 0;
        int weight = 0;
        for (int rest = candidates; rest != 0; rest &= rest - 1) {
            Object child = children[Integer.numberOfTrailingZeros(rest)];
            if (child != null) {
                mask |= rest & -rest;
                count += Nodes.count(child, shift - Region.BITS);
                weight += Nodes.weight(child);
            }
        }
        return new Branch(children, base, shift, mask, count, weight);
    }

    /** Returns the branch over one node, in which a value lies. */
    static Branch over(Object child, int value, int shift) {
        int base = Region.base(value, shift);
        int at = Region.child(value, base, shift);
        @Nullable Object[] children = new Object[Region.WIDTH];
        children[at] = child;
        return of(children, 1 << at, base, shift);
    }

    /** Returns which child holds a value, or at least {@link Region#WIDTH} if none could. */
    int indexOf(int value) {
        return Region.child(value, base, shift);
    }

    int childBase(int child) {
        return Region.childBase(base, shift, child);
    }

    int childShift() {
        return shift - Region.BITS;
    }

    @Nullable
    Object[] copyOfChildren() {
        @Nullable Object[] copy = new Object[Region.WIDTH];
        System.arraycopy(children, 0, copy, 0, Region.WIDTH);
        return copy;
    }
}
