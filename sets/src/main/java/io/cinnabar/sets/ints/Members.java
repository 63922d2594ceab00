package io.cinnabar.sets.ints;

import io.cinnabar.core.iteration.ReadOnlyIterator;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;

/** Hands out the members of runs one by one, without boxing. */
public final class Members {
    private Members() {}

    /** Starts at the least member from {@code from} on. */
    public static PrimitiveIterator.OfInt ascending(RunCursor runs, int from) {
        return new Walk() {
            private long next = from;
            private long last = from - 1L;

            @Override
            public boolean hasNext() {
                if (next > last && runs.seek(next)) {
                    next = runs.first;
                    last = runs.last;
                }
                return next <= last;
            }

            @Override
            int step() {
                return (int) next++;
            }
        };
    }

    /** Starts at the greatest member. */
    public static PrimitiveIterator.OfInt descending(RunBuffer runs) {
        return new Walk() {
            private int run = runs.size();
            private long left;

            @Override
            public boolean hasNext() {
                return left > 0 || run > 0;
            }

            @Override
            int step() {
                if (left == 0) {
                    left = runs.length(--run);
                }
                return (int) (runs.first(run) + --left);
            }
        };
    }

    private abstract static class Walk extends ReadOnlyIterator<Integer> implements PrimitiveIterator.OfInt {
        abstract int step();

        @Override
        public final int nextInt() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return step();
        }
    }
}
