package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Subject;
import java.util.Locale;

/**
 * One figure of a table, before it is measured.
 *
 * @param keysParameter what {@link KeySource#parse} takes
 * @param weighs whether to measure the container's memory too
 */
public record Cell(
        String cluster,
        Group<?> group,
        Subject<?> subject,
        Operation<?> operation,
        int size,
        String keys,
        String keysParameter,
        boolean weighs) {
    boolean isSkipped() {
        return !subject.bears(operation.name(), size);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s %s, size %,d", subject.name(), operation.name(), size);
    }
}
