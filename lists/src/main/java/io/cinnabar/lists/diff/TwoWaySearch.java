package io.cinnabar.lists.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Myers' search in linear space: a front from each corner of a box, and where they meet the box is cut in two. A
 * shortest script of d edits between n elements in all takes at most 2nd steps.
 *
 * <p>When its budget of steps is spent it settles for less. It keeps the elements that each side has once, as far as
 * they are in order, and between them it cuts wherever a front has come furthest after some rounds.
 */
final class TwoWaySearch {
    /** Enough for any script with nd up to 50 million, and in practice for about 10,000 edits. */
    static final long BUDGET = 1 << 27;

    /** Without a budget, r rounds a cut cost about r steps an element. Short inputs get more, up to this in all. */
    private static final int ROUGH_STEPS = 1 << 25;

    private static final int MIN_ROUNDS = 64;
    private static final int MAX_ROUNDS = 1024;

    /** Up to this many candidates an element, chaining them is quicker than any long search. */
    private static final int SPARSE = 2;

    /** If fewer than one element in so many is unique and in order, those may be there by chance, and mislead. */
    private static final int RARE = 64;

    private long budget;
    private boolean minimal = true;

    /** Makes the search for one diff, all of whose parts share a budget. */
    TwoWaySearch(long budget) {
        this.budget = budget;
    }

    /** Returns whether each script so far was a shortest one. */
    boolean isMinimal() {
        return minimal;
    }

    /** Returns the changes between two arrays, which begin at the given indexes of their sides. */
    List<Region> find(Object[] earlier, int from, Object[] later, int laterFrom) {
        Task task = new Task(new Census(earlier, later));
        task.solve();
        List<Region> changes = new ArrayList<>();
        int x = 0;
        int y = 0;
        while (x < earlier.length || y < later.length) {
            int nextX = nextKept(task.kept, x, earlier.length);
            int nextY = nextKept(task.laterKept, y, later.length);
            if (nextX > x || nextY > y) {
                changes.add(new Region(from + x, from + nextX, laterFrom + y, laterFrom + nextY));
            }
            x = nextX + 1;
            y = nextY + 1;
        }
        return changes;
    }

    private static int nextKept(BitSet kept, int from, int length) {
        int next = kept.nextSetBit(from);
        return next < 0 ? length : next;
    }

    private record Point(int x, int y) {}

    /** The search of two arrays. */
    private final class Task {
        /** The common subsequence, by the indexes of the arrays. */
        final BitSet kept = new BitSet();

        final BitSet laterKept = new BitSet();

        private final Census census;
        private final Deque<Region> boxes = new ArrayDeque<>();

        Task(Census census) {
            this.census = census;
        }

        void solve() {
            Region grid = census.grid();
            if (census.candidates() <= SPARSE * grid.total()) {
                Census.Points chain = census.longestChain(false);
                for (int i = 0; i < chain.xs().length; i++) {
                    keep(chain.xs()[i], chain.ys()[i]);
                }
                return;
            }
            Front forward = new Front(census, 1);
            Front backward = new Front(census, -1);
            int roughRounds = (int) Math.max(MIN_ROUNDS, Math.min(MAX_ROUNDS, ROUGH_STEPS / grid.total()));
            boolean isFirst = true;
            for (boxes.push(grid); !boxes.isEmpty(); isFirst = false) {
                Region box = trim(boxes.pop());
                if (box.isOneSided()) {
                    continue;
                }
                Front cutter = meet(box, forward, backward, roughRounds);
                if (cutter.hasMet() || !isFirst || !cutAtUnique(box)) {
                    Point cut = cutter.point();
                    boxes.push(box.upTo(cut.x(), cut.y()));
                    boxes.push(box.startingAt(cut.x(), cut.y()));
                }
            }
        }

        /** Returns the front that met the other, or else the one that came further. */
        private Front meet(Region box, Front forward, Front backward, int roughRounds) {
            forward.start(box);
            backward.start(box);
            for (int round = 0; round < roughRounds || budget > 0; round++) {
                budget -= forward.advance();
                if (forward.meets(backward)) {
                    return forward;
                }
                budget -= backward.advance();
                if (backward.meets(forward)) {
                    return backward;
                }
            }
            minimal = false;
            return forward.chooseFurthest() >= backward.chooseFurthest() ? forward : backward;
        }

        /** Keeps a box's unique elements, and leaves the boxes between them to do. Returns whether it did. */
        private boolean cutAtUnique(Region box) {
            Census.Points chain = census.longestChain(true);
            if (chain.xs().length < Math.min(box.width(), box.height()) / RARE) {
                return false;
            }
            Region rest = box;
            for (int i = 0; i < chain.xs().length; i++) {
                int x = chain.xs()[i];
                int y = chain.ys()[i];
                if (box.from() <= x && x < box.to()) {
                    keep(x, y);
                    if (x > rest.from() && y > rest.laterFrom()) {
                        boxes.push(rest.upTo(x, y));
                    }
                    rest = rest.startingAt(x + 1, y + 1);
                }
            }
            if (rest.equals(box)) {
                return false;
            }
            boxes.push(rest);
            return true;
        }

        /** Keeps the equal elements at both ends of a box, and returns the rest. */
        private Region trim(Region box) {
            int from = box.from();
            int to = box.to();
            int laterFrom = box.laterFrom();
            int laterTo = box.laterTo();
            while (from < to && laterFrom < laterTo && census.matches(from, laterFrom)) {
                keep(from++, laterFrom++);
            }
            while (from < to && laterFrom < laterTo && census.matches(to - 1, laterTo - 1)) {
                keep(--to, --laterTo);
            }
            return new Region(from, to, laterFrom, laterTo);
        }

        private void keep(int x, int y) {
            kept.set(census.earlierIndexes[x]);
            laterKept.set(census.laterIndexes[y]);
        }
    }

    /** How far a number of edits leads from one corner of a box. Its own x, y and diagonals count from that corner. */
    private static final class Front {
        private final Census census;

        /** 1 from the near corner, and -1 from the far one. */
        private final int direction;

        /** The furthest x on diagonal k is at {@code k + height}. */
        private final int[] reach;

        /** The first elements, as seen from the corner. */
        private int firstX;

        private int firstY;
        private int width;
        private int height;

        /** It stands on every second diagonal from the low one to the high one. */
        private int low;

        private int high;
        private int chosen;
        private boolean met;

        Front(Census census, int direction) {
            this.census = census;
            this.direction = direction;
            this.reach = new int[(int) census.grid().total() + 1];
        }

        /** Goes to the corner of a box, where the elements differ. */
        void start(Region box) {
            firstX = direction > 0 ? box.from() : box.to() - 1;
            firstY = direction > 0 ? box.laterFrom() : box.laterTo() - 1;
            width = box.width();
            height = box.height();
            low = 0;
            high = 0;
            reach[height] = 0;
            met = false;
        }

        /** Spends one more edit, and returns the steps that it took. */
        long advance() {
            int nextLow = low > -height ? low - 1 : low + 1;
            int nextHigh = high < width ? high + 1 : high - 1;
            long steps = 0;
            for (int k = nextLow; k <= nextHigh; k += 2) {
                int end = Math.min(width, height + k);
                int deleting = k > low ? reach[height + k - 1] + 1 : 0;
                int inserting = k < high ? reach[height + k + 1] : 0;
                int start = Math.min(end, Math.max(deleting, inserting));
                int x = start;
                while (x < end && census.matches(firstX + direction * x, firstY + direction * (x - k))) {
                    x++;
                }
                reach[height + k] = x;
                steps += x - start + 1;
            }
            low = nextLow;
            high = nextHigh;
            return steps;
        }

        /** Returns whether it has passed the other front on some diagonal, and chooses that one. */
        boolean meets(Front other) {
            int delta = width - height;
            if (((low + other.low - delta) & 1) != 0) {
                return false;
            }
            int last = Math.min(high, delta - other.low);
            for (int k = Math.max(low, delta - other.high); k <= last; k += 2) {
                if (reach[height + k] + other.reach[height + delta - k] >= width) {
                    chosen = k;
                    met = true;
                    break;
                }
            }
            return met;
        }

        boolean hasMet() {
            return met;
        }

        /** Chooses the diagonal on which x + y is greatest, and returns that sum. */
        int chooseFurthest() {
            int best = -1;
            for (int k = low; k <= high; k += 2) {
                int sum = 2 * reach[height + k] - k;
                // Of equals, the one nearest to the other corner's diagonal, so that lengths even out.
                if (sum > best || (sum == best && k <= width - height)) {
                    best = sum;
                    chosen = k;
                }
            }
            return best;
        }

        /** Returns where it stands on the chosen diagonal, in the grid's terms. */
        Point point() {
            int x = reach[height + chosen];
            return direction > 0
                    ? new Point(firstX + x, firstY + x - chosen)
                    : new Point(firstX + 1 - x, firstY + 1 - x + chosen);
        }
    }
}
