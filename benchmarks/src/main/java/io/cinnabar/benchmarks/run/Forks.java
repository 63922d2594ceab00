package io.cinnabar.benchmarks.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cinnabar.benchmarks.model.Mix;
import io.cinnabar.benchmarks.model.UsageException;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Starts the JVMs that measure. */
record Forks(List<String> jvmOptions) implements Meter {
    private static final String CLASS_PATH = "java.class.path";

    /** Refuses options that the JVM does, so that they fail once and not in every cell. */
    static Forks checked(List<String> jvmOptions) {
        Forks forks = new Forks(jvmOptions);
        if (!jvmOptions.isEmpty()) {
            for (String option : jvmOptions) {
                if (!option.startsWith("-")) {
                    throw new UsageException(
                            "'" + option + "' is no JVM option; write one as --jvm-option=-XX:+UseZGC");
                }
            }
            List<String> command = new ArrayList<>(List.of(Program.JAVA));
            command.addAll(forks.options(64));
            command.addAll(List.of("-XX:-AlwaysPreTouch", "-version"));
            Program trial = Program.run(Path.of(""), command);
            if (!trial.succeeded()) {
                throw new UsageException("the JVM refuses " + String.join(" ", jvmOptions) + ": "
                        + trial.output().lines().limit(2).collect(Collectors.joining("; ")));
            }
        }
        return forks;
    }

    @Override
    public Samples.Fork time(Cell cell, Effort effort) throws Failure {
        Class<?> benchmark = Mix.isStaged(cell.operation().name()) ? MixBenchmark.class : CellBenchmark.class;
        Options options = new OptionsBuilder()
                .include(benchmark.getName())
                .param("cluster", cell.cluster())
                .param("subject", cell.subject().name())
                .param("operation", cell.operation().name())
                .param("size", String.valueOf(cell.size()))
                .param("keys", cell.input().parameter(cell.size()))
                .forks(1)
                .warmupIterations(effort.warmupMillis() == 0 ? 0 : 1)
                .warmupTime(TimeValue.milliseconds(effort.warmupMillis()))
                .measurementIterations(effort.iterations())
                .measurementTime(TimeValue.milliseconds(effort.iterationMillis()))
                .jvmArgs(options(cell.input().heap(cell.size())).toArray(new String[0]))
                .shouldFailOnError(true)
                .build();
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(log, true, UTF_8);
        String own = System.getProperty(CLASS_PATH);
        // JMH gives a fork the class path that this property names, and has no option for another.
        System.setProperty(CLASS_PATH, classPath(cell));
        try {
            Statistics times = new Runner(options, OutputFormatFactory.createFormatInstance(out, VerboseMode.NORMAL))
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics();
            return new Samples.Fork(times.getMean(), times.getStandardDeviation() / Math.sqrt((double) times.getN()));
        } catch (RunnerException e) {
            if (String.valueOf(e.getMessage()).contains("JMH lock")) {
                throw new UsageException(
                        "another JMH benchmark is running, and would disturb this one; wait for it to end");
            }
            throw new Failure(log.toString(UTF_8) + "\n" + e);
        } finally {
            System.setProperty(CLASS_PATH, own);
        }
    }

    /** JOL needs flags and prints warnings, so it too gets a JVM of its own. */
    @Override
    public double bytes(Cell cell) throws Failure {
        List<String> command = new ArrayList<>(List.of(Program.JAVA));
        // Walking the objects takes more room than they do.
        command.addAll(options(2 * cell.input().heap(cell.size())));
        command.addAll(List.of(
                "-XX:-AlwaysPreTouch",
                "-Djol.magicFieldOffset=true",
                "-Djol.skipHotspotSAAttach=true",
                "-Djol.skipDynamicAttach=true",
                "-cp",
                classPath(cell),
                Footprint.class.getName(),
                cell.cluster(),
                cell.subject().name(),
                String.valueOf(cell.size()),
                cell.input().parameter(cell.size())));
        String output = Program.run(Path.of(""), command).output();
        return output.lines()
                .filter(line -> line.startsWith(Footprint.PREFIX))
                .mapToDouble(line -> Double.parseDouble(line.substring(Footprint.PREFIX.length())))
                .findFirst()
                .orElseThrow(() -> new Failure(output));
    }

    /**
     * Returns the options for a heap of some mebibytes, unless the user set one. It is fixed and touched in advance: on
     * a virtual machine, the first touch of a page can cost more than the work.
     */
    List<String> options(long mebibytes) {
        String heap = Stream.of("-Xmx", "-Xms")
                .flatMap(flag -> jvmOptions.stream().filter(option -> option.startsWith(flag)))
                .map(option -> option.substring("-Xmx".length()))
                .findFirst()
                .orElse(mebibytes + "m");
        List<String> options = new ArrayList<>(List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch"));
        if (jvmOptions.stream()
                .noneMatch(option -> option.matches("-XX:\\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC"))) {
            options.add("-XX:+UseG1GC");
        }
        options.addAll(jvmOptions);
        return options;
    }

    /** An earlier library comes first, and so hides the one in the benchmarks' jar. */
    private static String classPath(Cell cell) {
        return Stream.of(
                        cell.library().classes(),
                        List.of(System.getProperty(CLASS_PATH)),
                        cell.input().classPath())
                .flatMap(List::stream)
                .map(Object::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
