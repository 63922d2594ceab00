package io.cinnabar.core.nodes;

import io.cinnabar.core.errors.Errors;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A binary operation on sets or maps, as the regions that it keeps. Each engine has one merge algorithm, which this
 * steers. Where both sides have a key, the left side's key object is the one kept.
 *
 * @param keepsLeft whether it keeps keys that only the left side has
 * @param keepsBoth whether it keeps keys that both have, wherever no combiner is asked
 * @param keepsRight whether it keeps keys that only the right side has
 * @param combiner for maps: the value for a key that both have, or null to drop the key; without it, the left value
 * @param skipsShared whether a subtree that both sides share may pass without a visit from the combiner
 */
public record Merge(
        boolean keepsLeft,
        boolean keepsBoth,
        boolean keepsRight,
        @Nullable BiFunction<Object, Object, @Nullable Object> combiner,
        boolean skipsShared) {
    public static final Merge UNION = new Merge(true, true, true, null, true);
    public static final Merge INTERSECTION = new Merge(false, true, false, null, true);
    public static final Merge DIFFERENCE = new Merge(true, false, false, null, true);
    public static final Merge REVERSE_DIFFERENCE = new Merge(false, false, true, null, true);
    public static final Merge SYMMETRIC_DIFFERENCE = new Merge(true, false, true, null, true);

    /** The union of maps in which the right value wins. */
    public static final Merge OVERLAY = new Merge(true, true, true, (left, right) -> right, true);

    /** Returns the value to keep for a key that both sides have, or null to drop the key. */
    public @Nullable Object resolve(Object left, Object right) {
        return combiner != null ? combiner.apply(left, right) : keepsBoth ? left : null;
    }

    /** Returns the size of the result of sides with {@code common} keys in common, {@code kept} of which stay. */
    public int resultSize(int leftSize, int rightSize, int common, int kept) {
        long left = keepsLeft ? leftSize - common : 0;
        long right = keepsRight ? rightSize - common : 0;
        return Errors.checkSize(left + kept + right);
    }

    /** Returns whether the sizes alone show that the result is not empty. */
    public boolean mustYield(int leftSize, int rightSize) {
        return (keepsLeft && leftSize > rightSize) || (keepsRight && rightSize > leftSize);
    }

    /** Returns whether it keeps a key that one side has, or both. */
    public boolean keeps(boolean inLeft, boolean inRight) {
        return (inLeft && inRight) ? keepsBoth : inLeft ? keepsLeft : keepsRight;
    }

    /** Returns the result for two sides of which one is empty, which is null, or which are the same. */
    public <T> @Nullable T rest(@Nullable T left, @Nullable T right) {
        return !keeps(left != null, right != null) ? null : left != null ? left : right;
    }

    /** Returns whether it can only add to the left side, or only remove. The size then shows whether it did. */
    public boolean changesOneWay() {
        return !keepsRight || (keepsLeft && keepsBoth);
    }
}
