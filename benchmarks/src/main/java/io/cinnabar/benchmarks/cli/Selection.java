package io.cinnabar.benchmarks.cli;

import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Input;
import io.cinnabar.benchmarks.model.Names;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.run.Cell;
import io.cinnabar.benchmarks.run.Library;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the rows and columns of a table, and the cells that they make. */
final class Selection {
    @Option(names = "--ops", split = ",", paramLabel = "NAME", description = "Operations to time.")
    List<String> operations = new ArrayList<>();

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Representations, or peers, to time.")
    List<String> only = new ArrayList<>();

    @Option(names = "--peers", description = "Add other libraries, and the JDK's and Guava's collections for scale.")
    boolean peers;

    @Option(
            names = "--against",
            paramLabel = "COMMIT",
            description = "Time the library of an earlier commit in turns with the working tree's. Without --only,"
                    + " that is the defaults alone.")
    @Nullable
    String against;

    @Option(
            names = "--at",
            paramLabel = "COMMIT",
            description = "Time the library of an earlier commit, in place of the working tree's.")
    @Nullable
    String at;

    /** Returns the cells, a column at a time, so that an interrupted run has whole columns to compare. */
    List<Cell> cells(Cluster cluster, List<Integer> sizes, Input input) {
        if (against != null && at != null) {
            throw new UsageException("--against compares the working tree with a commit, so it cannot go with --at");
        }
        List<String> subjectNames = resolve(
                "representation",
                only,
                cluster.groups(),
                group -> group.subjects().stream().map(Subject::name));
        List<String> operationNames = resolve(
                "operation",
                operations,
                cluster.groups(),
                group -> group.operations().stream().map(Operation::name));
        List<Cell> cells = new ArrayList<>();
        for (int size : sizes) {
            for (Group<?> group : cluster.groups()) {
                for (Operation<?> operation : operationsOf(group, operationNames)) {
                    subjectsOf(group, subjectNames).stream()
                            .filter(subject -> !subject.faulty().contains(operation.name()))
                            .forEach(subject ->
                                    cells.add(new Cell(cluster.name(), group, subject, operation, size, input)));
                }
            }
        }
        if (cells.isEmpty()) {
            throw new UsageException(
                    subjectNames.isEmpty()
                            ? "no default has those operations; name the representations with --only"
                            : "none of " + String.join(", ", subjectNames) + " has any of the operations "
                                    + String.join(", ", operationNames) + "; see bench list");
        }
        return cells;
    }

    /** Returns the cells on the commits that were asked for, whose libraries it builds. */
    List<Cell> onCommits(List<Cell> cells, PrintWriter notes) {
        String revision = at != null ? at : against;
        if (revision == null) {
            return cells;
        }
        if (at == null && cells.stream().noneMatch(cell -> cell.subject().role().isOurs())) {
            throw new UsageException("--against compares Cinnabar's own containers, and --only names none");
        }
        Library library = Library.at(revision, notes);
        List<Cell> kept =
                without(cells, subject -> !library.has(subject), "did not exist at " + library.commit(), notes);
        if (at != null) {
            return kept.stream().map(cell -> cell.on(library)).toList();
        }
        return kept.stream()
                .flatMap(cell -> cell.subject().role().isOurs()
                        ? Stream.of(cell, cell.on(library).as(Role.EARLIER))
                        : Stream.of(cell))
                .toList();
    }

    /** Leaves out the cells of some subjects, and says why. It is a mistake if none is left. */
    static List<Cell> without(List<Cell> cells, Predicate<Subject<?>> isUnfit, String reason, PrintWriter notes) {
        List<? extends Subject<?>> unfit =
                cells.stream().map(Cell::subject).distinct().filter(isUnfit).toList();
        List<Cell> kept =
                cells.stream().filter(cell -> !unfit.contains(cell.subject())).toList();
        if (!unfit.isEmpty()) {
            String problem = unfit.stream().map(Subject::name).collect(Collectors.joining(", ")) + " " + reason;
            if (kept.isEmpty()) {
                throw new UsageException(problem);
            }
            notes.println("Left out: " + problem + ".");
            notes.flush();
        }
        return kept;
    }

    /** Returns the true names of those that a user gave. */
    static List<String> resolve(
            String kind, List<String> names, List<Group<?>> groups, Function<Group<?>, Stream<String>> namesOf) {
        List<String> choices = groups.stream().flatMap(namesOf).toList();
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

    private List<? extends Subject<?>> subjectsOf(Group<?> group, List<String> names) {
        Predicate<Subject<?>> usual =
                subject -> against == null ? subject.role().isOurs() : subject.role() == Role.DEFAULT;
        Predicate<Subject<?>> named = names.isEmpty() ? usual : subject -> names.contains(subject.name());
        boolean addsPeers = peers && group.subjects().stream().anyMatch(named);
        return group.subjects().stream()
                .filter(subject ->
                        named.test(subject) || (addsPeers && !subject.role().isOurs()))
                .toList();
    }
}
