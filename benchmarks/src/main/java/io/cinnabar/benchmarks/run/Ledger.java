package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.report.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The results so far: those of earlier runs, and the new ones that add to them or replace them. */
final class Ledger {
    private final List<Results> runs;

    Ledger(List<Results> earlier) {
        runs = new ArrayList<>(earlier);
    }

    /** Returns whether a cell needs no measuring. One that failed does. */
    boolean has(Cell cell) {
        boolean isThere = runsOf(cell)
                .flatMap(run -> run.cells().stream())
                .anyMatch(entry -> cell.is(entry) && entry.failure() == null);
        return isThere && (!cell.weighs() || cell.isSkipped() || hasWeighed(cell));
    }

    boolean hasWeighed(Cell cell) {
        return runsOf(cell).flatMap(run -> run.memory().stream()).anyMatch(cell::is);
    }

    /** Takes the results of one cell, into the run of the same setting if there is one. */
    void put(Cell cell, Results fresh) {
        runs.replaceAll(run -> cell.isIn(run)
                ? run.with(
                        run.complete(),
                        run.cells().stream().filter(entry -> !cell.is(entry)).toList(),
                        run.memory())
                : run);
        for (int i = 0; i < runs.size(); i++) {
            Results run = runs.get(i);
            if (run.isLike(fresh)) {
                runs.set(i, run.with(false, joined(run.cells(), fresh.cells()), joined(run.memory(), fresh.memory())));
                return;
            }
        }
        runs.add(fresh);
    }

    void markComplete(List<Cell> cells) {
        runs.replaceAll(run ->
                cells.stream().anyMatch(cell -> cell.isIn(run)) ? run.with(true, run.cells(), run.memory()) : run);
    }

    List<Results> all() {
        return runs.stream()
                .filter(run -> !run.cells().isEmpty() || !run.memory().isEmpty())
                .toList();
    }

    /** Returns the results of some cells, in their order. */
    List<Results> of(List<Cell> cells) {
        List<Results> chosen = new ArrayList<>();
        boolean complete = true;
        for (Cell cell : cells) {
            complete &= runsOf(cell).flatMap(run -> run.cells().stream()).anyMatch(cell::is);
        }
        for (Results run : runs) {
            List<Cell> own = cells.stream().filter(cell -> cell.isIn(run)).toList();
            List<Results.Entry> entries = own.stream()
                    .flatMap(cell -> run.cells().stream().filter(cell::is))
                    .toList();
            List<Results.Memory> memory = run.memory().stream()
                    .filter(each -> own.stream().anyMatch(cell -> cell.is(each)))
                    .toList();
            if (!entries.isEmpty()) {
                chosen.add(run.with(complete, entries, memory));
            }
        }
        return chosen;
    }

    private Stream<Results> runsOf(Cell cell) {
        return runs.stream().filter(cell::isIn);
    }

    private static <T> List<T> joined(List<T> front, List<T> back) {
        return Stream.concat(front.stream(), back.stream()).toList();
    }
}
