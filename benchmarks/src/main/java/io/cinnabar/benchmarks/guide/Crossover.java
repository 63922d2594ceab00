package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.claims.Contest;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Point;
import java.util.List;
import java.util.stream.Stream;

/** Says at which sizes another representation does an operation faster than the usual one. */
record Crossover(String cluster, String other, String usual, String operation, List<Integer> sizes) {
    static final List<String> HEADINGS = List.of("Type", "Is faster than", "At", "For a size");

    Stream<Point> points() {
        return contest().rounds().stream().flatMap(round -> Stream.of(round.first(), round.second()));
    }

    List<String> cells(ResultSet results) {
        return List.of("`" + other + "`", "`" + usual + "`", operation, where(results));
    }

    String where(ResultSet results) {
        Contest contest = contest();
        List<Contest.Round> decided = contest.decided(results);
        List<Integer> won = decided.stream()
                .filter(round -> round.ratio(results).orElseThrow() > 1)
                .map(Contest.Round::at)
                .toList();
        if (won.isEmpty()) {
            return "never, " + span(sizes);
        }
        List<String> places =
                contest.crossovers(results).stream().map(Figures::whole).toList();
        boolean startsAhead = won.get(0) == decided.get(0).at();
        return switch (places.size()) {
            case 0 -> span(won);
            case 1 -> (startsAhead ? "below about " : "above about ") + places.get(0);
            default ->
                startsAhead
                        ? "below about " + places.get(0) + ", or above " + places.get(1)
                        : "between about " + places.get(0) + " and " + places.get(1);
        };
    }

    private static String span(List<Integer> places) {
        String first = Figures.whole(places.get(0));
        return places.size() == 1
                ? "around " + first
                : "from " + first + " to " + Figures.whole(places.get(places.size() - 1));
    }

    private Contest contest() {
        return new Contest(
                operation,
                "size",
                sizes.stream()
                        .map(size -> new Contest.Round(
                                size,
                                new Point(cluster, other, operation, size),
                                new Point(cluster, usual, operation, size),
                                Contest.Expect.ANY))
                        .toList());
    }
}
