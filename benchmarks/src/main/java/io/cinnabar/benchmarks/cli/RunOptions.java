package io.cinnabar.benchmarks.cli;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.report.HtmlReport;
import io.cinnabar.benchmarks.report.OutputFile;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.run.Cell;
import io.cinnabar.benchmarks.run.Comparison;
import io.cinnabar.benchmarks.run.Effort;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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

    @Option(names = "--json", paramLabel = "FILE", description = "Also save the results, after each cell.")
    @Nullable
    Path json;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page of charts and tables.")
    @Nullable
    Path html;

    @Option(names = "--thorough", description = "Three JVMs a cell, and longer in each: about four times as long.")
    boolean thorough;

    /** Measures, prints what {@code text} makes of the results, and returns the exit status. No output may be one of the inputs. */
    int run(List<Cell> cells, Effort usual, List<Path> inputs, Function<List<Results>, String> text)
            throws InterruptedException {
        OutputFile jsonFile = json == null ? null : new OutputFile(json, inputs);
        OutputFile htmlFile = html == null
                ? null
                : new OutputFile(
                        html,
                        Stream.concat(inputs.stream(), Stream.ofNullable(json)).toList());
        CommandLine line = requireNonNull(spec).commandLine();
        return run(
                new Comparison(cells, thorough ? Effort.THOROUGH : usual),
                line,
                results -> {
                    if (jsonFile != null) {
                        jsonFile.save(new ResultSet(results).toJson(), false);
                    }
                },
                results -> {
                    String table = text.apply(results);
                    line.getOut()
                            .print(
                                    Charset.defaultCharset().newEncoder().canEncode('±')
                                            ? table
                                            : table.replace('±', '~'));
                    line.getOut().flush();
                    if (jsonFile != null) {
                        jsonFile.save(new ResultSet(results).toJson(), true);
                    }
                    if (htmlFile != null) {
                        htmlFile.save(HtmlReport.render(new ResultSet(results)), true);
                    }
                });
    }

    /** Calls {@code atEnd} once: when the run ends, or when the process is interrupted. Neither callback hears of a run without a cell, so an earlier run's files stay. */
    static int run(
            Comparison comparison, CommandLine line, Consumer<List<Results>> afterCell, Consumer<List<Results>> atEnd)
            throws InterruptedException {
        Runnable end = new Runnable() {
            private boolean done;

            @Override
            public synchronized void run() {
                if (!done) {
                    done = true;
                    comparison.stop();
                    Optional.of(comparison.results())
                            .filter(results -> !results.isEmpty())
                            .ifPresent(atEnd);
                }
            }
        };
        Runtime.getRuntime().addShutdownHook(new Thread(end));
        try {
            comparison.run(line.getErr(), results -> {
                if (!results.isEmpty()) {
                    afterCell.accept(results);
                }
            });
        } finally {
            end.run();
        }
        List<Results.Entry> failed = comparison.results().stream()
                .flatMap(run -> run.cells().stream())
                .filter(cell -> cell.failure() != null)
                .toList();
        failed.forEach(cell -> line.getErr()
                .println("bench: " + cell.subject() + " " + cell.operation() + " failed: " + cell.failure()));
        return failed.isEmpty() ? 0 : 1;
    }
}
