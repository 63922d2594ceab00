package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.claims.Claims;
import io.cinnabar.benchmarks.claims.Contest;
import io.cinnabar.benchmarks.claims.NoDominance;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The measurements on one cluster's page: its tables at one size, and a chart of one operation by size. */
record ClusterPage(String cluster, String operation, List<String> charted) {
    private static final int[] SIZES = {10, 1000, 100_000};

    static List<ClusterPage> all() {
        return List.of(
                new ClusterPage(
                        "sets",
                        "contains",
                        List.of("HashTrieSet", "BTreeSet", "UnordListSet", "OrdListSet", "BbbTreeSet", "Tree234Set")),
                new ClusterPage(
                        "int-sets",
                        "contains",
                        List.of("AdaptiveIntSet", "SparseBitset", "FatSparseBitset", "TreeBitset", "Ranges", "Diet")),
                new ClusterPage("lists", "get", List.of("RrbList", "ConsList", "RaList")),
                new ClusterPage("queues", "reuse", List.of("ChunkedQueue", "BatchedQueue")),
                new ClusterPage("arrays", "withReplaced", List.of("VersionArray", "BtArray", "RrbList")),
                new ClusterPage(
                        "maps",
                        "get",
                        List.of("HashTrieMap", "VersionHashTable", "BTreeMap", "Tree234Map", "RbTreeMap")),
                new ClusterPage("structures", "intersecting", List.of("RTree", "jts.STRtree")));
    }

    List<Point> points() {
        return Stream.concat(
                        Catalog.cluster(cluster).groups().stream()
                                .flatMap(group -> NoDominance.table(cluster, group).stream()),
                        charted.stream()
                                .flatMap(subject -> IntStream.of(SIZES)
                                        .mapToObj(size -> new Point(cluster, subject, operation, size))))
                .toList();
    }

    String markdown(ResultSet results) {
        StringBuilder text = new StringBuilder("For " + Figures.whole(NoDominance.SIZE) + " "
                + Catalog.cluster(cluster).keyTypes().get(0).description()
                + ", by [this method](benchmarks.md#method). `./bench list` says what each figure is the time of.\n\n");
        Catalog.cluster(cluster).groups().stream()
                .filter(group -> NoDominance.table(cluster, group).stream().anyMatch(results::has))
                .forEach(group -> text.append(table(group, results)).append('\n'));
        text.append("![The time of ")
                .append(operation)
                .append(" by size](charts/")
                .append(cluster)
                .append(".svg)\n\nRatios of time, where `=` marks a tie and `?` a noisy figure:\n\n");
        charted.stream()
                .skip(1)
                .forEach(subject -> text.append("- ")
                        .append(Claims.bySize(
                                        cluster,
                                        operation,
                                        charted.get(0),
                                        subject,
                                        SIZES,
                                        Contest.Expect.ANY,
                                        Contest.Expect.ANY,
                                        Contest.Expect.ANY)
                                .describe(results))
                        .append('\n'));
        return text.toString();
    }

    String chart(ResultSet results) {
        return LineChart.svg(
                cluster + ": " + operation,
                charted.stream()
                        .map(subject -> LineChart.Line.of(new Point(cluster, subject, operation, 1), SIZES, results))
                        .toList());
    }

    private String table(Group<?> group, ResultSet results) {
        List<String> columns = NoDominance.table(cluster, group).stream()
                .map(Point::operation)
                .distinct()
                .toList();
        List<List<String>> rows = new ArrayList<>(List.of(Stream.concat(
                        Stream.of(group.title()),
                        columns.stream().map(name -> name.equals(Point.BYTES) ? "bytes an element" : name))
                .toList()));
        for (Subject<?> subject : group.ours()) {
            if (!results.has(new Point(cluster, subject.name(), columns.get(0), NoDominance.SIZE))) {
                continue;
            }
            rows.add(Stream.concat(
                            Stream.of("`" + subject.name() + "`"),
                            columns.stream()
                                    .map(name -> new Point(cluster, subject.name(), name, NoDominance.SIZE))
                                    .map(point -> results.find(point)
                                            .map(time -> point.isBytes()
                                                    ? Figures.number(time.nanos())
                                                    : Figures.time(time.nanos()))
                                            .orElse("-")))
                    .toList());
        }
        return Figures.markdown(rows);
    }
}
