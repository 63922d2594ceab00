package io.cinnabar.benchmarks.model;

import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;

/**
 * A column of a table, written once for all the subjects of a group.
 *
 * @param description what one figure is the time of
 * @param byDefault whether it runs when the user names no operations
 * @param cycles whether a small cell goes round many containers
 * @param ownKeys whether it brings keys of its own, which have their natural order
 * @param prepare does the untimed work, and returns the timed
 */
public record Operation<A>(
        String name,
        String description,
        Per per,
        boolean byDefault,
        boolean cycles,
        boolean ownKeys,
        BiFunction<A, Workload, Task> prepare) {
    /**
     * What the time of one run of the task is divided by.
     *
     * @param unit what the quotient is the time of
     * @param counter the divisor, by the size of the cell
     */
    public record Per(String unit, IntUnaryOperator counter) {
        public static final Per CALL = fixed("a call", 1);
        public static final Per PROBE = fixed("a call", Probes.BATCH);
        public static final Per ELEMENT = new Per("an element", size -> size);

        public static Per fixed(String unit, int count) {
            return new Per(unit, size -> count);
        }

        public int count(int size) {
            return counter.applyAsInt(size);
        }
    }

    public static <A> Operation<A> of(String name, String description, Per per, BiFunction<A, Workload, Task> prepare) {
        return new Operation<>(name, description, per, true, true, false, prepare);
    }

    /** Returns this operation, to be run only when it is named. */
    public Operation<A> onRequest() {
        return new Operation<>(name, description, per, false, cycles, ownKeys, prepare);
    }

    /** Returns this operation on one container at any size: for one that has no pattern to learn. */
    public Operation<A> onOneContainer() {
        return new Operation<>(name, description, per, byDefault, false, ownKeys, prepare);
    }

    public Operation<A> onItsOwnKeys() {
        return new Operation<>(name, description, per, byDefault, cycles, true, prepare);
    }
}
