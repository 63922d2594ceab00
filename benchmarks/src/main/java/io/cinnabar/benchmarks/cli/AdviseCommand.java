package io.cinnabar.benchmarks.cli;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Mix;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.report.Advice;
import io.cinnabar.benchmarks.run.Cell;
import io.cinnabar.benchmarks.run.Effort;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a user's mix of operations on each representation that can serve. */
@Command(
        name = "advise",
        sortOptions = false,
        description = "Rank the representations of a cluster on your mix of operations, and name the one to use.")
final class AdviseCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CLUSTER", arity = "0..1", description = "sets, int-sets, lists, queues, arrays or maps.")
    String clusterName = "";

    @Option(
            names = "--mix",
            paramLabel = "NAME=WEIGHT,...",
            description = "How often each operation comes, as in contains=80,with=15,union=5. 'bench list' names them.")
    String mix = "";

    @Option(
            names = "--size",
            paramLabel = "N",
            description = "Elements in the container. Default: 1000, or all the keys of --keys.")
    @Nullable
    String size;

    @Option(names = "--sorted", description = "You need the keys in order; for queues, in order of priority.")
    boolean sorted;

    @Option(names = "--old-versions", description = "You go on using old versions: each step works on one.")
    boolean oldVersions;

    @Mixin
    KeyOptions keyOptions = new KeyOptions();

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Cluster cluster = Catalog.cluster(clusterName);
        List<Group<?>> groups = cluster.serving(sorted).stream()
                .filter(group -> !(oldVersions && group.kind() == Group.Kind.MUTABLE))
                .toList();
        if (groups.isEmpty()) {
            throw new UsageException(
                    cluster.serving(false).isEmpty()
                            ? "each of the " + cluster.name()
                                    + " has one representation, so there is nothing to choose; use bench compare"
                            : cluster.name() + " keep their elements by position, so none is --sorted; try sets");
        }
        String operation = Mix.parse(
                        mix, Mix.choices(groups.get(0).ours().get(0).adapter().get()), oldVersions)
                .name();
        KeySource keys = keyOptions.source(cluster);
        int elements = KeyOptions.sizes(Stream.ofNullable(size).toList(), keys).get(0);
        String parameter = KeyOptions.parameterFor(keys);
        List<Cell> cells = groups.stream()
                .flatMap(group -> group.ours().stream()
                        .map(subject -> new Cell(
                                cluster.name(),
                                group,
                                subject,
                                group.operation(operation),
                                elements,
                                keys.description(),
                                parameter,
                                true)))
                .toList();
        String keyType = keys.workload(1).keys().get(0).getClass().getSimpleName();
        return runOptions.run(
                cells, Effort.ADVICE, keyOptions.inputs(), results -> Advice.render(results.get(0), keyType));
    }
}
