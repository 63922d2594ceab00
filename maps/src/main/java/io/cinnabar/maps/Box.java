package io.cinnabar.maps;

import java.io.Serializable;

/**
 * A rectangle with its edges, parallel to the axes. A bound may be infinite, and -0.0 is taken as 0.0.
 *
 * @param minX the least x
 * @param maxX the greatest x
 * @param minY the least y
 * @param maxY the greatest y
 */
public record Box(double minX, double maxX, double minY, double maxY) implements Region<Box>, Serializable {
    /**
     * Makes a box.
     *
     * @throws IllegalArgumentException if a bound is NaN, or two are reversed
     */
    public Box {
        Interval.check("x ", minX, maxX);
        Interval.check("y ", minY, maxY);
        minX = Interval.unsigned(minX);
        maxX = Interval.unsigned(maxX);
        minY = Interval.unsigned(minY);
        maxY = Interval.unsigned(maxY);
    }

    /** Returns the box of one point. */
    public static Box at(double x, double y) {
        return new Box(x, x, y, y);
    }

    /** Returns the box between two opposite corners. The constructor takes both bounds of x first. */
    public static Box ofCorners(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.max(x1, x2), Math.min(y1, y2), Math.max(y1, y2));
    }

    /** Returns how far a point lies outside, or 0. */
    public double distanceTo(double x, double y) {
        return Math.hypot(Interval.gap(minX, maxX, x), Interval.gap(minY, maxY, y));
    }

    @Override
    public boolean intersects(Box other) {
        return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
    }

    @Override
    public boolean encloses(Box other) {
        return minX <= other.minX && other.maxX <= maxX && minY <= other.minY && other.maxY <= maxY;
    }

    @Override
    public Box span(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.max(maxX, other.maxX),
                Math.min(minY, other.minY),
                Math.max(maxY, other.maxY));
    }

    @Override
    public double measure() {
        return Interval.times(Interval.length(minX, maxX), Interval.length(minY, maxY));
    }

    @Override
    public int dimensions() {
        return 2;
    }

    @Override
    public double centre(int axis) {
        return axis == 0 ? minX / 2 + maxX / 2 : minY / 2 + maxY / 2;
    }
}
