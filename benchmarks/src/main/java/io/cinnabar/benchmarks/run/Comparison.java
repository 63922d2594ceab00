package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.report.Machine;
import io.cinnabar.benchmarks.report.Results;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Measures cells one after another. What it has so far can be read at any time, from any thread. */
public final class Comparison {
    private final List<Cell> cells;
    private final Forks forks;
    private final Results header;
    private final List<Results.Entry> entries = new CopyOnWriteArrayList<>();
    private final List<Results.Memory> memory = new CopyOnWriteArrayList<>();
    private volatile boolean stopped;

    /** {@code keysParameter} is what {@link KeySource#parse} takes. */
    public Comparison(String cluster, List<Cell> cells, KeySource keys, String keysParameter, Effort effort) {
        this.cells = cells;
        this.forks = new Forks(cluster, keysParameter, effort);
        this.header = new Results(
                Results.FORMAT_VERSION,
                cluster,
                keys.description(),
                effort.name(),
                Instant.now().toString(),
                Machine.current(),
                false,
                List.of(),
                List.of());
    }

    /** Reports each step to {@code progress}, and hands over the results so far after each cell. */
    public void run(PrintWriter progress, Consumer<Results> afterCell) throws InterruptedException {
        Set<List<Object>> weighed = new HashSet<>();
        long started = System.nanoTime();
        for (int done = 0; done < cells.size() && !stopped; done++) {
            Cell cell = cells.get(done);
            // The first guess counts as one cell, so that the estimate starts somewhere and then follows the clock.
            long left = (System.nanoTime() - started + forks.effort().perCell().toNanos())
                    / (done + 1)
                    * (cells.size() - done);
            Duration time = Duration.ofNanos(left);
            progress.printf(
                    Locale.ROOT,
                    "[%d/%d, %d:%02d left] %s%n",
                    done + 1,
                    cells.size(),
                    time.toMinutes(),
                    time.toSecondsPart(),
                    cell);
            progress.flush();
            try {
                Results.Time measured = cell.isSkipped() ? null : forks.time(cell);
                if (weighed.add(List.of(cell.subject().name(), cell.size()))) {
                    memory.add(new Results.Memory(
                            cell.subject().name(),
                            cell.size(),
                            forks.bytes(cell.subject().name(), cell.size())));
                }
                add(cell, measured, null);
            } catch (Forks.Failure failure) {
                // An interrupt from the terminal kills the fork a moment before it reaches this process.
                Thread.sleep(300);
                add(cell, null, failure.getMessage());
            }
            afterCell.accept(results());
        }
    }

    /** Ends the run, and the fork that is measuring. */
    public void stop() {
        stopped = true;
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }

    public Results results() {
        List<Results.Entry> measured = List.copyOf(entries);
        return header.with(measured.size() == cells.size(), measured, List.copyOf(memory));
    }

    private void add(Cell cell, Results.@Nullable Time time, @Nullable String failure) {
        if (!stopped) {
            Subject<?> subject = cell.subject();
            entries.add(new Results.Entry(
                    cell.group().title(),
                    subject.name(),
                    subject.role(),
                    cell.operation().name(),
                    cell.size(),
                    time,
                    failure));
        }
    }
}
