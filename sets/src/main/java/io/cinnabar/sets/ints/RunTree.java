package io.cinnabar.sets.ints;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.nodes.Merge;
import org.jspecify.annotations.Nullable;

/** A node of an AVL tree of runs, no two of which touch, and the algorithms on such trees. The empty tree is null. */
public final class RunTree {
    final @Nullable RunTree left;
    final int first;
    final int last;
    final @Nullable RunTree right;
    final int height;
    final long count;

    private record Thirds(
            @Nullable RunTree below,
            @Nullable RunTree inside,
            @Nullable RunTree above) {}

    RunTree(@Nullable RunTree left, int first, int last, @Nullable RunTree right) {
        this.left = left;
        this.first = first;
        this.last = last;
        this.right = right;
        this.height = Math.max(height(left), height(right)) + 1;
        this.count = count(left) + last - first + 1 + count(right);
    }

    /** O(1). Returns the number of members. */
    public static long count(@Nullable RunTree tree) {
        return tree == null ? 0 : tree.count;
    }

    /** O(runs). Returns the tree of the runs from {@code from} up to {@code to}. */
    public static @Nullable RunTree load(RunBuffer runs, int from, int to) {
        int middle = (from + to) >>> 1;
        return from == to
                ? null
                : new RunTree(
                        load(runs, from, middle), runs.first(middle), runs.last(middle), load(runs, middle + 1, to));
    }

    /** O(log runs). */
    public static boolean contains(@Nullable RunTree tree, int value) {
        RunTree node = tree;
        while (node != null && (value < node.first || value > node.last)) {
            node = value < node.first ? node.left : node.right;
        }
        return node != null;
    }

    /** O(log runs). Returns the number of members below a value. */
    public static long rank(@Nullable RunTree tree, int value) {
        long rank = 0;
        for (RunTree node = tree; node != null; node = value <= node.first ? node.left : node.right) {
            if (value > node.first) {
                rank += count(node.left) + Math.min(node.last + 1L, value) - node.first;
            }
        }
        return rank;
    }

    /** O(log runs). Returns the member of a rank that is in bounds. */
    public static int select(RunTree tree, long rank) {
        long own = rank - count(tree.left);
        long beyond = rank - (tree.count - count(tree.right));
        if (own < 0 || beyond >= 0) {
            return own < 0 ? select(requireNonNull(tree.left), rank) : select(requireNonNull(tree.right), beyond);
        }
        return (int) (tree.first + own);
    }

    /** Splits the right tree round each run of the left, and joins the results. Shared subtrees are not entered. */
    public static @Nullable RunTree merge(@Nullable RunTree a, @Nullable RunTree b, Merge merge) {
        if (a == null || b == null || a == b) {
            return merge.rest(a, b);
        }
        Thirds parts = carve(b, a.first, a.last);
        RunTree left = merge(a.left, parts.below(), merge);
        RunTree right = merge(a.right, parts.above(), merge);
        RunTree inside = parts.inside();
        boolean staysWhole = inside == null
                ? merge.keepsLeft()
                : merge.keepsBoth() && (merge.keepsLeft() || inside.count == a.last + 1L - a.first);
        if (staysWhole) {
            return left == a.left && right == a.right ? a : glue(left, a.first, a.last, right);
        }
        RunTree kept = merge.keepsBoth() ? inside : merge.keepsLeft() ? gaps(inside, a.first, a.last) : null;
        return concat(concat(left, kept), right);
    }

    /** O(1) a run on average, and O(log runs) a skip. */
    public static RunCursor cursor(@Nullable RunTree tree) {
        return new RunCursor() {
            /** The nodes whose own runs and right subtrees are still to come, the next one last. */
            private final RunTree[] pending = new RunTree[height(tree)];

            private int depth;
            private @Nullable RunTree unseen = tree;

            @Override
            protected boolean find(int from) {
                while (depth > 0 && pending[depth - 1].last < from) {
                    unseen = pending[--depth].right;
                }
                for (RunTree node = unseen; node != null; node = node.last < from ? node.right : node.left) {
                    if (node.last >= from) {
                        pending[depth++] = node;
                    }
                }
                unseen = null;
                return depth > 0 && found(pending[depth - 1].first, pending[depth - 1].last);
            }
        };
    }

    /**
     * Divides a tree round a range, and with it any run that lies across an end. A subtree that is wholly on one side
     * comes out as the same object, which lets a merge see what two versions share.
     */
    private static Thirds carve(@Nullable RunTree tree, int first, int last) {
        if (tree == null) {
            return new Thirds(null, null, null);
        }
        if (last < tree.first) {
            Thirds parts = carve(tree.left, first, last);
            RunTree above = parts.above() == tree.left ? tree : join(parts.above(), tree.first, tree.last, tree.right);
            return new Thirds(parts.below(), parts.inside(), above);
        }
        if (first > tree.last) {
            Thirds parts = carve(tree.right, first, last);
            RunTree below = parts.below() == tree.right ? tree : join(tree.left, tree.first, tree.last, parts.below());
            return new Thirds(below, parts.inside(), parts.above());
        }
        Thirds low = first < tree.first
                ? carve(tree.left, first, last)
                : new Thirds(
                        first == tree.first ? tree.left : join(tree.left, tree.first, first - 1, null), null, null);
        Thirds high = last > tree.last
                ? carve(tree.right, first, last)
                : new Thirds(null, null, last == tree.last ? tree.right : join(null, last + 1, tree.last, tree.right));
        RunTree inside = join(low.inside(), Math.max(first, tree.first), Math.min(last, tree.last), high.inside());
        return new Thirds(low.below(), inside, high.above());
    }

    /** Returns the members from {@code first} to {@code last} that a tree within those bounds lacks. */
    private static @Nullable RunTree gaps(@Nullable RunTree tree, long first, long last) {
        if (tree == null) {
            return first > last ? null : new RunTree(null, (int) first, (int) last, null);
        }
        return concat(gaps(tree.left, first, tree.first - 1L), gaps(tree.right, tree.last + 1L, last));
    }

    /** Joins two trees, which may touch. */
    private static @Nullable RunTree concat(@Nullable RunTree left, @Nullable RunTree right) {
        if (left == null || right == null) {
            return left == null ? right : left;
        }
        RunTree start = end(right, true);
        return glue(left, start.first, start.last, withoutEnd(right, true));
    }

    /** Joins two trees and a run between them, which may touch either. */
    private static RunTree glue(@Nullable RunTree left, int first, int last, @Nullable RunTree right) {
        if (left != null && end(left, false).last + 1 == first) {
            return glue(withoutEnd(left, false), end(left, false).first, last, right);
        }
        if (right != null && end(right, true).first - 1 == last) {
            return join(left, first, end(right, true).last, withoutEnd(right, true));
        }
        return join(left, first, last, right);
    }

    private static RunTree end(RunTree tree, boolean lowest) {
        RunTree further = lowest ? tree.left : tree.right;
        return further == null ? tree : end(further, lowest);
    }

    private static @Nullable RunTree withoutEnd(RunTree tree, boolean lowest) {
        if (lowest) {
            return tree.left == null
                    ? tree.right
                    : balance(withoutEnd(tree.left, true), tree.first, tree.last, tree.right);
        }
        return tree.right == null
                ? tree.left
                : balance(tree.left, tree.first, tree.last, withoutEnd(tree.right, false));
    }

    /** Joins two trees of any heights and a run that touches neither. */
    private static RunTree join(@Nullable RunTree left, int first, int last, @Nullable RunTree right) {
        if (left != null && left.height > height(right) + 1) {
            return balance(left.left, left.first, left.last, join(left.right, first, last, right));
        }
        if (right != null && right.height > height(left) + 1) {
            return balance(join(left, first, last, right.left), right.first, right.last, right.right);
        }
        return new RunTree(left, first, last, right);
    }

    /** Makes a node of sides whose heights differ by at most 2. */
    private static RunTree balance(@Nullable RunTree left, int first, int last, @Nullable RunTree right) {
        if (left != null && left.height > height(right) + 1) {
            RunTree inner = left.right;
            return inner == null || inner.height <= height(left.left)
                    ? left.withSides(left.left, new RunTree(inner, first, last, right))
                    : inner.withSides(
                            left.withSides(left.left, inner.left), new RunTree(inner.right, first, last, right));
        }
        if (right != null && right.height > height(left) + 1) {
            RunTree inner = right.left;
            return inner == null || inner.height <= height(right.right)
                    ? right.withSides(new RunTree(left, first, last, inner), right.right)
                    : inner.withSides(
                            new RunTree(left, first, last, inner.left), right.withSides(inner.right, right.right));
        }
        return new RunTree(left, first, last, right);
    }

    private RunTree withSides(@Nullable RunTree newLeft, @Nullable RunTree newRight) {
        return new RunTree(newLeft, first, last, newRight);
    }

    static int height(@Nullable RunTree tree) {
        return tree == null ? 0 : tree.height;
    }
}
