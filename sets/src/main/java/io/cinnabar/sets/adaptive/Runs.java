package io.cinnabar.sets.adaptive;

/**
 * A leaf of maximal runs.
 *
 * @param bounds the {@link Keys} of each run's first and last member, in turn
 * @param count the number of members
 */
record Runs(Object bounds, long count) {
    int size() {
        return Keys.length(bounds) / 2;
    }

    int first(int run) {
        return Keys.get(bounds, 2 * run);
    }

    int last(int run) {
        return Keys.get(bounds, 2 * run + 1);
    }

    /** Returns the first run that ends at or after a key, or the number of runs. */
    int runFrom(int key) {
        return Keys.countBelow(bounds, key) / 2;
    }

    boolean contains(int key) {
        int run = runFrom(key);
        return run < size() && first(run) <= key;
    }

    long countBelow(int key) {
        long below = 0;
        for (int run = 0; run < size() && first(run) < key; run++) {
            below += Math.min(last(run) + 1L, key) - first(run);
        }
        return below;
    }

    int select(long rank) {
        long rest = rank;
        int run = 0;
        for (; rest > (long) last(run) - first(run); run++) {
            rest -= last(run) + 1L - first(run);
        }
        return (int) (first(run) + rest);
    }
}
