package io.cinnabar.sets.ints;

/** Reads a set as ascending runs of members. Runs may touch: a run need not be maximal. */
public abstract class RunCursor {
    /** The current run, with both ends included. */
    public int first;

    public int last;

    /** One more than the end of the current run. */
    private long next = Integer.MIN_VALUE;

    /** For subclasses. */
    protected RunCursor() {}

    /**
     * Sets {@link #first} and {@link #last} to the first run that ends at or after {@code from}, or returns false. Each
     * call's {@code from} is at least the one before. The run may start before it.
     */
    protected abstract boolean find(int from);

    /** Moves to the run that starts with the least member from {@code from} on, or returns false. It cannot go back. */
    public final boolean seek(long from) {
        if (from > Integer.MAX_VALUE || !find((int) from)) {
            next = Long.MAX_VALUE;
            return false;
        }
        first = Math.max(first, (int) from);
        next = last + 1L;
        return true;
    }

    /** Moves to the next run, or at the start to the first, or returns false. */
    public final boolean next() {
        return seek(next);
    }

    /** Sets the current run, for {@link #find}, and returns true. */
    protected final boolean found(int runFirst, int runLast) {
        first = runFirst;
        last = runLast;
        return true;
    }

    /** Uses up this cursor, and returns the number of words that its runs touch. */
    public final long countWords() {
        long count = 0;
        for (int counted = WordCursor.MIN_INDEX - 1; next(); counted = last >> WordCursor.SHIFT) {
            count += (last >> WordCursor.SHIFT) - Math.max(counted, (first >> WordCursor.SHIFT) - 1);
        }
        return count;
    }

    /** Returns the rest of this cursor as words. */
    public final WordCursor asWords() {
        return new WordCursor() {
            @Override
            protected boolean find(int from) {
                RunCursor runs = RunCursor.this;
                // Reading a word overshoots it, so the current run may be the one that is wanted.
                long start = (long) from << SHIFT;
                boolean started = runs.next != Integer.MIN_VALUE;
                if (runs.next == Long.MAX_VALUE || !runs.seek(started ? Math.max(start, runs.first) : start)) {
                    return false;
                }
                index = runs.first >> SHIFT;
                word = 0;
                int end = index << SHIFT | Long.SIZE - 1;
                do {
                    word |= Words.range(runs.first, Math.min(runs.last, end));
                } while (runs.last < end && runs.next() && runs.first <= end);
                return true;
            }
        };
    }
}
