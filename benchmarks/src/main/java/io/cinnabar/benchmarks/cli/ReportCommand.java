package io.cinnabar.benchmarks.cli;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.report.HtmlReport;
import io.cinnabar.benchmarks.report.OutputFile;
import io.cinnabar.benchmarks.report.ResultSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns saved results into a page. */
@Command(name = "report", description = "Write one page of charts and tables, which works offline, from saved results.")
final class ReportCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "RESULTS.json", arity = "1..*", description = "Files that --json wrote.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"--html", "-o"},
            paramLabel = "FILE",
            description = "The page to write. Default: report.html.")
    Path html = Path.of("report.html");

    @Override
    public void run() {
        List<ResultSet> sets = files.stream().map(ResultSet::read).toList();
        String conclusions = sets.stream()
                .flatMap(set -> Stream.ofNullable(set.conclusion()))
                .collect(Collectors.joining("\n"));
        ResultSet results = new ResultSet(
                        sets.stream().flatMap(set -> set.runs().stream()).toList())
                .concluding(conclusions.isEmpty() ? null : conclusions);
        new OutputFile(html, files).save(HtmlReport.render(results), true);
        requireNonNull(spec).commandLine().getOut().println("Wrote " + html);
    }
}
