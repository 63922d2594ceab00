package io.cinnabar.benchmarks.model;

import java.nio.file.Path;
import java.util.List;

/** What cells run on: keys, or a recording. */
public interface Input {
    /** Returns a few words for the heading of a table. Results are filed under them. */
    String description();

    /** Returns the text from which a fork makes this input again, as far as a cell of a size needs it. */
    default String parameter(int size) {
        return toString();
    }

    /** Builds the containers that a cell needs, and returns what is to be timed. */
    Task prepare(Group<?> group, String subject, String operation, int size);

    /** Returns tasks to send through the same code first, as a real program would. */
    default List<Task> warmups(Group<?> group, String subject, String operation) {
        return List.of();
    }

    /** Returns whether a cell would end in good time. */
    default boolean bears(Subject<?> subject, String operation, int size) {
        return subject.bears(operation, size);
    }

    /** Returns containers to weigh. */
    Specimen specimen(Subject<? extends Adapter<?>> subject, int size);

    /** Returns the heap that a fork needs, in mebibytes. */
    default long heap(int size) {
        return size <= 10_000 ? 256 : 400 + size / 600;
    }

    /** Returns what a fork needs on its class path, besides the benchmarks. */
    default List<Path> classPath() {
        return List.of();
    }

    /**
     * Containers to weigh.
     *
     * @param shared what does not count: the elements, and another container, for what all of its type share
     * @param elements how many the containers hold in all
     */
    record Specimen(List<?> containers, List<?> shared, long elements) {}
}
