package io.cinnabar.maps;

import java.io.Serializable;

/**
 * The numbers from one to another, both included. An end may be infinite, and -0.0 is taken as 0.0.
 *
 * @param min the lower end
 * @param max the upper end
 */
public record Interval(double min, double max) implements Region<Interval>, Serializable {
    /**
     * Makes an interval.
     *
     * @throws IllegalArgumentException if an end is NaN, or they are reversed
     */
    public Interval {
        check("", min, max);
        min = unsigned(min);
        max = unsigned(max);
    }

    /** Returns how far a number lies outside, or 0. */
    public double distanceTo(double point) {
        return gap(min, max, point);
    }

    @Override
    public boolean intersects(Interval other) {
        return min <= other.max && other.min <= max;
    }

    @Override
    public boolean encloses(Interval other) {
        return min <= other.min && other.max <= max;
    }

    @Override
    public Interval span(Interval other) {
        return new Interval(Math.min(min, other.min), Math.max(max, other.max));
    }

    @Override
    public double measure() {
        return length(min, max);
    }

    @Override
    public int dimensions() {
        return 1;
    }

    @Override
    public double centre(int axis) {
        return min / 2 + max / 2;
    }

    static void check(String axis, double min, double max) {
        if (!(min <= max)) {
            throw new IllegalArgumentException("the " + axis + "bounds "
                    + (min > max ? "are reversed" : "must be numbers") + ": from " + min + " to " + max);
        }
    }

    static double gap(double min, double max, double point) {
        return point >= min && point <= max ? 0 : Math.max(min - point, point - max);
    }

    /** Turns -0.0 into 0.0. A record tells the two apart, and no test of place does. */
    static double unsigned(double bound) {
        return bound + 0.0;
    }

    static double length(double min, double max) {
        return min == max ? 0 : max - min;
    }

    /** What is flat has no measure, however long it is. */
    static double times(double left, double right) {
        return left == 0 || right == 0 ? 0 : left * right;
    }
}
