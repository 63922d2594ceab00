package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.guide.Target.Setting;
import io.cinnabar.benchmarks.keys.MixedKeys;
import io.cinnabar.benchmarks.keys.RandomKeys;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The table of ratios against the peers. */
final class Targets {
    private static final Setting MAIN = new Setting("100,000", 100_000, null);
    private static final Setting THOUSAND = new Setting("1,000", 1000, null);
    private static final Setting TEN = new Setting("10", 10, null);
    private static final Setting MILLION = new Setting("1,000,000", 1_000_000, null);
    private static final Setting STRINGS = new Setting("100,000 strings", 100_000, RandomKeys.STRINGS);
    private static final List<Setting> OTHER_SIZES = List.of(TEN, THOUSAND, MILLION);
    private static final List<Setting> KEYS = List.of(
            STRINGS,
            new Setting("1,000 strings", 1000, RandomKeys.STRINGS),
            new Setting("1,000,000 strings", 1_000_000, RandomKeys.STRINGS),
            new Setting("Three key types", 100_000, MixedKeys.THREE_TYPES));

    private Targets() {}

    /** Returns each default beside its rival, at the size for which the goals are set. */
    static List<Point> mainPoints() {
        return Goals.defaults().stream().flatMap(target -> target.points(MAIN)).toList();
    }

    static List<Point> points() {
        return Stream.of(
                        mainPoints().stream(),
                        Stream.concat(OTHER_SIZES.stream(), KEYS.stream())
                                .flatMap(setting -> Goals.defaults().stream()
                                        .filter(target -> covers(target, setting))
                                        .flatMap(target -> target.points(setting))),
                        Goals.ofOneKind().stream().flatMap(target -> target.points(THOUSAND)),
                        Goals.defaults().stream()
                                .filter(target -> target.goal() > 0)
                                .flatMap(target -> target.peerPoints(MAIN)))
                .flatMap(points -> points)
                .toList();
    }

    static String bySize(ResultSet results, ResultSet laterJdk) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                List.of("Type", "Operation", "Target", "Best peer", MAIN.heading(), "Rival"),
                Stream.concat(OTHER_SIZES.stream().map(Setting::heading), Stream.of("Later JDK"))));
        for (Target target : Goals.defaults()) {
            rows.add(row(
                    List.of(
                            "`" + target.subject() + "`",
                            target.operation(),
                            target.goal() == 0 ? "" : String.valueOf(target.goal()),
                            target.lead(MAIN, results).map(Target.Lead::peer).orElse("-"),
                            cell(target, MAIN, results),
                            target.rival()),
                    Stream.concat(
                            OTHER_SIZES.stream().map(setting -> cell(target, setting, results)),
                            Stream.of(cell(target.lead(MAIN, laterJdk), Math.min(target.goal(), 1))))));
        }
        return Figures.markdown(rows);
    }

    static String byKeys(ResultSet results) {
        return Figures.markdown(Stream.concat(
                        Stream.of(row(
                                List.of("Type", "Operation", "Target"),
                                KEYS.stream().map(Setting::heading))),
                        Goals.defaults().stream()
                                .filter(target -> covers(target, STRINGS))
                                .map(target -> row(
                                        List.of(
                                                "`" + target.subject() + "`",
                                                target.operation(),
                                                String.valueOf(target.goal())),
                                        KEYS.stream().map(setting -> cell(target, setting, results)))))
                .toList());
    }

    static String kinds(ResultSet results) {
        return Figures.markdown(Stream.concat(
                        Stream.of(List.of("Type", "Operation", "Peer", "Ratio")),
                        Goals.ofOneKind().stream()
                                .map(target -> List.of(
                                        "`" + target.subject() + "`",
                                        target.operation(),
                                        target.rival(),
                                        cell(target.leadOver(target.rival(), THOUSAND, results), target.goal()))))
                .toList());
    }

    static String headline(ResultSet results) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("Default", "Lookup", "Add", "Iterate", "Build", "Union", "Memory")));
        for (String subject : List.of("HashTrieSet", "BTreeSet", "HashTrieMap", "BTreeMap")) {
            rows.add(Stream.concat(
                            Stream.of("`" + subject + "`"),
                            Stream.of(
                                            subject.endsWith("Set") ? "contains" : "get",
                                            "with",
                                            "iterate",
                                            "build",
                                            "union",
                                            Point.BYTES)
                                    .map(operation -> Goals.defaults().stream()
                                            .filter(target -> target.subject().equals(subject)
                                                    && target.operation().equals(operation))
                                            .findFirst()
                                            .flatMap(target -> target.lead(MAIN, results))
                                            .map(Object::toString)
                                            .orElse("-")))
                    .toList());
        }
        return Figures.markdown(rows);
    }

    static String chart(ResultSet results) {
        return LineChart.svg(
                "Union of two sets",
                Stream.of("BTreeSet", "scala.TreeSet", "HashTrieSet", "kotlinx.HashSet")
                        .map(subject -> LineChart.Line.of(
                                new Point("sets", subject, "union", 1), new int[] {1000, 100_000, 1_000_000}, results))
                        .toList());
    }

    private static List<String> row(List<String> labels, Stream<String> figures) {
        return Stream.concat(labels.stream(), figures).toList();
    }

    /** At other sizes than the main one, the goal is to be level. */
    private static String cell(Target target, Setting setting, ResultSet results) {
        double goal = setting.size() == MAIN.size() ? target.goal() : Math.min(target.goal(), 1);
        return covers(target, setting) ? cell(target.lead(setting, results), goal) : "";
    }

    /** A miss is in bold. Where the goal is to be level, a tie reaches it. */
    private static String cell(Optional<Target.Lead> measured, double goal) {
        return measured.map(lead -> lead.inconclusive() || lead.ratio() >= goal || (goal <= 1 && lead.ties())
                        ? lead.toString()
                        : "**" + lead + "**")
                .orElse("-");
    }

    /** Whole workloads, and operations on a few changes, have one size. Only sets and maps look at their keys. */
    private static boolean covers(Target target, Setting setting) {
        if (setting == MAIN) {
            return true;
        }
        String operation = target.operation();
        if (operation.matches("dataflow|word-count|shortest-paths|diff|equals|union-small")) {
            return false;
        }
        if (setting.keys() == null) {
            return true;
        }
        return target.subject().matches("(HashTrie|BTree)(Set|Map)")
                && (setting == STRINGS ? !operation.equals(Point.BYTES) : operation.matches("contains|get|with|union"));
    }
}
