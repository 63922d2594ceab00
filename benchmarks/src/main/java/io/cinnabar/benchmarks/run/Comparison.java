package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.report.Machine;
import io.cinnabar.benchmarks.report.Results;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Measures cells a column at a time. The cells of a column take turns, a fork each, in an order that reverses from
 * round to round, so that a machine whose speed drifts touches them alike. What it has so far can be read at any time,
 * from any thread.
 */
public final class Comparison {
    /** How many times the best peer's time puts another out of a {@link Effort#SCREENED} run. */
    private static final double FAR_BEHIND = 1.5;

    private final List<Cell> cells;
    private final Effort effort;
    private final Meter meter;
    private final Ledger ledger;
    private final String started = Instant.now().toString();
    private final Machine machine = Machine.current();
    private volatile boolean stopped;
    private volatile boolean interrupted;

    /** Measures the columns that some earlier results lack, each of them whole. */
    public Comparison(List<Cell> cells, Effort effort, List<String> jvmOptions, List<Results> earlier) {
        this(cells, effort, Forks.checked(jvmOptions), earlier);
    }

    Comparison(List<Cell> cells, Effort effort, Meter meter, List<Results> earlier) {
        this.cells = cells;
        this.effort = effort;
        this.meter = meter;
        this.ledger = new Ledger(earlier);
    }

    /** Reports each fork to {@code out}, and calls {@code afterColumn} whenever there are more results. */
    public void run(PrintWriter out, Runnable afterColumn) throws InterruptedException {
        List<List<Cell>> columns = columns().stream()
                .filter(column -> !column.stream().allMatch(ledger::has))
                .toList();
        Progress progress = new Progress(
                out,
                columns.stream()
                        .flatMap(List::stream)
                        .filter(cell -> !cell.isSkipped())
                        .count());
        for (List<Cell> column : columns) {
            List<Trial> trials = column.stream().map(Trial::new).toList();
            measure(trials, progress);
            if (stopped) {
                interrupted = true;
                return;
            }
            synchronized (ledger) {
                trials.forEach(trial -> ledger.put(trial.cell, trial.results()));
                if (column == columns.get(columns.size() - 1)) {
                    ledger.markComplete(cells);
                }
            }
            afterColumn.run();
        }
    }

    /** Ends the run, and the fork that is measuring. */
    public void stop() {
        stopped = true;
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }

    /** Returns whether it was stopped before its last column was done. */
    public boolean wasInterrupted() {
        return interrupted;
    }

    /** Returns the results of its own cells, for each cluster and kind of keys. */
    public List<Results> results() {
        synchronized (ledger) {
            return ledger.of(cells);
        }
    }

    /** Returns those, with the earlier results that they do not replace. */
    public List<Results> allResults() {
        synchronized (ledger) {
            return ledger.all();
        }
    }

    /** Returns an earlier run of these cells' keys that was made in another setting, and so cannot be joined. */
    public Optional<Results> conflict() {
        return cells.stream()
                .filter(cell -> cell.subject().role() != Role.EARLIER)
                .flatMap(cell -> allResults().stream().filter(run -> cell.isIn(run) && !run.isLike(blank(cell))))
                .findFirst();
    }

    /** Neighbours that do one operation at one size make a column. */
    private List<List<Cell>> columns() {
        List<List<Cell>> columns = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            if (i == 0 || !cells.get(i).column().equals(cells.get(i - 1).column())) {
                columns.add(new ArrayList<>());
            }
            columns.get(columns.size() - 1).add(cells.get(i));
        }
        return columns;
    }

    private void measure(List<Trial> trials, Progress progress) throws InterruptedException {
        List<Trial> order = new ArrayList<>(trials);
        for (int round = 1; !stopped && order.stream().anyMatch(Trial::wantsMore); round++) {
            for (Trial trial : order) {
                if (!stopped && trial.wantsMore()) {
                    progress.report(trial.cell, round);
                    trial.fork();
                }
            }
            Collections.reverse(order);
            if (round == 1 && effort.equals(Effort.SCREENED)) {
                List<Trial> behind = order.stream()
                        .filter(trial -> trials.stream().anyMatch(trial::isFarBehind))
                        .toList();
                order.removeAll(behind);
                progress.forgo(behind.size() * (effort.forks() - 1L));
            }
        }
        for (Trial trial : trials) {
            if (!stopped) {
                trial.weigh();
            }
        }
    }

    /** Returns a run without cells, in this one's setting. Its commit is that of the library that is being judged. */
    private Results blank(Cell cell) {
        Library library = cell.subject().role() == Role.EARLIER ? Library.current() : cell.library();
        return new Results(
                cell.cluster(),
                cell.input().description(),
                effort.name(),
                started,
                machine,
                library.commit(),
                meter.jvmOptions().isEmpty() ? null : meter.jvmOptions(),
                false,
                List.of(),
                List.of());
    }

    /** The measuring of one cell. */
    private final class Trial {
        private final Cell cell;
        private final Samples samples;
        private Results.@Nullable Memory memory;
        private @Nullable String failure;

        Trial(Cell cell) {
            this.cell = cell;
            this.samples = new Samples(cell.operation().per().count(cell.size()));
        }

        boolean isTimed() {
            return failure == null && !cell.isSkipped();
        }

        boolean wantsMore() {
            return isTimed() && samples.wantsMore(effort);
        }

        boolean isFarBehind(Trial other) {
            return Stream.of(this, other)
                            .allMatch(trial -> trial.isTimed()
                                    && trial.cell.subject().role() == Role.PEER
                                    && trial.cell.group().equals(cell.group()))
                    && samples.nanosOfRun() > FAR_BEHIND * other.samples.nanosOfRun();
        }

        void fork() throws InterruptedException {
            try {
                samples.add(meter.time(cell, effort.forRunsOf(samples.nanosOfRun())));
            } catch (Meter.Failure e) {
                fail(e);
            }
        }

        void weigh() throws InterruptedException {
            if (isTimed() && cell.weighs() && !ledger.hasWeighed(cell)) {
                try {
                    memory = new Results.Memory(cell.name(), cell.size(), meter.bytes(cell));
                } catch (Meter.Failure e) {
                    fail(e);
                }
            }
        }

        Results results() {
            Results.Entry entry = new Results.Entry(
                    cell.group().title(),
                    cell.name(),
                    cell.subject().role(),
                    cell.operation().name(),
                    cell.size(),
                    cell.operation().per().unit(),
                    isTimed() ? samples.time() : null,
                    failure);
            return blank(cell)
                    .with(false, List.of(entry), Stream.ofNullable(memory).toList());
        }

        private void fail(Meter.Failure e) throws InterruptedException {
            // An interrupt from the terminal kills the fork a moment before it reaches this process.
            Thread.sleep(300);
            failure = e.getMessage();
        }
    }

    /** Counts the forks that every cell gets. The extra ones show in the time that those take. */
    private final class Progress {
        private final PrintWriter out;
        private long total;
        private final long start = System.nanoTime();
        private long done;

        Progress(PrintWriter out, long cellCount) {
            this.out = out;
            this.total = cellCount * effort.forks();
        }

        void forgo(long forks) {
            total -= forks;
        }

        void report(Cell cell, int round) {
            // The first guess counts as one fork, so that the estimate starts somewhere and then follows the clock.
            long guess = effort.perCell().toNanos() / effort.forks();
            Duration left = Duration.ofNanos((System.nanoTime() - start + guess) / (done + 1) * (total - done));
            boolean isExtra = round > effort.forks();
            done += isExtra ? 0 : 1;
            out.printf(
                    Locale.ROOT,
                    "[%d/%d, %d:%02d left] %s%s%n",
                    done,
                    total,
                    left.toMinutes(),
                    left.toSecondsPart(),
                    cell,
                    isExtra ? ": noisy, so again" : "");
            out.flush();
        }
    }
}
