package io.cinnabar.benchmarks.cli;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.KeyFile;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.report.Tables;
import io.cinnabar.benchmarks.run.Cell;
import io.cinnabar.benchmarks.run.Effort;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures a cluster and prints its tables. */
@Command(
        name = "compare",
        sortOptions = false,
        description = "Time the representations of a cluster, and print a table of them by operation.")
final class CompareCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "CLUSTER", arity = "0..1", description = "One of the clusters that 'bench list' names.")
    String clusterName = "";

    @Option(
            names = "--size",
            split = ",",
            paramLabel = "N",
            description = "Elements in a container. Default: 1000, or all the keys of --keys.")
    List<String> sizes = new ArrayList<>();

    @Option(names = "--ops", split = ",", paramLabel = "NAME", description = "Operations to time.")
    List<String> operations = new ArrayList<>();

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Representations, or peers, to time.")
    List<String> only = new ArrayList<>();

    @Option(names = "--peers", description = "Add other libraries, and the JDK's mutable collections for scale.")
    boolean peers;

    @Mixin
    KeyOptions keyOptions = new KeyOptions();

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Cluster cluster = Catalog.cluster(clusterName);
        KeySource keys = keyOptions.source(cluster);
        List<Cell> cells = holding(
                keys,
                Selection.cells(
                        cluster,
                        only,
                        peers,
                        operations,
                        KeyOptions.sizes(sizes, keys),
                        keys.description(),
                        KeyOptions.parameterFor(keys)));
        return runOptions.run(cells, Effort.QUICK, keyOptions.inputs(), results -> Tables.render(results.get(0)));
    }

    /** Leaves out the subjects that cannot hold a file's keys, and says so. */
    private List<Cell> holding(KeySource keys, List<Cell> cells) {
        List<? extends Subject<?>> unfit = cells.stream()
                .map(Cell::subject)
                .distinct()
                .filter(subject ->
                        keys instanceof KeyFile file && !file.keys().stream().allMatch(subject.holds()))
                .toList();
        List<Cell> kept =
                cells.stream().filter(cell -> !unfit.contains(cell.subject())).toList();
        for (Subject<?> subject : unfit) {
            String problem = subject.name() + " cannot hold all of these keys";
            if (kept.isEmpty()) {
                throw new UsageException(problem);
            }
            requireNonNull(spec).commandLine().getErr().println(problem + ", and is left out.");
        }
        return kept;
    }
}
