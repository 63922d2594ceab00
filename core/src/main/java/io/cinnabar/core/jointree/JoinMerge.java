package io.cinnabar.core.jointree;

import io.cinnabar.core.nodes.Merge;
import org.jspecify.annotations.Nullable;

/**
 * Set algebra by splitting the right tree at the root of the left, and joining the results: O(m log(n / m + 1)) for m
 * keys against n. A subtree that both sides share is kept or dropped whole.
 *
 * @param <T> the type of the nodes
 */
public final class JoinMerge<T> {
    /** A tree with its number of items. */
    public record Counted<T>(@Nullable T root, int size) {}

    private final JoinTree<T> trees;
    private final Merge merge;

    // For a result's size without counts in the nodes: see mergeCounting.
    private final boolean countsLeft;
    private final boolean countsRight;
    private int onlyInCounted;
    private int droppedByCombiner;
    private int keptByCombiner;

    private JoinMerge(JoinTree<T> trees, Merge merge, boolean countsLeft, boolean countsRight) {
        this.trees = trees;
        this.merge = merge;
        this.countsLeft = countsLeft;
        this.countsRight = countsRight;
    }

    /** Returns the result, which is {@code left} itself if it has the same items. */
    public static <T> @Nullable T merge(JoinTree<T> trees, @Nullable T left, @Nullable T right, Merge merge) {
        return new JoinMerge<>(trees, merge, false, false).nodes(left, right);
    }

    /** Returns the result with its size, for which it counts only the keys that the smaller side alone has. */
    public static <T> Counted<T> mergeCounting(
            JoinTree<T> trees, @Nullable T left, int leftSize, @Nullable T right, int rightSize, Merge merge) {
        JoinMerge<T> walk = new JoinMerge<>(trees, merge, leftSize <= rightSize, leftSize > rightSize);
        T root = walk.nodes(left, right);
        int common = Math.min(leftSize, rightSize) - walk.onlyInCounted;
        int kept = merge.keepsBoth() ? common - walk.droppedByCombiner : walk.keptByCombiner;
        return new Counted<>(root, merge.resultSize(leftSize, rightSize, common, kept));
    }

    /** Returns whether the result would have an item, and stops at the first. */
    public static <T> boolean yieldsAny(JoinTree<T> trees, @Nullable T a, @Nullable T b, Merge merge) {
        if (a == null || b == null) {
            return (a != null && merge.keepsLeft()) || (b != null && merge.keepsRight());
        }
        if (a == b && merge.skipsShared()) {
            return merge.keepsBoth();
        }
        JoinTree.Parts<T> parts = trees.split(b, trees.keyOf(trees.item(a)));
        Object match = parts.item();
        boolean keepsRoot = match == null
                ? merge.keepsLeft()
                : merge.resolve(trees.valueOf(trees.item(a)), trees.valueOf(match)) != null;
        return keepsRoot
                || yieldsAny(trees, trees.left(a), parts.below(), merge)
                || yieldsAny(trees, trees.right(a), parts.above(), merge);
    }

    private @Nullable T nodes(@Nullable T a, @Nullable T b) {
        if (a == null) {
            onlyInCounted += countsRight ? trees.count(b) : 0;
            return merge.keepsRight() ? b : null;
        }
        if (b == null) {
            onlyInCounted += countsLeft ? trees.count(a) : 0;
            return merge.keepsLeft() ? a : null;
        }
        if (a == b && merge.skipsShared()) {
            return merge.keepsBoth() ? a : null;
        }
        Object oldItem = trees.item(a);
        T oldLeft = trees.left(a);
        T oldRight = trees.right(a);
        JoinTree.Parts<T> parts = trees.split(b, trees.keyOf(oldItem));
        T left = nodes(oldLeft, parts.below());
        Object item = items(oldItem, parts.item());
        T right = nodes(oldRight, parts.above());
        return left == oldLeft && item == oldItem && right == oldRight ? a : trees.link(left, item, right);
    }

    private @Nullable Object items(Object left, @Nullable Object right) {
        if (right == null) {
            onlyInCounted += countsLeft ? 1 : 0;
            return merge.keepsLeft() ? left : null;
        }
        Object value = merge.resolve(trees.valueOf(left), trees.valueOf(right));
        if (value == null) {
            droppedByCombiner++;
            return null;
        }
        keptByCombiner++;
        return trees.withValue(left, value);
    }
}
