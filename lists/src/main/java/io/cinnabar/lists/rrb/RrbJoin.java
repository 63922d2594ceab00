package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Concatenates two trees in O(log n), by zipping the right edge of one to the left edge of the other.
 *
 * <p>The edges may be thin, and the seam must not be. A node of the seam that comes out thin is zipped to a sibling. If
 * it has none, its parent has one child and is thin too, and both are mended on the level above. So the thin nodes that
 * remain under a seam node always form one chain from its top.
 */
public final class RrbJoin {
    private final int bits;

    private RrbJoin(int bits) {
        this.bits = bits;
    }

    /** Joins two trees of one width that are not empty, with up to two leaves' worth of elements between them. */
    public static RrbTree join(RrbTree left, Object[] between, RrbTree right) {
        int bits = left.bits;
        int shift = Math.max(left.shift, right.shift);
        Object a = Branches.lifted(left.root, left.size, left.shift, shift, bits);
        Object b = Branches.lifted(right.root, right.size, right.shift, shift, bits);
        return RrbTree.of(bits, new RrbJoin(bits).zip(a, left.size, between, b, right.size, shift), shift);
    }

    /**
     * Returns the branches that replace two neighbours: two or three that are not thin, or one. {@code between} is null
     * when a chain is being mended, which need go no deeper than the chain does.
     */
    private Row zip(Object a, int aSize, Object @Nullable [] between, Object b, int bSize, int shift) {
        return shift == bits
                ? zipLeaves(a, aSize, between == null ? Slots.NONE : between, b, bSize)
                : zipBranches(a, aSize, between, b, bSize, shift);
    }

    private Row zipLeaves(Object a, int aSize, Object[] between, Object b, int bSize) {
        int kept = Branches.degree(a);
        Object[] loose = between;
        if (loose.length > 0 && loose.length < Branches.minDegree(bits)) {
            loose = Slots.concat((Object[]) Branches.children(a)[--kept], loose);
        }
        return Row.ofLeaves(loose, bits).packedBetween(a, aSize, kept, b, bSize, 0, bits);
    }

    private Row zipBranches(Object a, int aSize, Object @Nullable [] between, Object b, int bSize, int shift) {
        Object[] lefts = Branches.children(a);
        Object[] rights = Branches.children(b);
        int left = lefts.length - 1;
        int right = 1;
        int below = shift - bits;
        int leftSize = Branches.childSize(a, aSize, shift, left);
        int rightSize = Branches.childSize(b, bSize, shift, 0);
        Row seam = between != null || isThin(lefts[left]) || isThin(rights[0])
                ? zip(lefts[left], leftSize, between, rights[0], rightSize, below)
                : new Row(shift, 2).add(lefts[left], leftSize).add(rights[0], rightSize);
        while (seam.count() == 1 && isThin(seam.first()) && (left > 0 || right < rights.length)) {
            if (left > 0) {
                left--;
                seam = zip(
                        lefts[left], Branches.childSize(a, aSize, shift, left), null, seam.first(), seam.size(), below);
            } else {
                seam = zip(
                        seam.first(),
                        seam.size(),
                        null,
                        rights[right],
                        Branches.childSize(b, bSize, shift, right),
                        below);
                right++;
            }
        }
        return seam.packedBetween(a, aSize, left, b, bSize, right, bits);
    }

    private boolean isThin(Object branch) {
        return Branches.degree(branch) < Branches.minDegree(bits);
    }
}
