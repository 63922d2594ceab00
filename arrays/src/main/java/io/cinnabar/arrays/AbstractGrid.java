package io.cinnabar.arrays;

import static java.util.Objects.requireNonNull;

import io.cinnabar.arrays.cells.Cells;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a grid, and the operations on its cells as a whole. It is public only so that the compiler can infer it:
 * declare variables as {@link Grid} or as one representation.
 *
 * @param <E> the type of the elements
 * @param <G> the representation
 */
public abstract class AbstractGrid<E, G extends AbstractGrid<E, G>> implements Grid<E>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient int rows;
    private final transient int columns;

    AbstractGrid(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Returns a grid of this representation. It keeps the array. */
    abstract G load(int rows, int columns, Object[] cells);

    abstract SerialArray.Kind kind();

    @Override
    public final int rows() {
        return rows;
    }

    @Override
    public final int columns() {
        return columns;
    }

    @Override
    public final boolean isEmpty() {
        return rows == 0 || columns == 0;
    }

    @Override
    public final boolean isInBounds(int row, int column) {
        return row >= 0 && row < rows && column >= 0 && column < columns;
    }

    @Override
    public final List<List<E>> toLists() {
        List<E> all = List.copyOf(cells());
        return columns == 0
                ? Collections.nCopies(rows, List.of())
                : IntStream.range(0, rows)
                        .mapToObj(row -> List.copyOf(all.subList(row * columns, (row + 1) * columns)))
                        .toList();
    }

    @Override
    public final G transpose() {
        Object[] old = cells().toArray();
        return load(columns, rows, generated(columns, rows, (row, column) -> old[column * columns + row]));
    }

    @Override
    public G resize(int newRows, int newColumns, E filler) {
        Errors.checkElement(filler);
        Object[] old = cells().toArray();
        return load(
                newRows,
                newColumns,
                generated(
                        newRows,
                        newColumns,
                        (row, column) -> isInBounds(row, column) ? old[row * columns + column] : filler));
    }

    @Override
    public final G copy() {
        return load(rows, columns, cells().toArray());
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Grid<?> grid
                && rows == grid.rows()
                && columns == grid.columns()
                && cells().equals(grid.cells());
    }

    @Override
    public final int hashCode() {
        return Objects.hash(rows, columns, cells());
    }

    @Override
    public final String toString() {
        return Elements.toString(toLists());
    }

    /** Returns a cell's place among all of them. */
    final int indexOf(int row, int column) {
        // The JIT makes one comparison of each of these checks.
        try {
            return Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns);
        } catch (IndexOutOfBoundsException vague) {
            throw outOfBounds("Cell (" + row + ", " + column + ")");
        }
    }

    /** Returns the place of a row's first cell. */
    final int startOf(int row) {
        if (row < 0 || row >= rows) {
            throw outOfBounds("Row " + row);
        }
        return row * columns;
    }

    final void checkColumn(int column) {
        if (column < 0 || column >= columns) {
            throw outOfBounds("Column " + column);
        }
    }

    private IndexOutOfBoundsException outOfBounds(String what) {
        return new IndexOutOfBoundsException(what + " out of bounds for " + shape(rows, columns));
    }

    static int cellCount(int rows, int columns) {
        if (rows < 0 || columns < 0) {
            throw new IllegalArgumentException("a size is negative: " + shape(rows, columns));
        }
        if ((long) rows * columns > Cells.MAX_SIZE) {
            throw new IllegalArgumentException(
                    shape(rows, columns) + " would pass the limit of " + Cells.MAX_SIZE + " cells");
        }
        return rows * columns;
    }

    static void checkCells(int rows, int columns, List<?> cells) {
        if (cellCount(rows, columns) != cells.size()) {
            throw new IllegalArgumentException(
                    shape(rows, columns) + " make " + rows * columns + " cells, not " + cells.size());
        }
    }

    static Object[] generated(int rows, int columns, Generator<?> generator) {
        requireNonNull(generator, "generator");
        return Cells.generated(cellCount(rows, columns), index -> {
            int row = index / columns;
            int column = index % columns;
            Object element = generator.at(row, column);
            return element != null ? element : Errors.checkResult(element, "(" + row + ", " + column + ")");
        });
    }

    /** Returns a grid of this representation, reading each row once. */
    final G loadRows(Iterable<? extends Iterable<?>> source) {
        List<Object> cells = new ArrayList<>();
        try {
            return loadRows(source, cells);
        } catch (OutOfMemoryError full) {
            int count = cells.size();
            cells.clear();
            throw Limits.exhausted(count, "cells", full);
        }
    }

    private G loadRows(Iterable<? extends Iterable<?>> source, List<Object> cells) {
        int count = 0;
        int width = 0;
        for (Iterable<?> row : requireNonNull(source, "rows")) {
            Object[] elements = Elements.checkedCopy(requireNonNull(row, "a row must not be null"));
            if (count > 0 && elements.length != width) {
                throw new IllegalArgumentException("the rows are ragged: row 0 has length " + width + ", and row "
                        + count + " has length " + elements.length);
            }
            width = elements.length;
            if (count == 0 && source instanceof Collection<?> all) {
                Limits.check((long) all.size() * width, Limits.REFERENCE_BYTES, "cells");
            }
            count++;
            Collections.addAll(cells, elements);
        }
        return load(count, width, cells.toArray());
    }

    private static String shape(int rows, int columns) {
        return rows + " rows and " + columns + " columns";
    }

    @Serial
    final Object writeReplace() {
        return new SerialArray(kind(), cells(), rows, columns);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    @Serial
    private void readObjectNoData() throws InvalidObjectException {
        throw Errors.proxyRequired();
    }
}
