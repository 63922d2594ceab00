package io.cinnabar.sets.adaptive;

import io.cinnabar.sets.ints.RunCursor;
import io.cinnabar.sets.ints.WordCursor;
import io.cinnabar.sets.ints.Words;
import org.jspecify.annotations.Nullable;

/** Reads the runs of a set. It stays in one leaf for as long as it can. */
public final class NodeCursor extends RunCursor {
    private final Leaves leaves;

    /** Where in the leaf's array the last answer started. */
    private int at;

    /** Reads a whole set, or a branch of one. */
    public NodeCursor(@Nullable Object root) {
        leaves = new Leaves(root);
    }

    @Override
    protected boolean find(int from) {
        if (from < leaves.end && findInLeaf(Math.max(from, first))) {
            return true;
        }
        while (leaves.seek(Math.max(from, leaves.end))) {
            at = 0;
            if (findInLeaf(Math.max(from, leaves.base))) {
                return true;
            }
        }
        return false;
    }

    /** The value is in the leaf's region. */
    private boolean findInLeaf(int from) {
        Object leaf = leaves.leaf;
        int origin = Region.origin(from);
        if (leaf instanceof long[] page) {
            return findInBitmap(page, from);
        } else if (leaf instanceof char[] keys) {
            at = Sorted.skip(keys, at, keys.length, (char) from);
            return at < keys.length && found(origin + keys[at], origin + keys[at]);
        } else if (leaf instanceof int[] members) {
            at = Sorted.skip(members, at, members.length, from);
            return at < members.length && found(members[at], members[at]);
        } else if (leaf instanceof Runs runs) {
            char[] edges = runs.edges();
            at = Sorted.skip(edges, at, edges.length, (char) from + 1) & -2;
            return at < edges.length && found(origin + edges[at], origin + runs.end(at) - 1);
        } else if (leaf instanceof WideRuns runs) {
            int[] edges = runs.edges();
            at = Sorted.skip(edges, at, edges.length, from + 1L) & -2;
            return at < edges.length && found(edges[at], runs.last(at));
        }
        return found(from, (int) (leaves.end - 1));
    }

    private boolean findInBitmap(long[] page, int from) {
        int index = Bitmaps.wordOf(from);
        long word = page[index] & -1L << from;
        while (word == 0) {
            if (++index == Bitmaps.WORDS) {
                return false;
            }
            word = page[index];
        }
        int start = leaves.base + (index << WordCursor.SHIFT) + Long.numberOfTrailingZeros(word);
        return found(start, start + Words.runLength(word) - 1);
    }
}
