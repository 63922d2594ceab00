package io.cinnabar.benchmarks.model;

import java.util.List;

/**
 * Subjects that can do the same job, and so compete.
 *
 * @param ordered whether they all give their elements in one order
 * @param <A> the interface of their adapters
 */
public record Group<A extends Adapter<?>>(
        String title, Kind kind, boolean ordered, List<Subject<A>> subjects, List<Operation<A>> operations) {
    /** How a group's members relate to their cluster's default. */
    public enum Kind {
        /** They can stand in for it. */
        PLAIN,
        /** They can stand in for it, and keep their keys in order. */
        SORTED,
        /** They can stand in for it if no old version is used. */
        MUTABLE,
        /** They serve in order of priority, and so cannot stand in for it. */
        PRIORITY,
        /** They do another job. */
        OTHER
    }

    /** For subjects that give their elements in one order. */
    public Group(String title, Kind kind, List<Subject<A>> subjects, List<Operation<A>> operations) {
        this(title, kind, true, subjects, operations);
    }

    /** For subjects that do another job than their cluster's default. */
    public Group(String title, List<Subject<A>> subjects, List<Operation<A>> operations) {
        this(title, Kind.OTHER, subjects, operations);
    }

    /** Returns this group, for subjects that each give their elements in an order of their own. */
    public Group<A> unordered() {
        return new Group<>(title, kind, false, subjects, operations);
    }

    public Subject<A> subject(String name) {
        return Names.find("representation", name, subjects, Subject::name);
    }

    public List<Subject<A>> ours() {
        return subjects.stream().filter(subject -> subject.role().isOurs()).toList();
    }

    public Operation<A> operation(String name) {
        return Mix.<A>operation(name).orElseGet(() -> Names.find("operation", name, operations, Operation::name));
    }

    /** Builds the containers that a cell needs, and returns what is to be timed. */
    public Task prepare(String subject, String operation, Workload workload) {
        Operation<A> chosen = operation(operation);
        A adapter = subject(subject).adapter(chosen.ownKeys() ? Adapter.NATURAL : workload.order());
        return chosen.prepare().apply(adapter, workload);
    }
}
