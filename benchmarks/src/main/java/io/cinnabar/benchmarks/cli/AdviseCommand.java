package io.cinnabar.benchmarks.cli;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Mix;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.report.Advice;
import io.cinnabar.benchmarks.run.Cell;
import io.cinnabar.benchmarks.run.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
            description = "How often each operation comes, as in contains=80,with=20. 'bench list' names them.")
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

    @Option(names = "--mutable", description = "A mutable type will do. Otherwise those are shown for scale.")
    boolean mutable;

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "The representations to choose among.")
    List<String> only = new ArrayList<>();

    @Mixin
    KeyOptions keyOptions = new KeyOptions();

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Override
    public Integer call() throws InterruptedException {
        Cluster cluster = Catalog.cluster(clusterName);
        List<Group<?>> groups = groups(cluster);
        String operation = Mix.parse(
                        mix, Mix.choices(groups.get(0).ours().get(0).adapter()), oldVersions)
                .name();
        List<String> names = Selection.resolve(
                "representation", only, groups, group -> group.ours().stream().map(Subject::name));
        if (size != null && size.contains(",")) {
            throw new UsageException(
                    "bad size '" + size + "': advise takes one size, without thousands separators, as in 10000 or 10k");
        }
        KeyOptions.Choice choice =
                keyOptions.choose(cluster, Stream.ofNullable(size).toList(), runOptions.notes());
        List<Cell> cells = new ArrayList<>();
        for (Group<?> group : groups) {
            for (Subject<?> subject : group.ours()) {
                Cell cell = new Cell(
                        cluster.name(),
                        group,
                        subject,
                        group.operation(operation),
                        choice.sizes().get(0),
                        choice.keys());
                if (names.isEmpty() || names.contains(subject.name())) {
                    cells.add(group.kind() == Group.Kind.MUTABLE && !mutable ? cell.as(Role.REFERENCE) : cell);
                }
            }
        }
        if (cells.stream().allMatch(cell -> cell.subject().role() == Role.REFERENCE)) {
            throw new UsageException("--only names mutable types alone; add --mutable to have one advised");
        }
        Advice advice = new Advice(
                choice.keys().keyClass(),
                namesOf(cells, cell -> choice.hasComparator() && cell.subject().compares()),
                namesOf(cells, cell -> cell.group().kind() == Group.Kind.MUTABLE));
        return runOptions.conclude(
                keyOptions.fitting(cells, choice.keys(), runOptions.notes()),
                Effort.ADVICE,
                keyOptions.inputs(),
                results -> advice.render(results.get(0)));
    }

    private List<Group<?>> groups(Cluster cluster) {
        if (mutable && oldVersions) {
            throw new UsageException("a mutable type keeps no old version, so --mutable cannot go with --old-versions");
        }
        List<Group<?>> groups = cluster.serving(sorted || keyOptions.comparator).stream()
                .filter(group -> !(oldVersions && group.kind() == Group.Kind.MUTABLE))
                .toList();
        if (groups.isEmpty()) {
            throw new UsageException(
                    cluster.serving(false).isEmpty()
                            ? "each of the " + cluster.name()
                                    + " has one representation, so there is nothing to choose; use bench compare"
                            : cluster.name() + " keep their elements by position, so none is --sorted; try sets");
        }
        return groups;
    }

    private static Set<String> namesOf(List<Cell> cells, Predicate<Cell> wanted) {
        return cells.stream().filter(wanted).map(Cell::name).collect(Collectors.toSet());
    }
}
