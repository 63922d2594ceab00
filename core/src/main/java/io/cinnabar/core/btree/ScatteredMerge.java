package io.cinnabar.core.btree;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Merges a few keys into a large tree by single updates, which share the upper part of their paths. Where the keys fall
 * a leaf or more apart, that takes under a quarter of the time of a walk over both trees.
 */
final class ScatteredMerge {
    private final BTree tree;
    private final Merge merge;
    private final KeyIterator<Object> few;

    /** The keys that the merge drops. They go last, so that until then nodes only grow. */
    private final List<Object> dropped = new ArrayList<>();

    /** The next key to put, or null after the last. */
    private @Nullable Object next;

    private long ordinal;

    private ScatteredMerge(BTree tree, KeyIterator<Object> few, Merge merge) {
        this.tree = tree;
        this.merge = merge;
        this.few = few;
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
        KeyIterator<Object> keys = BTreeIterator.ascending(tree, few, 0);
        return merge == Merge.DIFFERENCE
                ? removeAll(tree, many, keys)
                : new ScatteredMerge(tree, keys, merge).into(many);
    }

    private Object into(Object many) {
        Object root = many;
        advance();
        while (next != null) {
            root = BTreeUpdate.asRoot(tree, putBelow(root, null));
        }
        return removeAll(tree, root, dropped.iterator());
    }

    private static Object removeAll(BTree tree, Object root, Iterator<Object> keys) {
        Object result = root;
        while (keys.hasNext()) {
            result = BTreeUpdate.remove(tree, result, keys.next());
        }
        return result;
    }

    /** Puts the next key, and those after it that precede the limit, until the node is one over its bounds. */
    private Object putBelow(Object node, @Nullable Object limit) {
        if (!(node instanceof Branch original)) {
            return putInLeaf((Object[]) node);
        }
        Branch branch = original;
        do {
            int index = branch.childFor(tree.order(), requireNonNull(next), ordinal);
            Object old = branch.children[index];
            Object child = putBelow(old, index + 1 < branch.keys.length ? branch.keys[index + 1] : limit);
            if (child == old) {
                continue;
            }
            if (branch != original
                    && tree.degree(child) <= tree.width()
                    && BTree.firstKey(child) == branch.keys[index]) {
                branch.children[index] = child; // This merge made the array, so no version has seen it.
                branch = branch.withSameKeys(branch.children, (long) branch.size + tree.size(child) - tree.size(old));
            } else {
                branch = BTreeUpdate.withChangedChild(tree, branch, index, child);
            }
        } while (next != null
                && branch.children.length <= tree.width()
                && (limit == null || tree.order().compare(next, limit) < 0));
        return branch;
    }

    private Object[] putInLeaf(Object[] leaf) {
        Object key = requireNonNull(next);
        Object value = few.value();
        long keyOrdinal = ordinal;
        advance();
        return BTreeUpdate.putInLeaf(tree, leaf, key, keyOrdinal, new Update(merge.keepsRight() ? value : null, old -> {
            Object kept = merge.resolve(old, value);
            if (kept == null) {
                dropped.add(key);
            }
            return kept == null ? old : kept;
        }));
    }

    private void advance() {
        next = few.hasNext() ? few.next() : null;
        ordinal = next == null ? 0 : tree.order().ordinal(next);
    }

    private static int rank(BTree tree, Object root, Object key) {
        return Neighbour.CEILING.index(BTreeSearch.position(tree, root, key));
    }
}
