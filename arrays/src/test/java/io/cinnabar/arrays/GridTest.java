package io.cinnabar.arrays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Serialization;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GridTest {
    static Stream<Grid<String>> grids() {
        List<List<String>> rows = List.of(List.of("a", "b", "c"), List.of("d", "e", "f"));
        VersionArray2d<String> old = VersionArray2d.ofRows(Fixtures.oneShot(rows));
        assertEquals("x", old.withReplaced(1, 1, "x").get(1, 1));
        return Stream.of(Array2d.ofRows(Fixtures.oneShot(rows)), old);
    }

    @ParameterizedTest
    @MethodSource("grids")
    void readsAndReshapes(Grid<String> grid) {
        assertEquals(List.of("d", "e", "f"), grid.row(1));
        assertEquals(List.of("b", "e"), grid.column(1));
        assertEquals("[[a, d], [b, e], [c, f]]", grid.transpose().toString());
        assertEquals("[[a, b], [d, e], [-, -]]", grid.resize(3, 2, "-").toString());
        assertEquals(
                "[[A, B, C], [D, E, F]]",
                grid.map(text -> text.toUpperCase(Locale.ROOT)).toString());
        for (Grid<String> same :
                List.of(grid.copy(), Array2d.copyOf(grid), VersionArray2d.copyOf(grid), Serialization.copy(grid))) {
            assertEquals(grid, same);
            assertEquals(grid.hashCode(), same.hashCode());
        }
        assertNotEquals(grid, Array2d.ofCells(3, 2, MutableArray.copyOf(grid.cells())));
    }

    @ParameterizedTest
    @MethodSource("grids")
    void eachIndexIsCheckedOnItsOwn(Grid<String> grid) {
        for (int[] cell : new int[][] {{0, 3}, {1, -1}, {2, 0}, {-1, 3}, {Integer.MIN_VALUE, 0}}) {
            assertFalse(grid.isInBounds(cell[0], cell[1]));
            assertThatThrownBy(() -> grid.get(cell[0], cell[1]))
                    .isInstanceOf(IndexOutOfBoundsException.class)
                    .hasMessageContaining("(" + cell[0] + ", " + cell[1] + ")");
        }
        assertThrows(IndexOutOfBoundsException.class, () -> grid.row(2));
        assertThrows(IndexOutOfBoundsException.class, () -> grid.column(3));
    }

    @ParameterizedTest
    @MethodSource("grids")
    void aGridWithoutCellsKeepsItsShape(Grid<String> grid) {
        assertEquals("[[], []]", grid.resize(2, 0, "-").toString());
        assertEquals(2, Serialization.copy(grid.resize(2, 0, "-").transpose()).columns());
        assertThat(grid.resize(0, 2, "-").column(1)).isEmpty();
        assertTrue(grid.resize(0, 2, "-").isEmpty());
    }

    @Test
    void badShapesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Array2d.ofRows(List.of(List.of(1), List.of(1, 2))))
                .withMessageContaining("row 1 has length 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VersionArray2d.filled(-1, -1, 0))
                .withMessageContaining("negative");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Array2d.filled(65_536, 65_536, 0))
                .withMessageContaining("limit");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Array2d.ofCells(2, 2, MutableArray.of(1)))
                .withMessageContaining("4 cells, not 1");
        assertThatNullPointerException()
                .isThrownBy(() -> Array2d.generate(2, 2, (row, column) -> row == 1 ? null : 0))
                .withMessageContaining("(1, 0)");
    }

    @Test
    void viewsWriteThrough() {
        Array2d<Integer> grid = Array2d.filled(2, 2, 0);
        Array2d<Integer> copy = grid.copy();
        grid.row(0).set(1, 1);
        grid.column(0).set(1, 2);
        grid.cells().set(3, 3);
        assertEquals("[[0, 1], [2, 3]]", grid.toString());
        assertEquals("[[0, 0], [0, 0]]", copy.toString());
        grid.fill(7);
        assertThat(grid.cells()).containsOnly(7);
    }

    @Property(tries = 40, seed = "1")
    void bothMatchAnArrayOfRows(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = random.nextInt(1, 9);
        int columns = random.nextInt(1, 9);
        Integer[][] model = new Integer[rows][columns];
        Stream.of(model).forEach(row -> Arrays.fill(row, 0));
        Array2d<Integer> mutable = Array2d.filled(rows, columns, 0);
        VersionArray2d<Integer> persistent = VersionArray2d.copyOf(mutable);
        IdentityHashMap<VersionArray2d<Integer>, String> history = new IdentityHashMap<>();
        for (int step = 0; step < 100; step++) {
            int row = random.nextInt(rows);
            int column = random.nextInt(columns);
            model[row][column] = step;
            mutable.set(row, column, step);
            persistent = persistent.withReplaced(row, column, step);
            assertEquals(Arrays.deepToString(model), mutable.toString());
            history.put(persistent, Arrays.deepToString(model));
        }
        history.forEach((version, text) -> {
            assertEquals(text, version.toString());
            assertEquals(version.transpose().row(0), version.column(0));
            ArrayInvariants.check(version.cells());
        });
    }
}
