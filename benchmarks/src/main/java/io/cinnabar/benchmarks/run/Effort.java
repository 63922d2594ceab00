package io.cinnabar.benchmarks.run;

import java.time.Duration;

/** How long a cell is measured. */
public record Effort(String name, int forks, int warmups, int warmupMillis, int iterations, int iterationMillis) {
    public static final Effort QUICK = new Effort("quick", 1, 4, 250, 6, 150);
    public static final Effort ADVICE = new Effort("two-fork", 2, 5, 250, 5, 200);
    public static final Effort THOROUGH = new Effort("thorough", 3, 5, 400, 5, 400);

    /** Returns a first guess at the time of a cell, with the start of its forks. */
    Duration perCell() {
        return Duration.ofMillis(forks * (600L + (long) warmups * warmupMillis + (long) iterations * iterationMillis));
    }
}
