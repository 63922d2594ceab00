package io.cinnabar.sets.ints;

import io.cinnabar.core.nodes.Merge;
import org.jspecify.annotations.Nullable;

/** A cell of a linked list of maximal runs, ascending, and the algorithms on such lists. The empty list is null. */
public final class RunCell {
    public final int first;
    public final int last;
    public final @Nullable RunCell next;

    RunCell(int first, int last, @Nullable RunCell next) {
        this.first = first;
        this.last = last;
        this.next = next;
    }

    /** O(runs). Returns the runs in front of a list that comes after them, and may touch the last. */
    public static @Nullable RunCell prepend(RunBuffer runs, @Nullable RunCell tail) {
        RunCell list = tail;
        for (int run = runs.size() - 1; run >= 0; run--) {
            list = list != null && runs.last(run) + 1 == list.first
                    ? new RunCell(runs.first(run), list.last, list.next)
                    : new RunCell(runs.first(run), runs.last(run), list);
        }
        return list;
    }

    /** O(runs before it). Returns the first run that ends at or after a value. */
    public static @Nullable RunCell from(@Nullable RunCell list, int value) {
        RunCell cell = list;
        while (cell != null && cell.last < value) {
            cell = cell.next;
        }
        return cell;
    }

    /** One pass, which ends where a list does or where the two share their cells. An unchanged list stays the same. */
    public static @Nullable RunCell merge(@Nullable RunCell left, @Nullable RunCell right, Merge merge) {
        RunBuffer front = new RunBuffer();
        boolean changed = false;
        RunCell a = left;
        RunCell b = right;
        long from = Integer.MIN_VALUE; // Everything before this has been decided.
        while (a != null && b != null && a != b) {
            from = Math.max(from, Math.min(a.first, b.first));
            boolean inA = a.first <= from;
            boolean inB = b.first <= from;
            int to = Math.min(inA ? a.last : a.first - 1, inB ? b.last : b.first - 1);
            boolean keeps = merge.keeps(inA, inB);
            if (keeps) {
                front.add((int) from, to);
            }
            changed |= keeps != inA;
            a = a.last == to ? a.next : a;
            b = b.last == to ? b.next : b;
            from = to + 1L;
        }
        RunCell rest = merge.rest(a, b);
        if (!changed && rest == a) {
            return left;
        }
        return prepend(front, rest != null && rest.first < from ? new RunCell((int) from, rest.last, rest.next) : rest);
    }

    /** O(1) a run. */
    public static RunCursor cursor(@Nullable RunCell list) {
        return new RunCursor() {
            private @Nullable RunCell rest = list;

            @Override
            protected boolean find(int from) {
                RunCell cell = from(rest, from);
                rest = cell;
                return cell != null && found(cell.first, cell.last);
            }
        };
    }
}
