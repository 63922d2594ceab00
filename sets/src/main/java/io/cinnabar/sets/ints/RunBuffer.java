package io.cinnabar.sets.ints;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.nodes.Merge;
import java.util.Arrays;
import java.util.Comparator;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/** A growing sequence of maximal runs, ascending. */
public final class RunBuffer {
    /** The first and the last member of each run, in turn. */
    private int[] bounds;

    private int used;

    /** Makes an empty buffer. */
    public RunBuffer() {
        this(new int[8], 0);
    }

    /** Takes over an array that is not empty, of which the first {@code used} ints are the bounds of maximal runs. */
    public RunBuffer(int[] bounds, int used) {
        this.bounds = bounds;
        this.used = used;
    }

    /** Returns the rest of a cursor. */
    public static RunBuffer of(RunCursor runs) {
        RunBuffer buffer = new RunBuffer();
        while (runs.next()) {
            buffer.add(runs.first, runs.last);
        }
        return buffer;
    }

    /** Returns one run, after checking that it is not reversed. */
    public static RunBuffer ofRange(int first, int last) {
        if (first > last) {
            throw Errors.reversedRange(first, last);
        }
        RunBuffer buffer = new RunBuffer();
        buffer.add(first, last);
        return buffer;
    }

    /** O(n log n). Returns members that are in any order, with any repeats. It sorts the array. */
    public static RunBuffer ofMembers(int[] members) {
        Arrays.sort(members);
        RunBuffer buffer = new RunBuffer();
        for (int member : members) {
            buffer.add(member, member);
        }
        return buffer;
    }

    /** O(n log n). Returns ranges that are in any order, and may overlap. */
    public static RunBuffer ofRanges(Iterable<IntegerRange> ranges) {
        Object[] sorted = Elements.checkedCopy(ranges);
        Arrays.sort(sorted, Comparator.comparing(range -> ((IntegerRange) range).getMinimum()));
        RunBuffer buffer = new RunBuffer();
        for (Object range : sorted) {
            buffer.add(((IntegerRange) range).getMinimum(), ((IntegerRange) range).getMaximum());
        }
        return buffer;
    }

    /** Returns the members that two cursors have in common. */
    public static RunBuffer common(RunCursor a, RunCursor b) {
        RunBuffer buffer = new RunBuffer();
        walkCommon(a, b, buffer);
        return buffer;
    }

    /** Returns how many members two cursors have in common. */
    public static long countCommon(RunCursor a, RunCursor b) {
        return walkCommon(a, b, null);
    }

    /** Each cursor skips to where the other is. It returns the count. */
    @CanIgnoreReturnValue
    private static long walkCommon(RunCursor a, RunCursor b, @Nullable RunBuffer found) {
        long count = 0;
        long from = Integer.MIN_VALUE;
        while (a.seek(from) && b.seek(a.first)) {
            from = b.first;
            if (b.first <= a.last) {
                from = Math.min(a.last, b.last) + 1L;
                count += from - b.first;
                if (found != null) {
                    found.add(b.first, (int) (from - 1));
                }
            }
        }
        return count;
    }

    /** O(runs). Returns the members that a merge keeps. */
    public static RunBuffer merge(RunBuffer left, RunBuffer right, Merge merge) {
        // Bit 2 l + r of the table tells whether to keep a value, where l and r are 1 inside a run of that side.
        int table = (merge.keepsRight() ? 2 : 0) | (merge.keepsLeft() ? 4 : 0) | (merge.keepsBoth() ? 8 : 0);
        int[] bounds = new int[left.used + right.used + 1];
        int used = 0;
        // An odd index means inside a run. Each step writes an edge, and keeps it if the result enters or leaves one.
        for (int i = 0, j = 0; i < left.used || j < right.used; ) {
            long a = left.edge(i);
            long b = right.edge(j);
            i += (int) (~(b - a) >>> (Long.SIZE - 1));
            j += (int) (~(a - b) >>> (Long.SIZE - 1));
            bounds[used] = (int) (a + ((b - a) & ((b - a) >> (Long.SIZE - 1)))) - (used & 1);
            used += (table >> (2 * (i & 1) + (j & 1)) ^ used) & 1;
        }
        return new RunBuffer(bounds, used);
    }

    /** Returns where a run starts, or for an odd index the value after its end. */
    private long edge(int at) {
        return at == used ? 1L << Integer.SIZE : (long) bounds[at] + (at & 1);
    }

    /** Adds a run that starts no earlier than the last one does. It joins the two if they overlap or touch. */
    public void add(int first, int last) {
        if (used > 0 && first <= bounds[used - 1] + 1L) {
            bounds[used - 1] = Math.max(bounds[used - 1], last);
            return;
        }
        if (bounds.length - used < 2) {
            bounds = Arrays.copyOf(bounds, Errors.checkSize(2L * used + 2));
        }
        bounds[used++] = first;
        bounds[used++] = last;
    }

    /** Adds a run of a calculation's results, after checking that they are ints. */
    public void addExact(long first, long last) {
        if (first < Integer.MIN_VALUE || last > Integer.MAX_VALUE) {
            throw new ArithmeticException("the member "
                    + (first < Integer.MIN_VALUE
                            ? first + " would pass the limit of " + Integer.MIN_VALUE
                            : last + " would pass the limit of " + Integer.MAX_VALUE));
        }
        add((int) first, (int) last);
    }

    /** Returns the number of runs. */
    public int size() {
        return used / 2;
    }

    /** Returns the first member of a run. */
    public int first(int run) {
        return bounds[2 * run];
    }

    /** Returns the last member of a run. */
    public int last(int run) {
        return bounds[2 * run + 1];
    }

    /** Returns the number of members of a run. */
    public long length(int run) {
        return (long) last(run) - first(run) + 1;
    }

    /** Reads the buffer, which must not grow meanwhile. */
    public RunCursor cursor() {
        return new RunCursor() {
            private int run;

            @Override
            protected boolean find(int from) {
                while (run < size() && last(run) < from) {
                    run++;
                }
                return run < size() && found(first(run), last(run));
            }
        };
    }
}
