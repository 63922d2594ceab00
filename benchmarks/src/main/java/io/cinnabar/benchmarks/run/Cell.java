package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Input;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.report.Results;
import java.util.List;
import java.util.Locale;

/**
 * One figure of a table, before it is measured.
 *
 * @param weighs whether to measure the container's memory too
 * @param library the build of Cinnabar that it runs on
 */
public record Cell(
        String cluster,
        Group<?> group,
        Subject<?> subject,
        Operation<?> operation,
        int size,
        Input input,
        boolean weighs,
        Library library) {
    /** For the working tree's library, with its memory. */
    public Cell(String cluster, Group<?> group, Subject<?> subject, Operation<?> operation, int size, Input input) {
        this(cluster, group, subject, operation, size, input, true, Library.current());
    }

    public Cell on(Library other) {
        return new Cell(cluster, group, subject, operation, size, input, weighs, other);
    }

    public Cell as(Role role) {
        return new Cell(cluster, group, subject.as(role), operation, size, input, weighs, library);
    }

    /** Returns the name of its row. */
    public String name() {
        return subject.role() == Role.EARLIER ? subject.name() + Results.AT + library.commit() : subject.name();
    }

    /** Returns what it has in common with the cells that it is compared with. */
    public List<Object> column() {
        return List.of(cluster, input.description(), operation.name(), size);
    }

    boolean isSkipped() {
        return !input.bears(subject, operation.name(), size);
    }

    boolean isIn(Results run) {
        return run.cluster().equals(cluster) && run.keys().equals(input.description());
    }

    boolean is(Results.Entry entry) {
        return entry.subject().equals(name()) && entry.operation().equals(operation.name()) && entry.size() == size;
    }

    boolean is(Results.Memory memory) {
        return memory.subject().equals(name()) && memory.size() == size;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s %s, size %,d", name(), operation.name(), size);
    }
}
