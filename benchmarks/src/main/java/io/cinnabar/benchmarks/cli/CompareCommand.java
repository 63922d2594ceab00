package io.cinnabar.benchmarks.cli;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.run.Cell;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures a cluster and prints its tables. */
@Command(
        name = "compare",
        sortOptions = false,
        description = "Time the representations of a cluster, and print a table of them by operation.")
final class CompareCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CLUSTER", arity = "0..1", description = "One of the clusters that 'bench list' names.")
    String clusterName = "";

    @Option(
            names = "--size",
            paramLabel = "N[,N...]",
            description = "Elements in a container, as in 6,1000,100k. Default: 1000, or all the keys of --keys.")
    List<String> sizes = new ArrayList<>();

    @Mixin
    Selection selection = new Selection();

    @Mixin
    KeyOptions keyOptions = new KeyOptions();

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter notes = runOptions.notes();
        Cluster cluster = Catalog.cluster(clusterName);
        KeyOptions.Choice choice = keyOptions.choose(cluster, sizes, notes);
        List<Cell> cells =
                keyOptions.fitting(selection.cells(cluster, choice.sizes(), choice.keys()), choice.keys(), notes);
        return runOptions.tabulate(selection.onCommits(cells, notes), keyOptions.inputs());
    }
}
