package io.cinnabar.forms;

import io.cinnabar.sets.PersistentIntSet;
import org.apache.commons.lang3.IntegerRange;

/**
 * Visits the runs of an int set a part at a time. A run may take two bits of the set, but takes dozens of bytes in the
 * list that {@code ranges} gives.
 *
 * @param <X> what the visitor throws
 */
public final class RunWalk<X extends Exception> {
    /** The most runs that are listed at once. */
    public static final int BATCH = 1 << 17;

    private final Visitor<X> visitor;

    /** The run that the next part may carry on, if {@link #pending} is set. */
    private int first;

    private int last;
    private boolean pending;

    private RunWalk(Visitor<X> visitor) {
        this.visitor = visitor;
    }

    /** Takes the runs, in ascending order. */
    public interface Visitor<X extends Exception> {
        /** Takes a run. */
        void run(int first, int last) throws X;
    }

    /** Visits each run of a set. */
    public static <X extends Exception> void forEach(PersistentIntSet set, Visitor<X> visitor) throws X {
        RunWalk<X> walk = new RunWalk<>(visitor);
        walk.visit(set);
        walk.flush();
    }

    /** It halves the span, so it goes at most 32 deep. */
    private void visit(PersistentIntSet part) throws X {
        long members = part.cardinality();
        long span = members <= BATCH ? members : part.lastInt() + 1L - part.firstInt();
        // A set has no more runs than members, nor more than one more than it has gaps.
        if (span - members < BATCH) {
            for (IntegerRange run : part.ranges()) {
                add(run.getMinimum(), run.getMaximum());
            }
        } else {
            int middle = (int) (part.firstInt() + span / 2);
            visit(part.withinRangeClosed(Integer.MIN_VALUE, middle - 1));
            visit(part.withinRangeClosed(middle, Integer.MAX_VALUE));
        }
    }

    private void add(int from, int to) throws X {
        if (!pending || from != last + 1) {
            flush();
            first = from;
            pending = true;
        }
        last = to;
    }

    private void flush() throws X {
        if (pending) {
            visitor.run(first, last);
        }
    }
}
