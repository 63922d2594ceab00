package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.report.Machine;
import io.cinnabar.benchmarks.report.Results;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures cells one after another. What it has so far can be read at any time, from any thread. */
public final class Comparison {
    private final List<Cell> cells;
    private final Effort effort;
    private final String started = Instant.now().toString();
    private final Machine machine = Machine.current();
    private final List<Outcome> outcomes = new CopyOnWriteArrayList<>();
    private volatile boolean stopped;

    private record Outcome(Cell cell, Results.Entry entry, Results.@Nullable Memory memory) {}

    public Comparison(List<Cell> cells, Effort effort) {
        this.cells = cells;
        this.effort = effort;
    }

    /** Reports each step to {@code progress}, and hands over the results so far after each cell. */
    public void run(PrintWriter progress, Consumer<List<Results>> afterCell) throws InterruptedException {
        Set<List<Object>> weighed = new HashSet<>();
        long start = System.nanoTime();
        for (int done = 0; done < cells.size() && !stopped; done++) {
            Cell cell = cells.get(done);
            // The first guess counts as one cell, so that the estimate starts somewhere and then follows the clock.
            Duration left = Duration.ofNanos(
                    (System.nanoTime() - start + effort.perCell().toNanos()) / (done + 1) * (cells.size() - done));
            progress.printf(
                    Locale.ROOT,
                    "[%d/%d, %d:%02d left] %s%n",
                    done + 1,
                    cells.size(),
                    left.toMinutes(),
                    left.toSecondsPart(),
                    cell);
            progress.flush();
            Outcome outcome = measure(
                    cell,
                    cell.weighs()
                            && weighed.add(List.of(
                                    cell.cluster(), cell.keys(), cell.subject().name(), cell.size())));
            if (!stopped) {
                outcomes.add(outcome);
            }
            afterCell.accept(results());
        }
    }

    /** Ends the run, and the fork that is measuring. */
    public void stop() {
        stopped = true;
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }

    /** Returns the results for each cluster and kind of keys. */
    public List<Results> results() {
        List<Outcome> all = List.copyOf(outcomes);
        return all.stream()
                .collect(Collectors.groupingBy(
                        outcome ->
                                List.of(outcome.cell().cluster(), outcome.cell().keys()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(run -> new Results(
                        run.getKey().get(0),
                        run.getKey().get(1),
                        effort.name(),
                        started,
                        machine,
                        all.size() == cells.size(),
                        run.getValue().stream().map(Outcome::entry).toList(),
                        run.getValue().stream()
                                .flatMap(outcome -> Stream.ofNullable(outcome.memory()))
                                .toList()))
                .toList();
    }

    private Outcome measure(Cell cell, boolean weighs) throws InterruptedException {
        Forks forks = new Forks(cell.cluster(), cell.keysParameter(), effort);
        String subject = cell.subject().name();
        try {
            return new Outcome(
                    cell,
                    entry(cell, cell.isSkipped() ? null : forks.time(cell), null),
                    weighs ? new Results.Memory(subject, cell.size(), forks.bytes(subject, cell.size())) : null);
        } catch (Forks.Failure failure) {
            // An interrupt from the terminal kills the fork a moment before it reaches this process.
            Thread.sleep(300);
            return new Outcome(cell, entry(cell, null, failure.getMessage()), null);
        }
    }

    private static Results.Entry entry(Cell cell, Results.@Nullable Time time, @Nullable String failure) {
        return new Results.Entry(
                cell.group().title(),
                cell.subject().name(),
                cell.subject().role(),
                cell.operation().name(),
                cell.size(),
                time,
                failure);
    }
}
