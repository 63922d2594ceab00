package io.cinnabar.benchmarks.cli;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.guide.Guide;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.replay.Recording;
import io.cinnabar.benchmarks.report.OutputFile;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.run.Comparison;
import io.cinnabar.benchmarks.run.Effort;
import io.cinnabar.benchmarks.run.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Brings the manual's tables and charts into step with its results. */
@Command(
        name = "guide",
        description =
                "Rewrite the tables and charts of the manual from docs/results.json. Run it in the root of a clone.")
final class GuideCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(names = "--measure", description = "First measure everything again, which takes about an hour.")
    boolean measure;

    @Option(names = "--resume", description = "First measure what the results lack.")
    boolean resume;

    @Option(names = "--thorough", description = "Four JVMs a cell, and longer in each: about four times as long.")
    boolean thorough;

    @Option(names = "--later-jdk", description = "Measure only the table of a later JDK. Set JAVA_HOME to that JDK.")
    boolean laterJdk;

    @Option(
            names = "--replay",
            paramLabel = "FILE",
            description = "Also measure this recording; it can be repeated. The figures of other recordings are kept.")
    List<Path> replays = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (laterJdk && !measure && !resume) {
            throw new UsageException("--later-jdk says what to measure, so it needs --measure or --resume");
        }
        if (!replays.isEmpty() && (laterJdk || !(measure || resume))) {
            throw new UsageException("--replay needs --measure or --resume, and cannot go with --later-jdk");
        }
        Guide guide = new Guide(Path.of(""));
        if (!Files.isDirectory(guide.resultsFile().resolveSibling("charts"))) {
            throw new UsageException("there is no docs/charts here; run bench guide in the root of a clone");
        }
        int status = measure || resume ? measure(guide) : 0;
        for (Map.Entry<Path, String> file :
                guide.render(ResultSet.read(guide.resultsFile())).entrySet()) {
            Files.writeString(file.getKey(), file.getValue());
        }
        return status;
    }

    private int measure(Guide guide) throws InterruptedException {
        Path path = laterJdk ? guide.laterJdkFile() : guide.resultsFile();
        List<Recording> recordings = replays.stream().map(Recording::read).toList();
        List<Results> stored = Files.exists(path) ? ResultSet.read(path).runs() : List.of();
        Comparison close = new Comparison(
                laterJdk ? Point.cells(Guide.laterJdkPoints()) : Guide.closeCells(recordings),
                thorough ? Effort.THOROUGH : Effort.SCREENED,
                List.of(),
                measure ? Guide.otherReplays(stored, recordings) : stored);
        int status = run(close, path);
        if (laterJdk || close.wasInterrupted()) {
            return status;
        }
        Effort effort = thorough ? Effort.THOROUGH : Effort.BRIEF;
        return Math.max(status, run(new Comparison(Guide.roughCells(), effort, List.of(), close.allResults()), path));
    }

    /** Measures the columns that the results lack, and saves them all after each. */
    private int run(Comparison comparison, Path path) throws InterruptedException {
        OutputFile file = new OutputFile(path, replays);
        Runnable save = () -> file.save(new ResultSet(comparison.allResults()).toJson(), true);
        return RunOptions.run(comparison, requireNonNull(spec).commandLine(), save, save);
    }
}
