package io.cinnabar.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Grid;
import io.cinnabar.arrays.VersionArray2d;
import io.cinnabar.testkit.Fixtures;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Backtracking needs no undo: a failed guess is dropped, and the board before it is still there. */
class SudokuTest {
    private static final int BLANK = 0;

    private static Optional<VersionArray2d<Integer>> solve(VersionArray2d<Integer> board) {
        int blank = board.cells().indexOf(BLANK);
        if (blank < 0) {
            return Optional.of(board);
        }
        int row = blank / 9;
        int column = blank % 9;
        Set<Integer> taken = new HashSet<>(board.row(row));
        taken.addAll(board.column(column));
        taken.addAll(box(board, row, column));
        for (int digit = 1; digit <= 9; digit++) {
            if (!taken.contains(digit)) {
                Optional<VersionArray2d<Integer>> solved = solve(board.withReplaced(row, column, digit));
                if (solved.isPresent()) {
                    return solved;
                }
            }
        }
        return Optional.empty();
    }

    private static List<Integer> box(Grid<Integer> board, int row, int column) {
        return IntStream.range(0, 9)
                .mapToObj(i -> board.get(row / 3 * 3 + i / 3, column / 3 * 3 + i % 3))
                .toList();
    }

    @Test
    void solvesAPuzzleAndLeavesItAsItWas() {
        // Shifted rows make a solved board. Two cells in three are then blanked.
        Grid.Generator<Integer> clues =
                (row, column) -> (row * 7 + column * column) % 3 == 0 ? (row * 3 + row / 3 + column) % 9 + 1 : BLANK;
        VersionArray2d<Integer> puzzle = VersionArray2d.generate(9, 9, clues);
        VersionArray2d<Integer> solved = solve(puzzle).orElseThrow();
        for (int i = 0; i < 9; i++) {
            assertThat(List.of(solved.row(i), solved.column(i), box(solved, i / 3 * 3, i % 3 * 3)))
                    .allSatisfy(group -> assertThat(group).containsExactlyInAnyOrderElementsOf(Fixtures.range(1, 10)));
        }
        assertThat(Fixtures.range(0, 81))
                .allMatch(i -> puzzle.cells().get(i) == BLANK
                        || puzzle.cells().get(i).equals(solved.cells().get(i)));
        assertEquals(Array2d.generate(9, 9, clues), puzzle);
    }

    @Test
    void reportsAPuzzleWithoutASolution() {
        assertThat(solve(VersionArray2d.generate(9, 9, (row, column) -> row == 0 ? column : BLANK)
                        .withReplaced(5, 0, 9)))
                .isEmpty();
    }
}
