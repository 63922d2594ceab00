package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Point;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of ratios against the peers. Its last column names those that were best in the row. */
record RatioTable(List<String> headings, List<Row> rows) {
    record Row(List<String> labels, List<Match> matches) {}

    Stream<Point> points() {
        return rows.stream().flatMap(row -> row.matches().stream()).flatMap(Match::points);
    }

    String markdown(ResultSet results) {
        return Figures.markdown(Stream.concat(
                        Stream.of(joined(headings, List.of("Best peers"))),
                        rows.stream().map(row -> cells(row, results)))
                .toList());
    }

    private static List<String> cells(Row row, ResultSet results) {
        return joined(
                row.labels(),
                row.matches().stream().map(match -> match.text(results)).toList(),
                List.of(row.matches().stream()
                        .flatMap(match -> match.lead(results).stream())
                        .map(Lead::library)
                        .distinct()
                        .collect(Collectors.joining(", "))));
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    static List<String> joined(List<String>... parts) {
        return Stream.of(parts).flatMap(Collection::stream).toList();
    }
}
