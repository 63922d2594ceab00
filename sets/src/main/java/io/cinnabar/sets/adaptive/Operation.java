package io.cinnabar.sets.adaptive;

import io.cinnabar.core.nodes.Merge;

/** The four operations that the engine performs. A reverse difference is a difference of the swapped sides. */
enum Operation {
    UNION(Merge.UNION),
    INTERSECTION(Merge.INTERSECTION),
    DIFFERENCE(Merge.DIFFERENCE),
    SYMMETRIC_DIFFERENCE(Merge.SYMMETRIC_DIFFERENCE);

    final boolean keepsLeft;
    final boolean keepsBoth;
    final boolean keepsRight;

    /** The rules of a {@link Sweep} over two arrays of keys, and over two of edges. */
    final int onKeys;

    final int onEdges;

    Operation(Merge merge) {
        keepsLeft = merge.keepsLeft();
        keepsBoth = merge.keepsBoth();
        keepsRight = merge.keepsRight();
        onKeys = Sweep.ruleForKeys(merge);
        onEdges = Sweep.ruleForEdges(merge);
    }

    /** Returns the operation for a merge, which is to be given swapped sides if it keeps only the right one. */
    static Operation of(Merge merge) {
        if (merge.keepsBoth()) {
            return merge.keepsLeft() ? UNION : INTERSECTION;
        }
        return merge.keepsLeft() && merge.keepsRight() ? SYMMETRIC_DIFFERENCE : DIFFERENCE;
    }

    /** Returns whether a result of the left side's size must be the left side. */
    boolean changesOneWay() {
        return this != SYMMETRIC_DIFFERENCE;
    }
}
