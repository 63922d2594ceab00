package io.cinnabar.terms.layout;

import io.cinnabar.sets.PersistentIntSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;

/** The runs of an int set as items to print, each found when it is reached. The set's {@code ranges} finds them all. */
final class RunIterator implements Iterator<Node> {
    /** A run is walked for this many members, and then its end is searched for. */
    private static final int WALKED = 64;

    private static final long NONE = Long.MAX_VALUE;

    /** The set from the last long run on, so that a linked representation need not search from its front. */
    private PersistentIntSet rest;

    private PrimitiveIterator.OfInt members;

    /** The first member of the next run. */
    private long ahead;

    RunIterator(PersistentIntSet set) {
        rest = set;
        members = set.intIterator();
        advance();
    }

    @Override
    public boolean hasNext() {
        return ahead != NONE;
    }

    @Override
    public Node next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        int first = (int) ahead;
        int last = first;
        for (advance(); ahead == last + 1L; advance()) {
            last++;
            if (last - first == WALKED) {
                last = endOfRun(last);
                rest = rest.tailSet(last, false);
                members = rest.intIterator();
            }
        }
        Node run = new Node.Text(first == last ? Integer.toString(first) : first + ".." + last);
        return new Node.Lazy(() -> run); // So that a run costs as much as a value.
    }

    private void advance() {
        ahead = members.hasNext() ? members.nextInt() : NONE;
    }

    /** Doubles a step while the run goes on, and then halves it. */
    private int endOfRun(int member) {
        long last = member;
        long step = 1;
        for (; reaches(member, last + step); step *= 2) {
            last += step;
        }
        for (step /= 2; step > 0; step /= 2) {
            last += reaches(member, last + step) ? step : 0;
        }
        return (int) last;
    }

    private boolean reaches(int member, long last) {
        return last <= Integer.MAX_VALUE && rest.containsRangeClosed(member, (int) last);
    }
}
