package io.cinnabar.maps;

/**
 * A closed part of some space, by which an {@link RTree} files its entries. {@link Interval}, {@link Box} and
 * {@link Box3d} are regions, and you may implement your own: make it immutable, with {@code equals} and
 * {@code hashCode}.
 *
 * <p>The first three methods decide what a search finds. The rest only decide how well the tree is packed.
 *
 * @param <R> the implementing type
 */
public interface Region<R extends Region<R>> {
    /** Returns whether the two have a point in common. Touching counts. */
    boolean intersects(R other);

    /** Returns whether every point of the other lies in this one. */
    boolean encloses(R other);

    /** Returns a small region that encloses both. */
    R span(R other);

    /** Returns the length, area or volume, which may be infinite. */
    double measure();

    /** Returns the number of axes, which is at least 1, and the same for all the regions of a tree. */
    int dimensions();

    /**
     * Returns where the middle lies on an axis, counted from 0. Where the region is unbounded that is infinite, or NaN
     * if it is so both ways.
     */
    double centre(int axis);
}
