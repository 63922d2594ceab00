package io.cinnabar.benchmarks.cli;

import io.cinnabar.benchmarks.model.Mix;
import io.cinnabar.benchmarks.run.CellBenchmark;
import io.cinnabar.benchmarks.run.MixBenchmark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Hands its arguments to JMH. */
@Command(
        name = "jmh",
        description = "Run JMH itself, for its profilers and options; -h after any other argument lists them.",
        footer = "%nExample: bench jmh -p subject=BTreeSet -p operation=with -p size=100000 -prof gc")
final class JmhCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "ARGUMENT",
            description = "The benchmark's parameters are cluster, subject, operation, size and keys.")
    List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        boolean isMix = arguments.stream()
                .anyMatch(argument -> Mix.isStaged(StringUtils.substringAfter(argument, "operation=")));
        List<String> all = new ArrayList<>(arguments);
        all.addAll(List.of("-e", (isMix ? CellBenchmark.class : MixBenchmark.class).getName()));
        org.openjdk.jmh.Main.main(all.toArray(new String[0]));
        return 0;
    }
}
