package io.cinnabar.sets.ints;

import io.cinnabar.core.nodes.Merge;

/** Arithmetic on all the members of a set at once. A result that is no int is an {@link ArithmeticException}. */
public final class RunArithmetic {
    private RunArithmetic() {}

    /** Adds an offset to each member. */
    public static RunBuffer shift(RunBuffer runs, int offset) {
        return widen(runs, offset, offset);
    }

    /** Returns the sums of each member with each of those in one or more runs, from {@code from} up to {@code to}. */
    public static RunBuffer sums(RunBuffer runs, RunBuffer added, int from, int to) {
        int middle = (from + to) >>> 1;
        return to - from == 1
                ? widen(runs, added.first(from), added.last(from))
                : RunBuffer.merge(sums(runs, added, from, middle), sums(runs, added, middle, to), Merge.UNION);
    }

    private static RunBuffer widen(RunBuffer runs, int low, int high) {
        RunBuffer result = new RunBuffer();
        for (int run = 0; run < runs.size(); run++) {
            result.addExact((long) runs.first(run) + low, (long) runs.last(run) + high);
        }
        return result;
    }

    /** Tries the two ends, so that an overflow is reported before billions of members are made. */
    public static void checkProducts(RunBuffer runs, int factor) {
        if (runs.size() > 0) {
            long a = (long) runs.first(0) * factor;
            long b = (long) runs.last(runs.size() - 1) * factor;
            new RunBuffer().addExact(Math.min(a, b), Math.max(a, b));
        }
    }

    /** Multiplies each member by a factor. */
    public static RunBuffer multiply(RunBuffer runs, int factor) {
        checkProducts(runs, factor);
        RunBuffer result = new RunBuffer();
        for (int i = 0; i < runs.size(); i++) {
            int run = factor < 0 ? runs.size() - 1 - i : i;
            int low = (factor < 0 ? runs.last(run) : runs.first(run)) * factor;
            int high = (factor < 0 ? runs.first(run) : runs.last(run)) * factor;
            long step = Math.abs((long) factor);
            if (step <= 1) {
                result.add(low, high);
            }
            for (long member = low; step > 1 && member <= high; member += step) {
                result.add((int) member, (int) member);
            }
        }
        return result;
    }

    /** Returns the numbers whose product with a divisor, which is not zero, is a member. */
    public static RunBuffer divide(RunBuffer runs, int divisor) {
        RunBuffer result = new RunBuffer();
        for (int i = 0; i < runs.size(); i++) {
            int run = divisor < 0 ? runs.size() - 1 - i : i;
            long low = -Math.floorDiv(-(long) (divisor < 0 ? runs.last(run) : runs.first(run)), divisor);
            long high = Math.floorDiv((long) (divisor < 0 ? runs.first(run) : runs.last(run)), divisor);
            if (low <= high) {
                result.addExact(low, high);
            }
        }
        return result;
    }
}
