package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.report.Results;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Serial;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Starts the JVMs that measure.
 *
 * @param keys what {@link KeySource#parse} takes
 */
record Forks(String cluster, String keys, Effort effort) {
    private static final double CONFIDENCE = 0.99;

    private static final Pattern CAUSE = Pattern.compile("[\\w.]+(Error|Exception)\\b.*|Error occurred during.*\\R.*");

    /** A fork that gave no figure. */
    static final class Failure extends Exception {
        @Serial
        private static final long serialVersionUID = 1;

        /** Picks the cause out of what the fork printed. */
        Failure(String output) {
            super(CAUSE.matcher(output)
                    .results()
                    .map(cause -> cause.group().replaceAll("\\R", ": "))
                    .findFirst()
                    .orElse("the JVM ended early"));
        }
    }

    Results.Time time(Cell cell) throws Failure {
        Options options = new OptionsBuilder()
                .include(CellBenchmark.class.getName())
                .param("cluster", cluster)
                .param("subject", cell.subject().name())
                .param("operation", cell.operation().name())
                .param("size", String.valueOf(cell.size()))
                .param("keys", keys)
                .forks(effort.forks())
                .warmupIterations(1)
                .warmupTime(TimeValue.milliseconds(effort.warmupMillis()))
                .measurementIterations(effort.iterations())
                .measurementTime(TimeValue.milliseconds(effort.iterationMillis()))
                .jvmArgs("-Xms" + heap(cell.size()), "-Xmx" + heap(cell.size()), "-XX:+AlwaysPreTouch", "-XX:+UseG1GC")
                .shouldFailOnError(true)
                .build();
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(log, true, StandardCharsets.UTF_8);
        try {
            Result<?> result = new Runner(options, OutputFormatFactory.createFormatInstance(out, VerboseMode.NORMAL))
                    .runSingle()
                    .getPrimaryResult();
            int count = cell.operation().per().count(cell.size());
            return new Results.Time(
                    result.getScore() / count, result.getStatistics().getMeanErrorAt(CONFIDENCE) / count, count);
        } catch (RunnerException e) {
            if (String.valueOf(e.getMessage()).contains("JMH lock")) {
                throw new UsageException(
                        "another JMH benchmark is running, and would disturb this one; wait for it to end");
            }
            throw new Failure(log.toString(StandardCharsets.UTF_8) + "\n" + e);
        }
    }

    /** Returns the bytes an element. JOL needs flags and prints warnings, so it too gets a JVM of its own. */
    double bytes(String subject, int size) throws Failure, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap(size),
                "-Djol.magicFieldOffset=true",
                "-Djol.skipHotspotSAAttach=true",
                "-Djol.skipDynamicAttach=true",
                "-cp",
                System.getProperty("java.class.path"),
                Footprint.class.getName(),
                cluster,
                subject,
                String.valueOf(size),
                keys);
        try {
            Process process = command.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor();
            return output.lines()
                    .filter(line -> line.startsWith(Footprint.PREFIX))
                    .mapToDouble(line -> Double.parseDouble(line.substring(Footprint.PREFIX.length())))
                    .findFirst()
                    .orElseThrow(() -> new Failure(output));
        } catch (IOException e) {
            throw new Failure(e.toString());
        }
    }

    /** Fixed and touched in advance: on a virtual machine, the first touch of a page can cost more than the work. */
    private static String heap(int size) {
        return (size <= 10_000 ? 256 : 400 + size / 600) + "m";
    }
}
