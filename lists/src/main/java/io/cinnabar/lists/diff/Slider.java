package io.cinnabar.lists.diff;

import io.cinnabar.lists.rrb.Piece;
import java.util.List;

/** Slides along a diagonal for as long as the elements are equal, and leaps over the nodes that both sides share. */
final class Slider {
    /** A lookup in a tree takes as long as copying about this many elements. */
    private static final int LOOKUP_COST = 64;

    /** Longer sides are never copied: they may repeat their nodes, and be far larger than their memory. */
    private static final int MAX_FLAT = 1 << 22;

    private Side earlier;
    private Side later;

    /** When one search's lookups have cost as much as copying the sides to arrays would, that is done. */
    private long lookups;

    private long flattenAt;

    private final Path left;
    private final Path right;
    private long allowance = Long.MAX_VALUE;

    Slider(Side earlier, Side later) {
        this.earlier = earlier;
        this.later = later;
        long total = (long) earlier.size() + later.size();
        this.flattenAt = total > MAX_FLAT ? Long.MAX_VALUE : total / LOOKUP_COST;
        this.left = new Path(earlier.pieces());
        this.right = new Path(later.pieces());
    }

    /** Starts a search, whose slides may pass a number of elements one by one. */
    void allow(long elements) {
        allowance = elements;
        lookups = 0;
    }

    /** Returns whether a slide may have stopped early, for want of allowance. */
    boolean isSpent() {
        return allowance <= 0;
    }

    boolean matches(int x, int y) {
        if (++lookups == flattenAt) {
            flattenAt = Long.MAX_VALUE;
            earlier = earlier.flat();
            later = later.flat();
        }
        return equal(earlier.get(x), later.get(y));
    }

    /** Returns the number of equal elements from a point on, up to a limit. */
    int slide(int x, int y, int limit) {
        // Most slides end at once, and a lookup costs less than moving the paths.
        return limit > 0 && matches(x, y) ? walk(x, y, limit) : 0;
    }

    private int walk(int x, int y, int limit) {
        int done = 1;
        while (done < limit && allowance > 0) {
            Object[] own = left.seek(x + done);
            Object[] other = right.seek(y + done);
            int at = x + done - left.starts[0];
            int otherAt = y + done - right.starts[0];
            if (own == other && at == otherAt) {
                done = Math.min(limit, endOfShared() - x);
                continue;
            }
            int count = (int)
                    Math.min(allowance, Math.min(limit - done, Math.min(own.length - at, other.length - otherAt)));
            int equal = countEqual(own, at, other, otherAt, count);
            done += equal;
            allowance -= equal;
            if (equal < count) {
                break;
            }
        }
        return done;
    }

    private static int countEqual(Object[] own, int at, Object[] other, int otherAt, int count) {
        int i = 0;
        while (i < count && equal(own[at + i], other[otherAt + i])) {
            i++;
        }
        return i;
    }

    /** Both paths end in one leaf. Returns the x at which its tallest shared ancestor and their shared siblings end. */
    private int endOfShared() {
        int top = Math.min(left.top, right.top);
        int height = 0;
        while (height < top
                && left.pieces[height + 1].identity() == right.pieces[height + 1].identity()
                && left.slots[height] == right.slots[height]) {
            height++;
        }
        if (height == top) {
            return left.starts[height] + left.pieces[height].size();
        }
        Piece parent = left.pieces[height + 1];
        Object[] own = parent.nodes();
        Object[] other = right.pieces[height + 1].nodes();
        int slot = left.slots[height] + 1;
        int offset = right.slots[height] - left.slots[height];
        int end = Math.min(own.length, other.length - offset);
        while (slot < end && own[slot] == other[slot + offset]) {
            slot++;
        }
        return left.starts[height + 1] + parent.start(slot);
    }

    private static boolean equal(Object own, Object other) {
        return own == other || own.equals(other);
    }

    /** The way from one of a side's pieces down to a leaf. The arrays are indexed by height. */
    private static final class Path {
        private final List<Piece> roots;
        final Piece[] pieces;

        /** The index of each piece's first element. */
        final int[] starts;

        /** The place of each piece in its parent. */
        final int[] slots;

        /** The height of the piece from which the path starts, or -1 before the first use. */
        int top = -1;

        Path(List<Piece> roots) {
            int tallest = 0;
            for (Piece root : roots) {
                tallest = Math.max(tallest, root.height());
            }
            this.roots = roots;
            this.pieces = new Piece[tallest + 1];
            this.starts = new int[tallest + 1];
            this.slots = new int[tallest + 1];
        }

        /** Moves to the leaf that holds an index, and returns its elements. */
        Object[] seek(int index) {
            int height = 0;
            while (height <= top && (index < starts[height] || index - starts[height] >= pieces[height].size())) {
                height++;
            }
            if (height > top) {
                enterRoot(index);
                height = top;
            }
            for (Piece piece = pieces[height]; height > 0; height--) {
                int slot = piece.childFor(index - starts[height]);
                slots[height - 1] = slot;
                starts[height - 1] = starts[height] + piece.start(slot);
                piece = piece.child(slot);
                pieces[height - 1] = piece;
            }
            return pieces[0].elements();
        }

        private void enterRoot(int index) {
            int start = 0;
            int root = 0;
            while (index - start >= roots.get(root).size()) {
                start += roots.get(root++).size();
            }
            top = roots.get(root).height();
            pieces[top] = roots.get(root);
            starts[top] = start;
        }
    }
}
