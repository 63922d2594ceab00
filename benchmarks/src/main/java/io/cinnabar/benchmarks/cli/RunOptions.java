package io.cinnabar.benchmarks.cli;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.report.HtmlReport;
import io.cinnabar.benchmarks.report.OutputFile;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.report.Tables;
import io.cinnabar.benchmarks.run.Cell;
import io.cinnabar.benchmarks.run.Comparison;
import io.cinnabar.benchmarks.run.Effort;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that measures, and the run itself. */
final class RunOptions {
    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec spec;

    @Option(names = "--json", paramLabel = "FILE", description = "Also save the results, after each column.")
    @Nullable
    Path json;

    @Option(names = "--resume", description = "Keep what the --json file has, and measure the columns that it lacks.")
    boolean resume;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page of charts and tables.")
    @Nullable
    Path html;

    @Option(
            names = "--brief",
            description = "One JVM a cell, for a first look: its margin shows too little of the noise.")
    boolean brief;

    @Option(names = "--thorough", description = "Four JVMs a cell, and longer in each: about four times as long.")
    boolean thorough;

    @Option(
            names = "--jvm-option",
            paramLabel = "OPTION",
            description = "An option for the JVMs that measure, as in --jvm-option=-XX:+UseZGC. It can be repeated.")
    List<String> jvmOptions = new ArrayList<>();

    /** Returns the stream for progress and remarks. */
    PrintWriter notes() {
        return requireNonNull(spec).commandLine().getErr();
    }

    /** Measures, prints the tables, and returns the exit status. No output may be one of the inputs. */
    int tabulate(List<Cell> cells, List<Path> inputs) throws InterruptedException {
        return run(cells, Effort.QUICK, inputs, results -> Tables.render(results.get(0)), false);
    }

    /** Does likewise, but prints a conclusion from the results, which is saved with them and heads their page. */
    int conclude(List<Cell> cells, Effort usual, List<Path> inputs, Function<List<Results>, String> conclusion)
            throws InterruptedException {
        return run(cells, usual, inputs, conclusion, true);
    }

    private int run(
            List<Cell> cells,
            Effort usual,
            List<Path> inputs,
            Function<List<Results>, String> render,
            boolean concludes)
            throws InterruptedException {
        OutputFile jsonFile = json == null ? null : new OutputFile(json, inputs);
        OutputFile htmlFile = html == null
                ? null
                : new OutputFile(
                        html,
                        Stream.concat(inputs.stream(), Stream.ofNullable(json)).toList());
        CommandLine line = requireNonNull(spec).commandLine();
        Comparison comparison = comparison(cells, usual);
        return run(
                comparison,
                line,
                () -> {
                    if (jsonFile != null) {
                        jsonFile.save(new ResultSet(comparison.allResults()).toJson(), false);
                    }
                },
                () -> {
                    String text = render.apply(comparison.results());
                    line.getOut()
                            .print(
                                    Charset.defaultCharset().newEncoder().canEncode('±')
                                            ? text
                                            : text.replace('±', '~'));
                    line.getOut().flush();
                    ResultSet all = new ResultSet(comparison.allResults()).concluding(concludes ? text : null);
                    if (jsonFile != null) {
                        jsonFile.save(all.toJson(), true);
                    }
                    if (htmlFile != null) {
                        htmlFile.save(HtmlReport.render(all), true);
                    }
                });
    }

    private Comparison comparison(List<Cell> cells, Effort usual) {
        if (brief && thorough) {
            throw new UsageException("--brief cannot go with --thorough");
        }
        if (resume && json == null) {
            throw new UsageException("--resume goes on from a results file, so it needs --json FILE");
        }
        Comparison comparison = new Comparison(
                cells,
                brief ? Effort.BRIEF : thorough ? Effort.THOROUGH : usual,
                jvmOptions,
                resume && json != null && Files.isRegularFile(json)
                        ? ResultSet.read(json).runs()
                        : List.of());
        Optional<Results> conflict = comparison.conflict();
        if (conflict.isPresent()) {
            throw new UsageException(
                    "cannot resume " + json + ": it has a " + conflict.get().effort() + " run of these keys on "
                            + conflict.get().setting() + ", which this run's figures cannot join; name another file");
        }
        return comparison;
    }

    /**
     * Calls {@code atEnd} once: when the run ends, or when the process is interrupted. It is not called for a run
     * without results, so an earlier run's files stay.
     */
    static int run(Comparison comparison, CommandLine line, Runnable afterColumn, Runnable atEnd)
            throws InterruptedException {
        Runnable end = new Runnable() {
            private boolean done;

            @Override
            public synchronized void run() {
                if (!done) {
                    done = true;
                    comparison.stop();
                    if (!comparison.results().isEmpty()) {
                        atEnd.run();
                    }
                }
            }
        };
        Runtime.getRuntime().addShutdownHook(new Thread(end));
        try {
            comparison.run(line.getErr(), afterColumn);
        } finally {
            end.run();
        }
        List<Results.Entry> failed = comparison.results().stream()
                .flatMap(run -> run.cells().stream())
                .filter(cell -> cell.failure() != null)
                .toList();
        failed.forEach(cell -> line.getErr()
                .println("bench: " + cell.subject() + " " + cell.operation() + " failed: " + cell.failure()));
        line.getErr().flush();
        return failed.isEmpty() ? 0 : 1;
    }
}
