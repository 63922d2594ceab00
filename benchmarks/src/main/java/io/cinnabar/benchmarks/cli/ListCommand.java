package io.cinnabar.benchmarks.cli;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.claims.Claims;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Mix;
import io.cinnabar.benchmarks.model.Role;
import java.io.PrintWriter;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the catalog. */
@Command(name = "list", description = "Name the clusters, with their representations, peers and operations.")
final class ListCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        for (Cluster cluster : Catalog.clusters()) {
            out.println(cluster.name());
            for (Group<?> group : cluster.groups()) {
                out.println("  " + group.title());
                out.println("    representations: " + names(group, true));
                out.println("    peers: " + names(group, false));
            }
            out.println("  Generated keys: "
                    + cluster.keyTypes().stream().map(Object::toString).collect(Collectors.joining(", ")));
            out.println("  Operations");
            cluster.groups().stream()
                    .flatMap(group -> group.operations().stream())
                    .map(operation -> String.format(
                            "    %-24s%s%s",
                            operation.name(),
                            operation.description(),
                            operation.byDefault() ? "" : " (only with --ops)"))
                    .distinct()
                    .forEach(out::println);
            cluster.serving(false).stream()
                    .limit(1)
                    .forEach(group -> out.println("  For advise --mix: "
                            + String.join(", ", Mix.choices(group.ours().get(0).adapter()))));
        }
        out.println("claims");
        Claims.all().forEach(claim -> out.printf("  %-20s%s%n", claim.id(), claim.statement()));
        out.flush();
    }

    private static String names(Group<?> group, boolean ours) {
        return group.subjects().stream()
                .filter(subject -> subject.role().isOurs() == ours)
                .map(subject -> subject.name() + (subject.role() == Role.DEFAULT ? " (default)" : ""))
                .collect(Collectors.joining(", "));
    }
}
