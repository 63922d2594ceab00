package io.cinnabar.sets.adaptive;

import org.jspecify.annotations.Nullable;

/** Visits the leaves of a set in order. It remembers only the lowest branch, and finds the next from the root. */
final class Leaves {
    private final @Nullable Object root;
    private @Nullable Branch parent;

    /** The current leaf, and the first value of its region. */
    Object leaf = Nodes.FULL;

    int base;

    /** The value after the leaf's region. Before the first leaf it is the least int. */
    long end = Integer.MIN_VALUE;

    Leaves(@Nullable Object root) {
        this.root = root;
    }

    /** Moves to the next leaf, or at the start to the first, or returns false. */
    boolean next() {
        return seek(end);
    }

    /** Moves to the first leaf whose region ends at or after a value that is past this leaf's, or returns false. */
    boolean seek(long from) {
        if (from > Integer.MAX_VALUE) {
            return false;
        }
        Branch near = parent;
        return (near != null && seekUnder(near, (int) from)) || enter(root, Integer.MIN_VALUE, Region.TOP, (int) from);
    }

    private boolean seekUnder(Branch branch, int from) {
        int first = from < branch.base() ? 0 : Math.min(branch.indexOf(from), Region.WIDTH);
        for (int rest = branch.mask() & -1 << first; rest != 0; rest &= rest - 1) {
            int at = Integer.numberOfTrailingZeros(rest);
            parent = branch;
            if (enter(branch.children()[at], branch.childBase(at), branch.childShift(), from)) {
                return true;
            }
        }
        return false;
    }

    private boolean enter(@Nullable Object node, int nodeBase, int shift, int from) {
        if (node instanceof Branch branch) {
            return seekUnder(branch, from);
        } else if (node == null) {
            return false;
        }
        leaf = node;
        base = nodeBase;
        end = nodeBase + (1L << shift);
        return true;
    }
}
