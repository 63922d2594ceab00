package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.Catalog;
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

/**
 * The measurements on one cluster's page: its tables at one size, a chart of one operation by size, and the crossovers
 * that decide a choice.
 */
record ClusterPage(String cluster, String operation, List<String> charted, List<Crossover> crossovers) {
    private static final int[] SIZES = {10, 1000, 100_000};
    private static final List<Integer> TINY = List.of(2, 10, 1000);
    private static final List<Integer> WIDE = IntStream.of(SIZES).boxed().toList();

    static List<ClusterPage> all() {
        return List.of(
                page("sets", "contains", "HashTrieSet BTreeSet UnordListSet OrdListSet")
                        .and("UnordListSet", "HashTrieSet", "contains", TINY)
                        .and("UnordListSet", "HashTrieSet", "with", WIDE)
                        .and("OrdListSet", "BTreeSet", "contains", TINY)
                        .and("OrdListSet", "BTreeSet", "with", TINY),
                page("int-sets", "contains", "AdaptiveIntSet FatSparseBitset TreeBitset Ranges Diet")
                        .and("FatSparseBitset", "AdaptiveIntSet", "contains", WIDE)
                        .and("TreeBitset", "AdaptiveIntSet", "contains", WIDE)
                        .and("TreeBitset", "AdaptiveIntSet", "union", WIDE),
                page("lists", "get", "RrbList ConsList RaList")
                        .and("ConsList", "RrbList", "withFirst", WIDE)
                        .and("Cord", "RrbList", "pieces", WIDE),
                page("queues", "reuse", "ChunkedQueue BatchedQueue")
                        .and("BatchedQueue", "ChunkedQueue", "window", WIDE)
                        .and("BatchedQueue", "ChunkedQueue", "reuse", WIDE),
                page("arrays", "withReplaced", "VersionArray BtArray RrbList")
                        .and("VersionArray", "RrbList", "withReplaced", WIDE)
                        .and("VersionArray", "RrbList", "get", WIDE),
                page("maps", "get", "HashTrieMap VersionHashTable BTreeMap Tree234Map RbTreeMap")
                        .and("VersionHashTable", "HashTrieMap", "with-newest", WIDE)
                        .and("VersionHashTable", "HashTrieMap", "get", WIDE),
                page("structures", "intersecting", "RTree jts.STRtree"));
    }

    private static ClusterPage page(String cluster, String operation, String charted) {
        return new ClusterPage(cluster, operation, List.of(charted.split(" ")), List.of());
    }

    private ClusterPage and(String other, String usual, String job, List<Integer> sizes) {
        List<Crossover> more = new ArrayList<>(crossovers);
        more.add(new Crossover(cluster, other, usual, job, sizes));
        return new ClusterPage(cluster, operation, charted, more);
    }

    List<Point> points() {
        return Stream.of(
                        crossovers.stream().flatMap(Crossover::points),
                        Catalog.cluster(cluster).groups().stream()
                                .flatMap(group -> NoDominance.table(cluster, group).stream()),
                        charted.stream()
                                .flatMap(subject -> IntStream.of(SIZES)
                                        .mapToObj(size -> new Point(cluster, subject, operation, size))))
                .flatMap(points -> points)
                .toList();
    }

    String markdown(ResultSet results) {
        StringBuilder text = new StringBuilder("For " + Figures.whole(NoDominance.SIZE) + " "
                + Catalog.cluster(cluster).keyTypes().get(0).description()
                + ", by [this method](benchmarks.md#the-manuals-figures)."
                + " `./bench list` says what each figure is the time of.\n\n");
        Catalog.cluster(cluster).groups().stream()
                .filter(group -> NoDominance.table(cluster, group).stream().anyMatch(results::has))
                .forEach(group -> text.append(table(group, results)).append('\n'));
        if (!crossovers.isEmpty()) {
            text.append(Figures.markdown(Stream.concat(
                                    Stream.of(Crossover.HEADINGS),
                                    crossovers.stream().map(crossover -> crossover.cells(results)))
                            .toList()))
                    .append('\n');
        }
        return text + "![The time of " + operation + " by size](charts/" + cluster + ".svg)\n";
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
