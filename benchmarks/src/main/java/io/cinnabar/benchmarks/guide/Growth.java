package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.claims.NoDominance;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.run.Point;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The table of how each representation's costs grow from 1,000 elements to 100,000. */
final class Growth {
    private static final int SMALL = NoDominance.SIZE;
    private static final int LARGE = 100_000;
    private static final String BUILD = "build";

    /**
     * A logarithm and leaving the processor's caches can cost this much. A cost of the wrong order would be a hundred
     * times the right one.
     */
    private static final int TOLERANCE = 15;

    /** The representations whose lookup is documented as linear. */
    private static final Set<String> LINEAR = Set.of(
            "UnordListSet",
            "OrdListSet",
            "SparseBitset",
            "FatSparseBitset",
            "FatterSparseBitset",
            "Ranges",
            "ConsList",
            "AssocList",
            "KvList");

    private Growth() {}

    static List<Point> points() {
        return rows().flatMap(
                        row -> Stream.concat(row.times(), Stream.of(row.main().doing(Point.BYTES))))
                .flatMap(point -> Stream.of(point, larger(point)))
                .toList();
    }

    static String table(ResultSet results) {
        return Figures.markdown(Stream.concat(
                        Stream.of(List.of(
                                "Type", "Operation", "Expected", "Measured", "Build, an element", "Bytes an element")),
                        rows().filter(row -> results.has(row.main())).map(row -> row.cells(results)))
                .toList());
    }

    private static Stream<Row> rows() {
        return Catalog.clusters().stream()
                .flatMap(cluster -> cluster.groups().stream()
                        .flatMap(group -> group.ours().stream()
                                // RrbList is also measured beside the arrays.
                                .filter(subject -> !(cluster.name().equals("arrays")
                                        && subject.name().equals("RrbList")))
                                .map(subject -> new Row(
                                        new Point(
                                                cluster.name(),
                                                subject.name(),
                                                group.operations().get(0).name(),
                                                SMALL),
                                        group.operations().stream()
                                                .anyMatch(operation ->
                                                        operation.name().equals(BUILD))))));
    }

    private static Point larger(Point point) {
        return new Point(point.cluster(), point.subject(), point.operation(), LARGE);
    }

    /** A representation, by the first operation of its group. */
    private record Row(Point main, boolean builds) {
        Stream<Point> times() {
            return builds ? Stream.of(main, main.doing(BUILD)) : Stream.of(main);
        }

        List<String> cells(ResultSet results) {
            int expected = LINEAR.contains(main.subject()) ? LARGE / SMALL : 1;
            return List.of(
                    "`" + main.subject() + "`",
                    main.operation(),
                    String.valueOf(expected),
                    growth(main, expected, results),
                    builds ? growth(main.doing(BUILD), 1, results) : "",
                    growth(main.doing(Point.BYTES), 1, results));
        }

        private static String growth(Point point, int expected, ResultSet results) {
            return results.find(point)
                    .flatMap(small -> results.find(larger(point)).map(large -> growth(small, large, expected)))
                    .orElse("-");
        }

        private static String growth(Results.Time small, Results.Time large, int expected) {
            if (small.inconclusive() || large.inconclusive()) {
                return Results.INCONCLUSIVE;
            }
            double ratio = large.nanos() / small.nanos();
            return ratio > expected * TOLERANCE ? "**" + Figures.number(ratio) + "**" : Figures.number(ratio);
        }
    }
}
