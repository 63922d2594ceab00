package io.cinnabar.benchmarks.run;

import java.time.Duration;

/**
 * How long a cell is measured, once the JIT has finished with it.
 *
 * @param forks the JVMs that every cell gets
 * @param extraForks the further ones that a noisy cell can get
 */
public record Effort(String name, int forks, int extraForks, int warmupMillis, int iterations, int iterationMillis) {
    public static final Effort BRIEF = new Effort("brief", 1, 0, 30, 4, 40);
    public static final Effort QUICK = new Effort("quick", 2, 2, 30, 4, 60);

    /** Like {@link #QUICK}, for a search for the best peer: one that is far behind another gets no second fork. */
    public static final Effort SCREENED = new Effort("screened", 2, 2, 30, 4, 60);

    public static final Effort ADVICE = new Effort("three-fork", 3, 2, 50, 4, 100);
    public static final Effort THOROUGH = new Effort("thorough", 4, 2, 100, 5, 250);

    /** Returns the effort for a task of which one run takes some time. If that fills the iterations, two are enough. */
    Effort forRunsOf(double nanos) {
        return nanos / 1e6 < (double) iterations * iterationMillis / 2
                ? this
                : new Effort(name, forks, extraForks, 0, 2, iterationMillis);
    }

    /** Returns a first guess at the time of a cell, with the start of its forks and the JIT's work. */
    Duration perCell() {
        return Duration.ofMillis(forks * (900L + warmupMillis + (long) iterations * iterationMillis));
    }
}
