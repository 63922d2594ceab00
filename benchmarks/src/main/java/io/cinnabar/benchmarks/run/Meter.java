package io.cinnabar.benchmarks.run;

import java.io.Serial;
import java.util.List;
import java.util.regex.Pattern;

/** Takes measurements, one JVM at a time. */
interface Meter {
    /** A fork that gave no figure. */
    final class Failure extends Exception {
        @Serial
        private static final long serialVersionUID = 1;

        private static final Pattern CAUSE =
                Pattern.compile("[\\w.]+(Error|Exception)\\b.*|Error occurred during.*\\R.*");

        /** Picks the cause out of what the fork printed. */
        Failure(String output) {
            super(CAUSE.matcher(output)
                    .results()
                    .map(cause -> cause.group().replaceAll("\\R", ": "))
                    .findFirst()
                    .orElse("the JVM ended early"));
        }
    }

    /** Returns the time of one run of a cell's task, in one fork. */
    Samples.Fork time(Cell cell, Effort effort) throws Failure;

    /** Returns the bytes an element of a cell's container. */
    double bytes(Cell cell) throws Failure;

    /** Returns the user's options for the forks. */
    List<String> jvmOptions();
}
