package io.cinnabar.benchmarks.cli;

import io.cinnabar.benchmarks.replay.Recording;
import io.cinnabar.benchmarks.run.Cell;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs recorded data and prints its table. */
@Command(
        name = "replay",
        sortOptions = false,
        description = "Time the lists on an editing trace, or the int sets on lists of ints, and check their results.")
final class ReplayCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "An editing trace (JSON, gzipped or not), or a zip or folder of files that each list a set's"
                    + " ints.")
    Path file = Path.of("");

    @Mixin
    Selection selection = new Selection();

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Override
    public Integer call() throws InterruptedException {
        Recording recording = Recording.read(file);
        List<Cell> cells = selection.cells(recording.cluster(), List.of(recording.size()), recording);
        return runOptions.tabulate(selection.onCommits(cells, runOptions.notes()), List.of(file));
    }
}
