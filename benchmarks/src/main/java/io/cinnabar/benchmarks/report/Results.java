package io.cinnabar.benchmarks.report;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.model.Role;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run measured. The names of these components are the keys of its JSON form.
 *
 * @param complete false if the run was interrupted
 */
public record Results(
        String cluster,
        String keys,
        String effort,
        String started,
        Machine machine,
        boolean complete,
        List<Entry> cells,
        List<Memory> memory) {
    public Results {
        Stream.of(cluster, keys, effort, started, machine, cells, memory)
                .forEach(part -> requireNonNull(part, "a part of a run is missing"));
        cells = List.copyOf(cells);
        memory = List.copyOf(memory);
    }

    /** A cell. It has a time, or a failure, or neither if it was skipped as quadratic. */
    public record Entry(
            String group,
            String subject,
            Role role,
            String operation,
            int size,
            @Nullable Time time,
            @Nullable String failure) {
        public Entry {
            if (Stream.of(group, subject, role, operation).anyMatch(Objects::isNull) || size < 1) {
                throw new IllegalArgumentException("a cell needs a group, subject, role, operation and size");
            }
        }
    }

    /**
     * A mean time.
     *
     * @param margin half the width of the 99% confidence interval, in nanoseconds
     * @param batch the number of probes or elements that were timed together
     */
    public record Time(double nanos, double margin, int batch) {
        /** The JIT compiles differently in each JVM, by about this much, and one fork's margin cannot show it. */
        private static final double FORK_NOISE = 0.05;

        public Time {
            if (!(nanos >= 0 && margin >= 0 && batch > 0)) {
                throw new IllegalArgumentException("a time needs nanos, a margin and a batch");
            }
        }

        /** Returns whether the difference could be noise. The harness cannot resolve a nanosecond a batch. */
        public boolean ties(Time other) {
            double noise = Math.max(margin + other.margin, FORK_NOISE * Math.min(nanos, other.nanos));
            return Math.abs(nanos - other.nanos) <= Math.max(noise, 1.0 / batch);
        }
    }

    public record Memory(String subject, int size, double bytesPerElement) {}
}
