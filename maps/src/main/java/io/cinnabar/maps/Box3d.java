package io.cinnabar.maps;

import java.io.Serializable;

/**
 * A cuboid with its faces, parallel to the axes. A bound may be infinite, and -0.0 is taken as 0.0.
 *
 * @param minX the least x
 * @param maxX the greatest x
 * @param minY the least y
 * @param maxY the greatest y
 * @param minZ the least z
 * @param maxZ the greatest z
 */
public record Box3d(double minX, double maxX, double minY, double maxY, double minZ, double maxZ)
        implements Region<Box3d>, Serializable {
    /**
     * Makes a box.
     *
     * @throws IllegalArgumentException if a bound is NaN, or two are reversed
     */
    public Box3d {
        Interval.check("x ", minX, maxX);
        Interval.check("y ", minY, maxY);
        Interval.check("z ", minZ, maxZ);
        minX = Interval.unsigned(minX);
        maxX = Interval.unsigned(maxX);
        minY = Interval.unsigned(minY);
        maxY = Interval.unsigned(maxY);
        minZ = Interval.unsigned(minZ);
        maxZ = Interval.unsigned(maxZ);
    }

    /** Returns the box of one point. */
    public static Box3d at(double x, double y, double z) {
        return new Box3d(x, x, y, y, z, z);
    }

    /** Returns how far a point lies outside, or 0. */
    public double distanceTo(double x, double y, double z) {
        return Math.hypot(
                Math.hypot(Interval.gap(minX, maxX, x), Interval.gap(minY, maxY, y)), Interval.gap(minZ, maxZ, z));
    }

    @Override
    public boolean intersects(Box3d other) {
        return minX <= other.maxX
                && other.minX <= maxX
                && minY <= other.maxY
                && other.minY <= maxY
                && minZ <= other.maxZ
                && other.minZ <= maxZ;
    }

    @Override
    public boolean encloses(Box3d other) {
        return minX <= other.minX
                && other.maxX <= maxX
                && minY <= other.minY
                && other.maxY <= maxY
                && minZ <= other.minZ
                && other.maxZ <= maxZ;
    }

    @Override
    public Box3d span(Box3d other) {
        return new Box3d(
                Math.min(minX, other.minX),
                Math.max(maxX, other.maxX),
                Math.min(minY, other.minY),
                Math.max(maxY, other.maxY),
                Math.min(minZ, other.minZ),
                Math.max(maxZ, other.maxZ));
    }

    @Override
    public double measure() {
        return Interval.times(
                Interval.times(Interval.length(minX, maxX), Interval.length(minY, maxY)), Interval.length(minZ, maxZ));
    }

    @Override
    public int dimensions() {
        return 3;
    }

    @Override
    public double centre(int axis) {
        return axis == 0 ? minX / 2 + maxX / 2 : axis == 1 ? minY / 2 + maxY / 2 : minZ / 2 + maxZ / 2;
    }
}
