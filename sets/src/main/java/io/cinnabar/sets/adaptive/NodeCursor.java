package io.cinnabar.sets.adaptive;

import io.cinnabar.sets.ints.RunCursor;
import io.cinnabar.sets.ints.WordCursor;
import io.cinnabar.sets.ints.Words;
import org.jspecify.annotations.Nullable;

/** Reads the runs under a node. It stays in one leaf for as long as it can, and finds the next from the top. */
public final class NodeCursor extends RunCursor {
    private final @Nullable Object top;
    private final int topBase;
    private final int topShift;

    private Object leaf = Nodes.FULL;
    private int origin;

    /** The last value of the leaf's region. Before the first leaf it is less than any int. */
    private long leafEnd = Long.MIN_VALUE;

    /** The key or the run that the leaf's last answer started with. */
    private int at;

    /** Reads a whole set. */
    public NodeCursor(@Nullable Object root) {
        this(root, Integer.MIN_VALUE, Region.TOP);
    }

    NodeCursor(@Nullable Object top, int base, int shift) {
        this.top = top;
        this.topBase = base;
        this.topShift = shift;
    }

    @Override
    protected boolean find(int from) {
        if (from <= leafEnd && findInLeaf(Math.max(from, first))) {
            return true;
        }
        long start = Math.max(Math.max(from, topBase), leafEnd + 1);
        return start <= Region.last(topBase, topShift) && findUnder(top, topBase, topShift, (int) start);
    }

    /** The value is in the node's region. */
    private boolean findUnder(@Nullable Object node, int base, int shift, int from) {
        if (node instanceof Branch branch) {
            for (int child = Region.child(from, shift); child < Region.WIDTH; child++) {
                int childBase = Region.childBase(base, shift, child);
                if (findUnder(branch.children()[child], childBase, shift - Region.BITS, Math.max(from, childBase))) {
                    return true;
                }
            }
            return false;
        }
        if (node == null) {
            return false;
        }
        leaf = node;
        origin = Region.origin(base, shift);
        leafEnd = Region.last(base, shift);
        at = 0;
        return findInLeaf(from);
    }

    private boolean findInLeaf(int from) {
        if (leaf instanceof long[] bitmap) {
            return findInBitmap(bitmap, from);
        }
        if (leaf == Nodes.FULL) {
            return found(from, (int) leafEnd);
        }
        int key = from - origin;
        if (leaf instanceof Runs runs) {
            at = at + 1 < runs.size() && runs.last(at) < key && runs.last(at + 1) >= key ? at + 1 : runs.runFrom(key);
            return at < runs.size() && found(origin + runs.first(at), origin + runs.last(at));
        }
        int length = Keys.length(leaf);
        at = at + 1 < length && Keys.get(leaf, at) < key && Keys.get(leaf, at + 1) >= key
                ? at + 1
                : Keys.countBelow(leaf, key);
        return at < length && found(origin + Keys.get(leaf, at), origin + Keys.get(leaf, at));
    }

    private boolean findInBitmap(long[] bitmap, int from) {
        int index = Bitmaps.wordOf(from);
        long word = bitmap[index] & -1L << from;
        while (word == 0) {
            if (++index == Bitmaps.WORDS) {
                return false;
            }
            word = bitmap[index];
        }
        int start = (from & -(1 << Region.BOTTOM)) | (index << WordCursor.SHIFT) | Long.numberOfTrailingZeros(word);
        return found(start, start + Words.runLength(word) - 1);
    }
}
