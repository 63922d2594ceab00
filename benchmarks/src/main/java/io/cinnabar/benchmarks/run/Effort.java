package io.cinnabar.benchmarks.run;

import java.time.Duration;

/** How long a cell is measured, once the JIT has finished with it. */
public record Effort(String name, int forks, int warmupMillis, int iterations, int iterationMillis) {
    public static final Effort QUICK = new Effort("quick", 1, 150, 6, 150);
    public static final Effort ADVICE = new Effort("two-fork", 2, 250, 5, 200);
    public static final Effort THOROUGH = new Effort("thorough", 3, 200, 5, 300);

    /** Returns a first guess at the time of a cell, with the start of its forks and the JIT's work. */
    Duration perCell() {
        return Duration.ofMillis(forks * (1600L + warmupMillis + (long) iterations * iterationMillis));
    }
}
