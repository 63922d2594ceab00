package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.guide.Target.Setting;
import io.cinnabar.benchmarks.model.RandomKeys;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The table of ratios against the peers. */
final class Targets {
    private static final Setting MAIN = new Setting("100,000", 100_000, null);
    private static final Setting THOUSAND = new Setting("1,000", 1000, null);
    private static final Setting TEN = new Setting("10", 10, null);
    private static final Setting MILLION = new Setting("1,000,000", 1_000_000, null);
    private static final Setting STRINGS = new Setting("Strings", 100_000, RandomKeys.STRINGS);
    private static final Setting MIXED = new Setting("Three key types", 100_000, RandomKeys.MIXED);
    private static final List<Setting> SETTINGS = List.of(MAIN, TEN, THOUSAND, MILLION, STRINGS, MIXED);

    private Targets() {}

    static List<Point> points() {
        return Stream.concat(
                        defaults().stream()
                                .flatMap(target -> SETTINGS.stream()
                                        .filter(setting -> covers(target, setting))
                                        .flatMap(setting -> target.points(setting).stream())),
                        ofOneKind().stream().flatMap(target -> target.points(THOUSAND).stream()))
                .toList();
    }

    static String table(ResultSet results) {
        List<List<String>> rows = new ArrayList<>(List.of(Stream.concat(
                        Stream.of("Type", "Operation", "Best peer", "Target"),
                        SETTINGS.stream().map(Setting::heading))
                .toList()));
        for (Target target : defaults()) {
            rows.add(Stream.concat(
                            Stream.of(
                                    "`" + target.subject() + "`",
                                    target.operation(),
                                    target.lead(MAIN, results)
                                            .map(Target.Lead::peer)
                                            .orElse("-"),
                                    target.goal() == 0 ? "" : String.valueOf(target.goal())),
                            SETTINGS.stream()
                                    .map(setting -> covers(target, setting)
                                            ? cell(
                                                    target,
                                                    setting,
                                                    setting.size() == MAIN.size() ? target.goal() : 1,
                                                    results)
                                            : ""))
                    .toList());
        }
        return Figures.markdown(rows);
    }

    static String kinds(ResultSet results) {
        return Figures.markdown(Stream.concat(
                        Stream.of(List.of("Type", "Operation", "Peer", "Ratio")),
                        ofOneKind().stream()
                                .map(target -> List.of(
                                        "`" + target.subject() + "`",
                                        target.operation(),
                                        target.peers().get(0),
                                        cell(target, THOUSAND, target.goal(), results))))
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
                                    .map(operation -> defaults().stream()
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
                Stream.of("BTreeSet", "scala.TreeSet", "HashTrieSet", "scala.HashSet", "kotlinx.HashSet")
                        .map(subject -> LineChart.Line.of(
                                new Point("sets", subject, "union", 1), new int[] {1000, 100_000, 1_000_000}, results))
                        .toList());
    }

    /** A miss is in bold. Where the goal is to be level, a tie reaches it. */
    private static String cell(Target target, Setting setting, double goal, ResultSet results) {
        return target.lead(setting, results)
                .map(lead -> lead.ratio() >= goal || (goal <= 1 && lead.ties()) ? lead.toString() : "**" + lead + "**")
                .orElse("-");
    }

    /** Every setting for every row would take hours, so the outer ones cover the commonest operations of the sets and maps. */
    private static boolean covers(Target target, Setting setting) {
        boolean keyed = target.subject().matches("(HashTrie|BTree)(Set|Map)");
        boolean single = target.operation().matches("contains|get|with");
        boolean isSet = target.cluster().equals("sets");
        return setting == MAIN
                || (setting == THOUSAND
                        && target.goal() > 0
                        && !target.operation().matches("diff|equals"))
                || (keyed && single)
                || (keyed && setting == TEN && target.operation().equals(Point.BYTES))
                || (keyed
                        && isSet
                        && setting != TEN
                        && setting != MIXED
                        && target.operation().equals("union"))
                || (keyed && isSet && setting == STRINGS && target.operation().matches("without|build|iterate"));
    }

    private static List<Target> defaults() {
        return Stream.of(
                        rows(
                                "sets",
                                "HashTrieSet",
                                "scala.HashSet kotlinx.HashSet",
                                "contains=1.2 with=1.1 without=1.1 iterate=1.5 build=1.5 union=1.3 intersect=1.3 difference=1.3 bytes=1 dataflow=0"),
                        rows(
                                "sets",
                                "BTreeSet",
                                "scala.TreeSet",
                                "contains=1.2 with=1.7 without=1.7 iterate=4 build=1.5 union=6 intersect=6 difference=6 union-small=1 bytes=4.6 dataflow=0"),
                        rows(
                                "maps",
                                "HashTrieMap",
                                "scala.HashMap kotlinx.HashMap",
                                "get=1.2 with=1.1 without=1.1 iterate=1.5 build=1.5 union=1.3 diff=100 equals=1 bytes=0 word-count=0"),
                        rows(
                                "maps",
                                "BTreeMap",
                                "scala.TreeMap",
                                "get=1.2 with=1.7 without=1.7 iterate=4 build=1.5 union=6 diff=100 equals=1 bytes=2.5 word-count=0"),
                        rows("lists", "RrbList", "scala.Vector kotlinx.List", "get=1 iterate=1.1 withLast=1.1"),
                        rows("lists", "RrbList", "scala.Vector bifurcan.List", "withFirst=1.1"),
                        rows("lists", "RrbList", "scala.Vector bifurcan.List paguro.RrbTree", "subList=1.5"),
                        rows("lists", "RrbList", "bifurcan.List paguro.RrbTree", "concat=1.5 withInserted=1.5"),
                        rows("lists", "Cord", "scala.Vector kotlinx.List", "pieces=3"),
                        rows(
                                "int-sets",
                                "AdaptiveIntSet",
                                "RoaringBitmap",
                                "contains=1 union=1 intersect=1 difference=1 bytes=0.8"),
                        rows("int-sets", "AdaptiveIntSet", "bifurcan.IntSet", "with=1.5"),
                        rows("queues", "ChunkedQueue", "scala.Queue vavr.Queue", "fill-drain=1.2 window=1.2"),
                        rows(
                                "queues",
                                "PersistentPriorityQueue",
                                "vavr.PriorityQueue",
                                "fill-drain=2.5 shortest-paths=0"),
                        rows("arrays", "VersionArray", "scala.Vector kotlinx.List", "withReplaced=3 get=1.5"),
                        rows("arrays", "Array2d", "jdk.ArrayOfRows", "get=0.83 set=0.83"),
                        rows("maps", "PersistentBimap", "two.HashTrieMaps", "with=0.9"),
                        rows("maps", "PersistentBag", "one.HashTrieMap", "with=0.9"),
                        rows("maps", "MutableHashTable", "jdk.MutableHashMap", "get=1 put-remove=1"))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Target> ofOneKind() {
        return Stream.of(
                        rows("sets", "Tree234Set", "scala.TreeSet", "contains=0.8 with=0.8 union=0.8"),
                        rows("sets", "BbbTreeSet", "scala.TreeSet", "contains=0.8 with=0.8 union=0.8"),
                        rows("maps", "RbTreeMap", "scala.TreeMap", "get=0.8 with=0.8 union=0.8"),
                        rows("lists", "ConsList", "scala.List", "withFirst=0.8 iterate=0.8"),
                        rows("queues", "BatchedQueue", "vavr.Queue", "fill-drain=0.8 window=0.8"),
                        rows("int-sets", "Diet", "guava.TreeRangeSet", "contains=0.8 union=0.8"))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Target> rows(String cluster, String subject, String peers, String goals) {
        return Stream.of(goals.split(" "))
                .map(goal -> goal.split("="))
                .map(goal ->
                        new Target(cluster, subject, goal[0], Double.parseDouble(goal[1]), List.of(peers.split(" "))))
                .toList();
    }
}
