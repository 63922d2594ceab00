package io.cinnabar.core.btree;

import io.cinnabar.core.internal.KeyIterator;
import io.cinnabar.core.internal.Merge;
import io.cinnabar.core.internal.Neighbour;
import io.cinnabar.core.internal.Update;

/**
 * Merges a few keys into a large tree by single updates. Where they fall a leaf or more apart, that takes a quarter of
 * the time of a walk over both trees.
 */
final class ScatteredMerge {
    private final Merge merge;

    /** Whether the last update met a key that the merge drops, which an update cannot do itself. */
    private boolean drops;

    private ScatteredMerge(Merge merge) {
        this.merge = merge;
    }

    static boolean suits(BTree tree, Object many, Object few, Merge merge) {
        long span = (tree.size(few) - 1L) * tree.width();
        if (!merge.keepsLeft() || span > tree.size(many)) {
            return false;
        }
        return span <= 0 || rank(tree, many, tree.lastKey(few)) - rank(tree, many, BTree.firstKey(few)) >= span;
    }

    /** Returns the result, which is {@code many} itself if it has the same entries. */
    static Object merge(BTree tree, Object many, Object few, Merge merge) {
        ScatteredMerge updates = new ScatteredMerge(merge);
        Object result = many;
        for (KeyIterator<Object> keys = BTreeIterator.ascending(tree, few, 0); keys.hasNext(); ) {
            Object key = keys.next();
            result = merge == Merge.DIFFERENCE
                    ? BTreeUpdate.remove(tree, result, key)
                    : updates.apply(tree, result, key, keys.value());
        }
        return result;
    }

    private Object apply(BTree tree, Object root, Object key, Object value) {
        drops = false;
        Object result = BTreeUpdate.put(tree, root, key, new Update(merge.keepsRight() ? value : null, old -> {
            Object kept = merge.resolve(old, value);
            drops = kept == null;
            return kept == null ? old : kept;
        }));
        return drops ? BTreeUpdate.remove(tree, result, key) : result;
    }

    private static int rank(BTree tree, Object root, Object key) {
        return Neighbour.CEILING.index(BTreeSearch.position(tree, root, key));
    }
}
