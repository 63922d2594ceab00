package io.cinnabar.benchmarks.model;

import java.util.function.BiFunction;

/**
 * A column of a table, written once for all the subjects of a group.
 *
 * @param description what one figure is the time of
 * @param byDefault whether it runs when the user names no operations
 * @param prepare does the untimed work, and returns the timed
 */
public record Operation<A>(
        String name, String description, Per per, boolean byDefault, BiFunction<A, Workload, Task> prepare) {
    /** What the time of one run of the task is divided by. */
    public enum Per {
        CALL,
        PROBE,
        ELEMENT;

        public int count(int size) {
            return switch (this) {
                case CALL -> 1;
                case PROBE -> Probes.BATCH;
                case ELEMENT -> size;
            };
        }
    }

    public static <A> Operation<A> of(String name, String description, Per per, BiFunction<A, Workload, Task> prepare) {
        return new Operation<>(name, description, per, true, prepare);
    }

    /** Returns this operation, to be run only when it is named. */
    public Operation<A> onRequest() {
        return new Operation<>(name, description, per, false, prepare);
    }
}
