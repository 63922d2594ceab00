package io.cinnabar.arrays;

import io.cinnabar.arrays.cells.Cells;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.nodes.Slots;
import java.io.Serial;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;

/**
 * A grid that is updated in place, in one row-major array: Mercury's {@code array2d}. Pick it when no old version is
 * needed. It is not safe for threads that write.
 *
 * <p>{@code get} and {@code set} are O(1). {@code row}, {@code column} and {@code cells} are O(1) views that write
 * through. {@code transpose}, {@code resize}, {@code copy} and {@code map} return a new grid.
 *
 * @param <E> the type of the elements
 */
public final class Array2d<E> extends AbstractGrid<E, Array2d<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient Object[] cells;

    private Array2d(int rows, int columns, Object[] cells) {
        super(rows, columns);
        this.cells = cells;
    }

    /** O(1). Returns a grid with no rows and no columns. */
    public static <E> Array2d<E> empty() {
        return new Array2d<>(0, 0, Slots.NONE);
    }

    /**
     * O(n). Returns a grid that has one element in every cell.
     *
     * @throws IllegalArgumentException if a size is negative, or there would be too many cells for an array
     */
    public static <E> Array2d<E> filled(int rows, int columns, E element) {
        return new Array2d<>(rows, columns, Cells.filled(cellCount(rows, columns), element));
    }

    /**
     * O(n). Returns the grid of a generator's results. It is called row after row.
     *
     * @throws IllegalArgumentException if a size is negative, or there would be too many cells for an array
     */
    public static <E> Array2d<E> generate(int rows, int columns, Generator<? extends E> generator) {
        return new Array2d<>(rows, columns, generated(rows, columns, generator));
    }

    /**
     * O(n). Returns the grid of some rows.
     *
     * @throws IllegalArgumentException if their lengths differ
     */
    public static <E> Array2d<E> ofRows(Iterable<? extends Iterable<? extends E>> rows) {
        return Array2d.<E>empty().loadRows(rows);
    }

    /** O(n). Returns a grid with the shape and elements of another. */
    public static <E> Array2d<E> copyOf(Grid<? extends E> grid) {
        return new Array2d<>(grid.rows(), grid.columns(), grid.cells().toArray());
    }

    /**
     * O(1). Returns a grid over an array of cells, row after row. The two share their storage.
     *
     * @throws IllegalArgumentException unless the array has exactly that many cells
     */
    public static <E> Array2d<E> ofCells(int rows, int columns, MutableArray<E> cells) {
        checkCells(rows, columns, cells);
        return new Array2d<>(rows, columns, cells.cells);
    }

    @Override
    public E get(int row, int column) {
        return Elements.cast(cells[indexOf(row, column)]);
    }

    /**
     * O(1). Puts an element in a cell.
     *
     * @throws IndexOutOfBoundsException if the row or the column is out of its own bounds
     */
    public void set(int row, int column, E element) {
        cells[indexOf(row, column)] = Errors.checkElement(element);
    }

    /** O(n). Puts one element in every cell. */
    public void fill(E element) {
        cells().fill(element);
    }

    @Override
    public List<E> row(int row) {
        int start = startOf(row);
        return cells().subList(start, start + columns());
    }

    @Override
    public List<E> column(int column) {
        checkColumn(column);
        return new Column(column);
    }

    @Override
    public MutableArray<E> cells() {
        return new MutableArray<>(cells);
    }

    @Override
    public <R> Array2d<R> map(Function<? super E, ? extends R> function) {
        return new Array2d<>(rows(), columns(), Elements.map(cells(), function));
    }

    @Override
    Array2d<E> load(int rows, int columns, Object[] elements) {
        return new Array2d<>(rows, columns, elements);
    }

    @Override
    SerialArray.Kind kind() {
        return SerialArray.Kind.ARRAY_2D;
    }

    private final class Column extends AbstractList<E> implements RandomAccess {
        private final int column;

        Column(int column) {
            this.column = column;
        }

        @Override
        public int size() {
            return rows();
        }

        @Override
        public E get(int row) {
            return Array2d.this.get(row, column);
        }

        @Override
        public E set(int row, E element) {
            return cells().set(Array2d.this.indexOf(row, column), element);
        }
    }
}
