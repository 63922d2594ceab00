package io.cinnabar.arrays;

import io.cinnabar.arrays.cells.Cells;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.nodes.Slots;
import java.io.Serial;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A persistent grid, on one row-major {@link VersionArray}: Mercury's {@code version_array2d}. Pick it for a board or a
 * table that is mostly worked on at its newest version, and now and then taken back.
 *
 * <p>It has the costs of a {@code VersionArray}, and like one it is safe for any threads and keeps its later versions
 * reachable. {@code row} and {@code column} are copies.
 *
 * @param <E> the type of the elements
 */
public final class VersionArray2d<E> extends AbstractGrid<E, VersionArray2d<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient VersionArray<E> cells;

    private VersionArray2d(int rows, int columns, Object[] cells) {
        this(rows, columns, new VersionArray<>(cells));
    }

    private VersionArray2d(int rows, int columns, VersionArray<E> cells) {
        super(rows, columns);
        this.cells = cells;
    }

    /** O(1). Returns a grid with no rows and no columns. */
    public static <E> VersionArray2d<E> empty() {
        return new VersionArray2d<>(0, 0, Slots.NONE);
    }

    /**
     * O(n). Returns a grid that has one element in every cell.
     *
     * @throws IllegalArgumentException if a size is negative, or there would be too many cells for an array
     */
    public static <E> VersionArray2d<E> filled(int rows, int columns, E element) {
        return new VersionArray2d<>(rows, columns, Cells.filled(cellCount(rows, columns), element));
    }

    /**
     * O(n). Returns the grid of a generator's results. It is called row after row.
     *
     * @throws IllegalArgumentException if a size is negative, or there would be too many cells for an array
     */
    public static <E> VersionArray2d<E> generate(int rows, int columns, Generator<? extends E> generator) {
        return new VersionArray2d<>(rows, columns, generated(rows, columns, generator));
    }

    /**
     * O(n). Returns the grid of some rows.
     *
     * @throws IllegalArgumentException if their lengths differ
     */
    public static <E> VersionArray2d<E> ofRows(Iterable<? extends Iterable<? extends E>> rows) {
        return VersionArray2d.<E>empty().loadRows(rows);
    }

    /** O(n). Returns a grid with the shape and elements of another. */
    public static <E> VersionArray2d<E> copyOf(Grid<? extends E> grid) {
        return new VersionArray2d<>(grid.rows(), grid.columns(), grid.cells().toArray());
    }

    /**
     * O(1). Returns the grid of an array of cells, row after row.
     *
     * @throws IllegalArgumentException unless the array has exactly that many cells
     */
    public static <E> VersionArray2d<E> ofCells(int rows, int columns, VersionArray<E> cells) {
        checkCells(rows, columns, cells);
        return new VersionArray2d<>(rows, columns, cells);
    }

    @Override
    public E get(int row, int column) {
        return cells.get(indexOf(row, column));
    }

    /**
     * O(1) amortised on the newest version, and O(n + age) on an older one. Returns this grid with another element in a
     * cell.
     *
     * @throws IndexOutOfBoundsException if the row or the column is out of its own bounds
     */
    public VersionArray2d<E> withReplaced(int row, int column, E element) {
        VersionArray<E> updated = cells.withReplaced(indexOf(row, column), element);
        return updated == cells ? this : new VersionArray2d<>(rows(), columns(), updated);
    }

    @Override
    public VersionArray2d<E> resize(int rows, int columns, E filler) {
        Errors.checkElement(filler);
        return rows == rows() && columns == columns() ? this : super.resize(rows, columns, filler);
    }

    @Override
    public VersionArray<E> row(int row) {
        int start = startOf(row);
        return cells.slice(start, start + columns());
    }

    @Override
    public VersionArray<E> column(int column) {
        checkColumn(column);
        return cells.load(cells.read(
                IntStream.range(0, rows()).map(row -> indexOf(row, column)).toArray()));
    }

    @Override
    public VersionArray<E> cells() {
        return cells;
    }

    @Override
    public <R> VersionArray2d<R> map(Function<? super E, ? extends R> function) {
        return new VersionArray2d<>(rows(), columns(), cells.<R>map(function));
    }

    @Override
    VersionArray2d<E> load(int rows, int columns, Object[] elements) {
        return new VersionArray2d<>(rows, columns, elements);
    }

    @Override
    SerialArray.Kind kind() {
        return SerialArray.Kind.VERSION_ARRAY_2D;
    }
}
