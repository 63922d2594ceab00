package io.cinnabar.core.btree;

import io.cinnabar.core.nodes.Merge;
import org.jspecify.annotations.Nullable;

/**
 * Set algebra on two trees of one form. It walks both from the left, and opens a subtree only where the other side
 * overlaps it with a different one. So shared subtrees and ranges that lie apart cost nothing, m keys against n cost
 * O(m log(n / m + 1)), and keys that interleave are merged leaf against leaf.
 */
public final class BTreeMerge {
    /** Reading ahead gains 60% on 100,000 strings and 20% on as many integers, and loses 13% on 1,000 integers. */
    private static final int COLD_SIZE = 10_000;

    private final BTree tree;
    private final Merge merge;
    private final Cursor left;
    private final Cursor right;
    private final boolean isCold;

    /** Null if the only question is whether the result has an entry. */
    private final @Nullable Assembler out;

    private final LeafMerge leaves;

    /** Keeps the JIT from dropping the reads of {@link #warm}. */
    @SuppressWarnings("unused")
    private int warmth;

    private boolean foundAny;
    private boolean differsFromLeft;

    private BTreeMerge(BTree tree, Object left, Object right, Merge merge, @Nullable Assembler out) {
        this.tree = tree;
        this.merge = merge;
        this.left = new Cursor(left);
        this.right = new Cursor(right);
        this.out = out;
        this.leaves = new LeafMerge(tree, merge);
        this.isCold = Math.min(tree.size(left), tree.size(right)) > COLD_SIZE;
    }

    /** Returns the result, which is {@code left} itself if it has the same entries. */
    public static Object merge(BTree tree, Object left, Object right, Merge merge) {
        if (left instanceof Object[] a && right instanceof Object[] b && a != b) {
            return LeafMerge.whole(tree, a, b, merge);
        }
        if (ScatteredMerge.suits(tree, left, right, merge)) {
            return ScatteredMerge.merge(tree, left, right, merge);
        }
        Assembler out = new Assembler(tree);
        BTreeMerge walk = new BTreeMerge(tree, left, right, merge, out);
        walk.run();
        return walk.differsFromLeft ? out.finish() : left;
    }

    /** Returns whether the result would have an entry, and stops at the first. */
    public static boolean yieldsAny(BTree tree, Object left, Object right, Merge merge) {
        BTreeMerge walk = new BTreeMerge(tree, left, right, merge, null);
        walk.run();
        return walk.foundAny;
    }

    private void run() {
        while (!left.isDone() && !right.isDone() && !isAnswered()) {
            if (left.node == right.node && left.offset == right.offset && merge.skipsShared()) {
                differsFromLeft |= !merge.keepsBoth();
                pass(left, merge.keepsBoth());
                right.step(1);
            } else if (precedes(left, right)) {
                passLeft(left.siblingsBelow(tree.order(), right.firstKey()));
            } else if (precedes(right, left)) {
                passRight(right.siblingsBelow(tree.order(), left.firstKey()));
            } else if (left.height == 0 && right.height == 0) {
                mergeLeaves();
            } else {
                (left.height >= right.height ? left : right).descend(0);
            }
        }
        while (!left.isDone() && !isAnswered()) {
            passLeft(1);
        }
        while (!right.isDone() && !isAnswered()) {
            passRight(1);
        }
    }

    private boolean isAnswered() {
        return out == null && foundAny;
    }

    private boolean precedes(Cursor first, Cursor second) {
        return tree.order().compare(tree.lastKey(first.node), second.firstKey()) < 0;
    }

    private void passLeft(int nodes) {
        differsFromLeft |= !merge.keepsLeft();
        for (int i = 0; i < nodes; i++) {
            pass(left, merge.keepsLeft());
        }
    }

    private void passRight(int nodes) {
        differsFromLeft |= merge.keepsRight();
        for (int i = 0; i < nodes; i++) {
            pass(right, merge.keepsRight());
        }
    }

    /** Steps over what is left of a cursor's node, and adds it to the result if it is kept. */
    private void pass(Cursor cursor, boolean keep) {
        foundAny |= keep;
        if (keep && out != null) {
            if (cursor.offset == 0) {
                out.addNode(cursor.node, cursor.height);
            } else {
                Object[] leaf = (Object[]) cursor.node;
                out.addEntries(leaf, cursor.offset, leaf.length);
            }
        }
        cursor.step(1);
    }

    /** Merges the two current leaves until one of them ends. */
    private void mergeLeaves() {
        Object[] a = (Object[]) left.node;
        Object[] b = (Object[]) right.node;
        if (isCold) {
            warmth +=
                    (left.offset == 0 ? warm(a, tree.stride()) : 0) + (right.offset == 0 ? warm(b, tree.stride()) : 0);
        }
        leaves.run(a, left.offset, b, right.offset);
        differsFromLeft |= leaves.differsFromLeft;
        foundAny |= leaves.kept > 0;
        if (out != null) {
            out.addEntries(leaves.merged, 0, leaves.kept);
        }
        moveTo(left, leaves.leftEnd, a.length);
        moveTo(right, leaves.rightEnd, b.length);
    }

    /**
     * Reads a leaf's keys, so that their cache misses overlap. In the merge each would wait for the last comparison.
     */
    private static int warm(Object[] leaf, int stride) {
        int sum = 0;
        for (int at = 0; at < leaf.length; at += stride) {
            sum += leaf[at] instanceof String text ? text.length() : 0;
        }
        return sum;
    }

    private static void moveTo(Cursor cursor, int offset, int end) {
        if (offset == end) {
            cursor.step(1);
        } else {
            cursor.offset = offset;
        }
    }
}
