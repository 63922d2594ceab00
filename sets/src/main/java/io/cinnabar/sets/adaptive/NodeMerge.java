package io.cinnabar.sets.adaptive;

import io.cinnabar.core.nodes.Merge;
import org.jspecify.annotations.Nullable;

/**
 * Set algebra, region against region. A node that only one side has, or that both share, is kept or dropped whole, and
 * so is one that the operation turns out not to change.
 */
public final class NodeMerge {
    /** Runs with at most so many members an edge are looked up in pages as keys: that is cheaper than dividing them. */
    private static final int SHORT_RUNS = 8;

    private NodeMerge() {}

    /** Returns the result, which is {@code left} itself if it has the same members. */
    public static @Nullable Object merge(@Nullable Object left, @Nullable Object right, Merge merge) {
        LeafMerge leaves = new LeafMerge(Operation.of(merge));
        boolean swaps = merge.keepsRight() && !merge.keepsLeft();
        return merge(swaps ? right : left, swaps ? left : right, Integer.MIN_VALUE, Region.TOP, leaves);
    }

    static @Nullable Object merge(@Nullable Object a, @Nullable Object b, int base, int shift, LeafMerge leaves) {
        Operation operation = leaves.operation;
        if (a == b) {
            return operation.keepsBoth ? a : null;
        } else if (a == null || b == null) {
            return a == null ? (operation.keepsRight ? b : null) : operation.keepsLeft ? a : null;
        } else if (a == Nodes.FULL || b == Nodes.FULL) {
            return withFull(a, b, base, shift, leaves);
        } else if (shift > Region.CHUNK && !operation.keepsRight && Nodes.areApart(a, b)) {
            return operation.keepsLeft ? a : null;
        }
        Object result = Pairing.of(a, b, shift).merge(a, b, base, shift, leaves);
        if (result == null || result == a || !operation.changesOneWay()) {
            return result;
        }
        long count = Nodes.count(result, shift);
        return count == Nodes.count(a, shift) ? a : operation.keepsBoth && count == Nodes.count(b, shift) ? b : result;
    }

    /** Merges two branches of one region. It allocates nothing for a result that is empty, or is the left side. */
    static @Nullable Object byChildren(Branch left, Branch right, int shift, LeafMerge leaves) {
        Operation operation = leaves.operation;
        int visited = operation.keepsRight ? right.mask() : left.mask() & right.mask();
        @Nullable Object[] children = null;
        for (int rest = visited; rest != 0; rest &= rest - 1) {
            int at = Integer.numberOfTrailingZeros(rest);
            Object old = left.children()[at];
            Object child = merge(old, right.children()[at], left.childBase(at), left.childShift(), leaves);
            if (child != (operation.keepsLeft ? old : null)) {
                if (children == null) {
                    children = operation.keepsLeft ? left.copyOfChildren() : new Object[Region.WIDTH];
                }
                children[at] = child;
            }
        }
        if (children == null) {
            return operation.keepsLeft ? left : null;
        }
        int candidates = operation.keepsLeft ? left.mask() | visited : visited;
        return Forms.ofBranch(Branch.of(children, candidates, left.base(), left.shift()), shift);
    }

    /** Narrows two wide nodes to the smallest region in which the result can have members, and merges them there. */
    static @Nullable Object aligning(Object a, Object b, int shift, LeafMerge leaves) {
        Operation operation = leaves.operation;
        if (!operation.keepsRight && a instanceof int[] members) {
            return WideMerge.filter(members, b, operation.keepsBoth, shift);
        } else if (!operation.keepsLeft && b instanceof int[] members) {
            return WideMerge.filter(members, a, true, shift);
        } else if (!operation.keepsRight && missesBranch(a, b)) {
            return operation.keepsLeft ? a : null;
        }
        int first = Nodes.lowerBound(a);
        int last = Nodes.upperBound(a);
        if (operation.keepsRight) {
            first = Math.min(first, Nodes.lowerBound(b));
            last = Math.max(last, Nodes.upperBound(b));
        } else if (!operation.keepsLeft) {
            first = Math.max(first, Nodes.lowerBound(b));
            last = Math.min(last, Nodes.upperBound(b));
        }
        int ownShift = Region.shiftOver(first, last);
        int base = Region.base(first, ownShift);
        Object left = Forms.part(a, base, ownShift);
        Object right = Forms.part(b, base, ownShift);
        Object result = ownShift > Region.CHUNK && left == a && right == b
                ? opening(a, b, base, ownShift, leaves)
                : merge(left, right, base, ownShift, leaves);
        return operation.keepsLeft && result == left ? a : Forms.lifted(result, base, ownShift, shift);
    }

    static @Nullable Object runsAndPages(Object a, Object b, int base, LeafMerge leaves) {
        Runs runs = (Runs) (a instanceof Runs ? a : b);
        if (runs.count() > Math.min(Region.CHUNK_KEYS, SHORT_RUNS * runs.edges().length)) {
            return opening(a, b, base, Region.CHUNK, leaves);
        }
        return merge(a == runs ? runs.toKeys() : a, b == runs ? runs.toKeys() : b, base, Region.CHUNK, leaves);
    }

    /** Merges two nodes as branches. A leaf is divided only where that can matter. */
    private static @Nullable Object opening(Object a, Object b, int base, int shift, LeafMerge leaves) {
        Operation operation = leaves.operation;
        Branch left = Forms.opened(a, base, shift, operation.keepsLeft ? Region.ALL : Forms.maskOf(b, shift));
        Branch right = Forms.opened(b, base, shift, operation.keepsRight ? Region.ALL : left.mask());
        Object result = Pairing.of(left, right, shift).merge(left, right, base, shift, leaves);
        return result == left ? a : result;
    }

    /** The sets of an index often have nothing in common, and finding that out allocates nothing. */
    private static boolean missesBranch(Object a, Object b) {
        if (a instanceof Branch branch) {
            return !(b instanceof Branch) && Overlaps.ofWideLeaf(b, branch, 1) == 0;
        }
        return Overlaps.ofWideLeaf(a, (Branch) b, 1) == 0;
    }

    private static @Nullable Object withFull(Object a, Object b, int base, int shift, LeafMerge leaves) {
        Operation operation = leaves.operation;
        if (operation.keepsBoth) {
            return (a == Nodes.FULL) == operation.keepsLeft ? a : b;
        } else if (b == Nodes.FULL && !operation.keepsRight) {
            return null;
        }
        Object all = shift > Region.CHUNK ? WideRuns.covering(base, shift) : Runs.covering(base, shift);
        Object other = a == Nodes.FULL ? b : a;
        return Pairing.of(all, other, shift).merge(all, other, base, shift, leaves);
    }
}
