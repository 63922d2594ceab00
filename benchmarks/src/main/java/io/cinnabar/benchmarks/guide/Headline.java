package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.guide.PeerTables.Keys;
import io.cinnabar.benchmarks.guide.PeerTables.Side;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The README's tables and chart, which repeat the main figures of the page on performance. */
final class Headline {
    private static final List<String> OPERATIONS = List.of("get", "grow", "union");

    private Headline() {}

    static String maps(ResultSet results) {
        List<List<String>> rows = new ArrayList<>(List.of(RatioTable.joined(List.of("Default", "Keys"), OPERATIONS)));
        for (Side map : PeerTables.MAPS) {
            for (Keys keys : PeerTables.MAIN_KEYS) {
                rows.add(RatioTable.joined(
                        List.of(map.label(), keys.label()),
                        OPERATIONS.stream()
                                .map(operation -> PeerTables.mainMatches(map, operation, keys).stream()
                                        .map(match -> match.text(results))
                                        .collect(Collectors.joining(" / ")))
                                .toList()));
            }
        }
        return Figures.markdown(rows);
    }

    /** Returns the mean over each recording's operations, with the worst and the best of them. */
    static String replays(ResultSet results) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Default", "Data", "Geometric mean", "Worst", "Best")));
        for (Replay replay : Replay.allIn(results)) {
            List<Map.Entry<String, Lead>> leads = new ArrayList<>(replay.leads().entrySet());
            if (leads.isEmpty()) {
                continue;
            }
            Comparator<Map.Entry<String, Lead>> byRatio =
                    Comparator.comparingDouble(lead -> lead.getValue().ratio());
            double mean = Math.exp(leads.stream()
                    .collect(Collectors.averagingDouble(
                            lead -> Math.log(lead.getValue().ratio()))));
            rows.add(List.of(
                    "`" + replay.subject() + "`",
                    replay.data(),
                    Figures.number(mean),
                    text(Collections.min(leads, byRatio)),
                    text(Collections.max(leads, byRatio))));
        }
        return Figures.markdown(rows);
    }

    static String chart(ResultSet results) {
        List<String> series = RatioTable.joined(
                PeerTables.headings(PeerTables.SIZES).stream()
                        .map(size -> size + " keys")
                        .toList(),
                List.of("an operation on real data"));
        List<RatioChart.Row> rows = new ArrayList<>();
        for (Side map : PeerTables.MAPS) {
            for (String operation : OPERATIONS) {
                for (Keys keys : PeerTables.MAIN_KEYS) {
                    rows.add(new RatioChart.Row(
                            map.subject() + " " + operation + ", "
                                    + keys.label().replace("`", ""),
                            PeerTables.mainMatches(map, operation, keys).stream()
                                    .flatMap(match -> match.lead(results).stream()
                                            .filter(Lead::hasFigure)
                                            .map(lead -> new RatioChart.Mark(
                                                    PeerTables.SIZES.indexOf(
                                                            match.own().size()),
                                                    lead.ratio())))
                                    .toList()));
                }
            }
        }
        for (Replay replay : Replay.allIn(results)) {
            rows.add(new RatioChart.Row(
                    replay.subject() + ", " + replay.data(),
                    replay.leads().values().stream()
                            .filter(Lead::hasFigure)
                            .map(lead -> new RatioChart.Mark(series.size() - 1, lead.ratio()))
                            .toList()));
        }
        return RatioChart.svg(series, rows);
    }

    private static String text(Map.Entry<String, Lead> lead) {
        return lead.getValue() + " " + lead.getKey();
    }
}
