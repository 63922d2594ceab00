package io.cinnabar.arrays;

import java.util.List;
import java.util.function.Function;

/**
 * A rectangle of elements, indexed by row and then column: a mutable {@link Array2d} or a persistent
 * {@link VersionArray2d}. Two grids are equal if they have the same shape and equal elements. Costs are for n cells; an
 * old {@code VersionArray2d} adds its age to each.
 *
 * <p>Do not implement this interface: it will gain methods.
 *
 * @param <E> the type of the elements
 */
public interface Grid<E> {
    /**
     * Gives the element for a cell.
     *
     * @param <E> the type of the elements
     */
    @FunctionalInterface
    interface Generator<E> {
        /** Returns the element for a cell, which must not be null. */
        E at(int row, int column);
    }

    /** O(1). Returns the number of rows. */
    int rows();

    /** O(1). Returns the number of columns. */
    int columns();

    /** O(1). Returns whether there is no cell. There may still be rows, or columns. */
    boolean isEmpty();

    /** O(1). Returns whether there is a cell at a row and column. */
    boolean isInBounds(int row, int column);

    /**
     * O(1). Returns the element in a cell.
     *
     * @throws IndexOutOfBoundsException if the row or the column is out of its own bounds
     */
    E get(int row, int column);

    /** O(columns) at most. Returns one row. */
    List<E> row(int row);

    /** O(rows) at most. Returns one column. */
    List<E> column(int column);

    /** O(1). Returns all the cells, row after row. */
    List<E> cells();

    /** O(n + rows). Returns a read-only copy of the rows. */
    List<List<E>> toLists();

    /** O(n). Returns a new grid, whose rows are this one's columns. */
    Grid<E> transpose();

    /**
     * O(n). Returns a grid of another shape, in which each element keeps its row and column and the filler takes the
     * rest.
     *
     * @throws IllegalArgumentException if a size is negative, or there would be too many cells for an array
     */
    Grid<E> resize(int rows, int columns, E filler);

    /** O(n). Returns an equal grid that shares no storage with this one. That makes an old version fast again. */
    Grid<E> copy();

    /** O(n). Returns the grid of a function's results. */
    <R> Grid<R> map(Function<? super E, ? extends R> function);
}
