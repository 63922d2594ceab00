package io.cinnabar.sets.adaptive;

import io.cinnabar.core.nodes.Merge;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Adds or removes one member, by copying its leaf and the branches above it. */
public final class NodeUpdate {
    private NodeUpdate() {}

    /** Returns the same root if that changes nothing. */
    public static @Nullable Object update(@Nullable Object root, int value, boolean adds) {
        return update(root, Integer.MIN_VALUE, Region.TOP, value, adds);
    }

    private static @Nullable Object update(@Nullable Object node, int base, int shift, int value, boolean adds) {
        if (!(node instanceof Branch branch)) {
            return Nodes.leafContains(node, shift, value) == adds ? node : flipped(node, base, shift, value, adds);
        }
        int at = Region.child(value, shift);
        Object old = branch.children()[at];
        Object child = update(old, Region.childBase(base, shift, at), shift - Region.BITS, value, adds);
        if (child == old) {
            return node;
        }
        @Nullable Object[] children = Arrays.copyOf(branch.children(), Region.WIDTH, Object[].class);
        children[at] = child;
        int keys = branch.keys() + Nodes.keys(child) - Nodes.keys(old);
        return Forms.ofBranch(new Branch(children, branch.count() + (adds ? 1 : -1), keys), base, shift);
    }

    private static @Nullable Object flipped(@Nullable Object leaf, int base, int shift, int value, boolean adds) {
        if (leaf == null || leaf == Nodes.FULL || leaf instanceof Runs) {
            Object single = Keys.create(shift, 1);
            Keys.set(single, 0, value);
            return NodeMerge.merge(leaf, single, Merge.SYMMETRIC_DIFFERENCE, base, shift);
        }
        // Most changes can neither cross a limit nor do away with a run, and leave the smallest form as it was.
        boolean extendsRun = (value > base && Nodes.leafContains(leaf, shift, value - 1))
                || (value < Region.last(base, shift) && Nodes.leafContains(leaf, shift, value + 1));
        if (leaf instanceof long[] bitmap) {
            long[] result = Bitmaps.flipped(bitmap, value, adds);
            return extendsRun != adds && Bitmaps.count(result) > Region.maxKeys(shift)
                    ? result
                    : Forms.ofBitmap(result, base);
        }
        Object keys = Keys.flipped(leaf, value - Region.origin(value, shift), adds);
        int length = Keys.length(keys);
        return extendsRun != adds && length <= Region.maxKeys(shift) ? keys : Forms.ofKeys(keys, base, shift);
    }
}
