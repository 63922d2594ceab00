package io.cinnabar.benchmarks.arrays;

import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Grid;
import io.cinnabar.arrays.VersionArray2d;
import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Current;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grid type, and the operations on grids. A grid is the largest square that the keys fill. */
interface Grids<G> extends Adapter<G> {
    Object get(G grid, int row, int column);

    /** Returns the grid to go on with. */
    G set(G grid, int row, int column, Object element);

    static List<Operation<Grids<?>>> operations() {
        return List.of(
                Operation.<Grids<?>>of("get", "of a random cell", Operation.Per.PROBE, Grids::reading),
                Operation.<Grids<?>>of(
                        "set",
                        "of a random cell: in place, or on the newest version",
                        Operation.Per.PROBE,
                        Grids::writing));
    }

    private static int side(int cells) {
        return (int) Math.sqrt(cells);
    }

    private static Grid.Generator<Object> rowMajor(List<Object> keys) {
        return (row, column) -> keys.get(row * side(keys.size()) + column);
    }

    private static <G> Task reading(Grids<G> grids, Workload workload) {
        G grid = workload.container(grids);
        return workload.pairsBelow(side(workload.size()))
                .each((sink, cell) -> sink.value(grids.get(grid, cell >>> 16, cell & 0xFFFF)));
    }

    private static <G> Task writing(Grids<G> grids, Workload workload) {
        Current<G> grid = new Current<>(workload.container(grids));
        Replacements replacements = new Replacements();
        return workload.pairsBelow(side(workload.size()))
                .each((sink, cell) -> sink.container(
                        grid.set(grids.set(grid.get(), cell >>> 16, cell & 0xFFFF, replacements.next()))));
    }

    /** Either of Cinnabar's grids. */
    interface Ours<G extends Grid<Object>> extends Grids<G> {
        @Override
        default void iterate(G grid, Sink sink) {
            grid.cells().forEach(sink::element);
        }

        @Override
        default Object get(G grid, int row, int column) {
            return grid.get(row, column);
        }
    }

    /** {@link Array2d}. */
    final class Mutable implements Ours<Array2d<Object>> {
        @Override
        public Array2d<Object> build(List<Object> keys) {
            return Array2d.generate(side(keys.size()), side(keys.size()), rowMajor(keys));
        }

        @Override
        public Array2d<Object> set(Array2d<Object> grid, int row, int column, Object element) {
            grid.set(row, column, element);
            return grid;
        }
    }

    /** {@link VersionArray2d}. */
    final class Persistent implements Ours<VersionArray2d<Object>> {
        @Override
        public VersionArray2d<Object> build(List<Object> keys) {
            return VersionArray2d.generate(side(keys.size()), side(keys.size()), rowMajor(keys));
        }

        @Override
        public VersionArray2d<Object> set(VersionArray2d<Object> grid, int row, int column, Object element) {
            return grid.withReplaced(row, column, element);
        }
    }

    /** An array of rows. */
    final class Plain implements Grids<Object[][]> {
        @Override
        public Object[][] build(List<Object> keys) {
            int side = side(keys.size());
            return IntStream.range(0, side)
                    .mapToObj(row -> keys.subList(row * side, (row + 1) * side).toArray())
                    .toArray(Object[][]::new);
        }

        @Override
        public void iterate(Object[][] grid, Sink sink) {
            Stream.of(grid).flatMap(Stream::of).forEach(sink::element);
        }

        @Override
        public Object get(Object[][] grid, int row, int column) {
            return grid[row][column];
        }

        @Override
        public Object[][] set(Object[][] grid, int row, int column, Object element) {
            grid[row][column] = element;
            return grid;
        }
    }
}
