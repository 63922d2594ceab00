package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.report.Results;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What the forks of one cell have measured so far, and the figure that they make. */
final class Samples {
    /** The relative margin above which a cell is measured again. */
    private static final double NOISY = 0.08;

    /** From this many forks on, the one farthest from their median is left out: something disturbed it. */
    private static final int ENOUGH_TO_TRIM = 4;

    /** One fork's mean time, and the standard error of its iterations. */
    record Fork(double nanos, double error) {}

    private final List<Fork> forks = new ArrayList<>();
    private final int batch;

    Samples(int batch) {
        this.batch = batch;
    }

    /** Takes the time of one run of the task. */
    void add(Fork fork) {
        forks.add(new Fork(fork.nanos() / batch, fork.error() / batch));
    }

    /** Returns the time of one run of the task, or 0 if that is not known yet. */
    double nanosOfRun() {
        return forks.isEmpty() ? 0 : forks.get(0).nanos() * batch;
    }

    boolean wantsMore(Effort effort) {
        return forks.size() < effort.forks()
                || (forks.size() < effort.forks() + effort.extraForks() && time().variesBy(NOISY));
    }

    /** The margin reaches the farthest fork, and is at least two standard errors of the iterations. */
    Results.Time time() {
        List<Fork> kept = new ArrayList<>(forks);
        if (kept.size() >= ENOUGH_TO_TRIM) {
            double[] sorted = kept.stream().mapToDouble(Fork::nanos).sorted().toArray();
            double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
            kept.remove(Collections.max(kept, Comparator.comparingDouble(fork -> Math.abs(fork.nanos() - median))));
        }
        double mean = kept.stream().mapToDouble(Fork::nanos).average().orElseThrow();
        double between = kept.stream()
                .mapToDouble(fork -> Math.abs(fork.nanos() - mean))
                .max()
                .orElseThrow();
        double within = 2
                * Math.sqrt(kept.stream()
                        .mapToDouble(fork -> fork.error() * fork.error())
                        .sum())
                / kept.size();
        return new Results.Time(
                rounded(mean),
                rounded(Math.max(between, within)),
                batch,
                forks.stream().map(fork -> rounded(fork.nanos())).toList());
    }

    private static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(5)).doubleValue();
    }
}
