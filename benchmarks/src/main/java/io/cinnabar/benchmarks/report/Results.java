package io.cinnabar.benchmarks.report;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.model.Role;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run measured. The names of these components are the keys of its JSON form. Those that may be null are absent
 * from what release 0.1.0 wrote.
 *
 * @param commit that of the library, where it is known
 * @param jvmOptions the user's, if there were any
 * @param complete false if the run was interrupted
 */
public record Results(
        String cluster,
        String keys,
        String effort,
        String started,
        Machine machine,
        @Nullable String commit,
        @Nullable List<String> jvmOptions,
        boolean complete,
        List<Entry> cells,
        List<Memory> memory) {
    /** Stands between a subject's name and its commit, if that is an earlier one. */
    public static final String AT = "@";

    /** What is written for a ratio or a verdict that rests on a noisy cell. */
    public static final String INCONCLUSIVE = "inconclusive";

    public Results {
        Stream.of(cluster, keys, effort, started, machine, cells, memory)
                .forEach(part -> requireNonNull(part, "a part of a run is missing"));
        cells = List.copyOf(cells);
        memory = List.copyOf(memory);
    }

    public Results with(boolean isComplete, List<Entry> entries, List<Memory> sizes) {
        return new Results(cluster, keys, effort, started, machine, commit, jvmOptions, isComplete, entries, sizes);
    }

    /** Returns whether another run had the same keys and setting, so that their cells can share a table. */
    public boolean isLike(Results other) {
        return cluster.equals(other.cluster)
                && keys.equals(other.keys)
                && effort.equals(other.effort)
                && setting().equals(other.setting());
    }

    /** Returns where it ran, and on which code. */
    public String setting() {
        return machine
                + (jvmOptions == null ? "" : " " + String.join(" ", jvmOptions))
                + (commit == null ? "" : ", at commit " + commit);
    }

    /**
     * A cell. It has a time, or a failure, or neither if it was skipped as quadratic.
     *
     * @param per what the time is that of, such as "a call" or "an element"
     */
    public record Entry(
            String group,
            String subject,
            Role role,
            String operation,
            int size,
            @Nullable String per,
            @Nullable Time time,
            @Nullable String failure) {
        public Entry {
            if (Stream.of(group, subject, role, operation).anyMatch(Objects::isNull) || size < 1) {
                throw new IllegalArgumentException("a cell needs a group, subject, role, operation and size");
            }
        }

        /** Returns what the time is that of. Where that was not stored, a batch as large as the container shows it. */
        public String unit() {
            return per != null ? per : time != null && size > 1 && time.batch() == size ? "an element" : "a call";
        }
    }

    /**
     * A mean time.
     *
     * @param margin how far from it the time may be, in nanoseconds
     * @param batch the number of probes or elements that were timed together
     * @param forks the mean in each JVM
     */
    public record Time(
            double nanos,
            double margin,
            int batch,
            @Nullable List<Double> forks) {
        /** The JIT compiles differently in each JVM, by about this much, and a few forks may happen to agree. */
        private static final double FORK_NOISE = 0.05;

        /** The relative margin above which a time says too little to be compared. */
        private static final double TOO_NOISY = 0.25;

        public Time {
            if (!(nanos >= 0 && margin >= 0 && batch > 0)) {
                throw new IllegalArgumentException("a time needs nanos, a margin and a batch");
            }
        }

        public static Time of(double nanos, double margin, int batch) {
            return new Time(nanos, margin, batch, null);
        }

        /** Returns whether the difference could be noise. The harness cannot resolve a nanosecond a batch. */
        public boolean ties(Time other) {
            double noise = Math.max(margin + other.margin, FORK_NOISE * Math.min(nanos, other.nanos));
            return Math.abs(nanos - other.nanos) <= Math.max(noise, 1.0 / batch);
        }

        /** Returns whether the margin is above a share of the time, and above what the harness can resolve. */
        public boolean variesBy(double share) {
            return margin > Math.max(share * nanos, 1.0 / batch);
        }

        public boolean inconclusive() {
            return variesBy(TOO_NOISY);
        }

        /** Returns whether it ties with another time while either is too noisy to rank, so that nothing follows. */
        public boolean tiesNoisily(Time other) {
            return ties(other) && (inconclusive() || other.inconclusive());
        }

        /** Returns this time over another, with "=" after a tie and "?" after a noisy one. A noisy tie is no figure. */
        public String over(Time other) {
            String ratio = Figures.number(nanos / other.nanos);
            if (inconclusive() || other.inconclusive()) {
                return tiesNoisily(other) ? INCONCLUSIVE : ratio + "?";
            }
            return ties(other) ? ratio + "=" : ratio;
        }

        public String percent() {
            return "±" + (long) Math.ceil(100 * margin / nanos) + "%";
        }
    }

    public record Memory(String subject, int size, double bytesPerElement) {
        /** Bytes are exact, so they compare as a time without a margin. */
        public Time asTime() {
            return Time.of(bytesPerElement, 0, Integer.MAX_VALUE);
        }
    }
}
