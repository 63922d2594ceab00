package io.cinnabar.benchmarks.cli;

import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Names;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.run.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns the names that a user gave into cells. */
final class Selection {
    private Selection() {}

    /**
     * Returns the cells, a column at a time, so that an interrupted run has whole columns to compare.
     *
     * @param only the subjects, or none for all of Cinnabar's
     * @param peers whether to add the peers of those subjects
     * @param operations the operations, or none for the usual ones
     */
    static List<Cell> cells(
            Cluster cluster,
            List<String> only,
            boolean peers,
            List<String> operations,
            List<Integer> sizes,
            String keys,
            String keysParameter) {
        List<String> subjectNames = resolve(
                "representation",
                only,
                cluster,
                group -> group.subjects().stream().map(Subject::name));
        List<String> operationNames = resolve(
                "operation",
                operations,
                cluster,
                group -> group.operations().stream().map(Operation::name));
        List<Cell> cells = new ArrayList<>();
        for (int size : sizes) {
            for (Group<?> group : cluster.groups()) {
                for (Operation<?> operation : operationsOf(group, operationNames)) {
                    subjectsOf(group, subjectNames, peers).stream()
                            .filter(subject -> !subject.faulty().contains(operation.name()))
                            .forEach(subject -> cells.add(new Cell(
                                    cluster.name(), group, subject, operation, size, keys, keysParameter, true)));
                }
            }
        }
        if (cells.isEmpty()) {
            throw new UsageException("none of " + String.join(", ", subjectNames) + " has any of the operations "
                    + String.join(", ", operationNames) + "; see bench list");
        }
        return cells;
    }

    private static List<String> resolve(
            String kind, List<String> names, Cluster cluster, Function<Group<?>, Stream<String>> namesOf) {
        List<String> choices = cluster.groups().stream().flatMap(namesOf).toList();
        return names.stream()
                .map(name -> Names.find(kind, name, choices, choice -> choice))
                .distinct()
                .toList();
    }

    private static List<? extends Operation<?>> operationsOf(Group<?> group, List<String> names) {
        return group.operations().stream()
                .filter(operation -> names.isEmpty() ? operation.byDefault() : names.contains(operation.name()))
                .toList();
    }

    private static List<? extends Subject<?>> subjectsOf(Group<?> group, List<String> names, boolean peers) {
        Predicate<Subject<?>> named =
                subject -> names.isEmpty() ? subject.role().isOurs() : names.contains(subject.name());
        boolean addsPeers = peers && group.subjects().stream().anyMatch(named);
        return group.subjects().stream()
                .filter(subject ->
                        named.test(subject) || (addsPeers && !subject.role().isOurs()))
                .toList();
    }
}
