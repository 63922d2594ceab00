package io.cinnabar.maps.spatial;

import io.cinnabar.maps.Box;
import io.cinnabar.maps.Box3d;
import io.cinnabar.maps.Interval;
import io.cinnabar.maps.Region;
import java.util.List;

/**
 * Tells where regions lie without arithmetic on infinities. On an axis where a region is unbounded its centre is
 * infinite, or NaN if it is so both ways, and says only which kind of region it is. The other axes place it or, if it
 * has none, its finite ends do.
 */
final class Places {
    private Places() {}

    static boolean isUnbounded(Region<?> region) {
        for (int axis = 0; axis < region.dimensions(); axis++) {
            if (!Double.isFinite(region.centre(axis))) {
                return true;
            }
        }
        return false;
    }

    /** Returns how far apart two regions are, which is infinite if they are not unbounded in the same ways. */
    static double apart(Region<?> left, Region<?> right) {
        double centres = 0;
        double ends = 0;
        boolean placed = false;
        for (int axis = 0; axis < left.dimensions(); axis++) {
            double own = left.centre(axis);
            double other = right.centre(axis);
            if (Double.isFinite(own) && Double.isFinite(other)) {
                centres += Math.abs(own - other);
                placed = true;
            } else if (Double.compare(own, other) == 0) {
                ends += Math.abs(finiteEnd(left, axis) - finiteEnd(right, axis));
            } else {
                return Double.POSITIVE_INFINITY;
            }
        }
        return placed ? centres : ends;
    }

    /** Returns how widely some nodes are scattered along an axis. */
    static <R extends Region<R>> double spread(List<RNode<R>> nodes, int axis) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (RNode<R> node : nodes) {
            double place = isPlaced(node.region()) ? node.region().centre(axis) : finiteEnd(node.region(), axis);
            if (Double.isFinite(place)) {
                min = Math.min(min, place);
                max = Math.max(max, place);
            }
        }
        return Math.max(0, max - min);
    }

    /** Breaks a tie between centres on an axis, so that the slabs of regions in a line follow that line. */
    static int compareBeside(int axis, Region<?> left, Region<?> right) {
        int dimensions = left.dimensions();
        for (int step = 1; step < dimensions; step++) {
            int other = (axis + step) % dimensions;
            int side = Double.compare(left.centre(other), right.centre(other));
            if (side != 0) {
                return side;
            }
        }
        return Double.compare(finiteEnd(left, axis), finiteEnd(right, axis));
    }

    /** Returns a measure or a growth, with infinity for what infinities have left undefined. */
    static double defined(double measure) {
        return Double.isNaN(measure) ? Double.POSITIVE_INFINITY : measure;
    }

    private static boolean isPlaced(Region<?> region) {
        for (int axis = 0; axis < region.dimensions(); axis++) {
            if (Double.isFinite(region.centre(axis))) {
                return true;
            }
        }
        return false;
    }

    /** Returns 0 if there is none, and for a user's region, which does not show its ends. */
    private static double finiteEnd(Region<?> region, int axis) {
        if (region instanceof Interval interval) {
            return finite(interval.min(), interval.max());
        }
        if (region instanceof Box box) {
            return axis == 0 ? finite(box.minX(), box.maxX()) : finite(box.minY(), box.maxY());
        }
        if (region instanceof Box3d box) {
            return axis == 0
                    ? finite(box.minX(), box.maxX())
                    : axis == 1 ? finite(box.minY(), box.maxY()) : finite(box.minZ(), box.maxZ());
        }
        return 0;
    }

    private static double finite(double min, double max) {
        return Double.isFinite(min) ? min : Double.isFinite(max) ? max : 0;
    }
}
