package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.guide.RatioTable.Row;
import io.cinnabar.benchmarks.keys.MixedKeys;
import io.cinnabar.benchmarks.keys.RandomKeys;
import io.cinnabar.benchmarks.keys.SeriesKeys;
import io.cinnabar.benchmarks.keys.Variant;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.run.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Chooses the cells in which the manual holds Cinnabar against other libraries, on generated keys. */
final class PeerTables {
    static final List<Integer> SIZES = List.of(6, 1000, 100_000);
    private static final List<Integer> ENDS = List.of(6, 100_000);
    private static final List<Integer> MIDDLE = List.of(1000);
    private static final List<Integer> LARGE = List.of(100_000);

    private static final Keys RECORDS = grown("records", RandomKeys.RECORDS);
    private static final Keys IDS = grown("`Long` ids", SeriesKeys.IDS);
    static final List<Keys> MAIN_KEYS = List.of(RECORDS, IDS);

    private static final Side HASHED = side("maps", "HashTrieMap", "kotlinx.HashMap scala.HashMap vavr.HashMap");
    private static final Side SORTED =
            side("maps", "BTreeMap", "scala.TreeMap pcollections.TreePMap bifurcan.SortedMap");
    static final List<Side> MAPS = List.of(HASHED, SORTED);

    private PeerTables() {}

    /** A source of keys, with its name in a table. */
    record Keys(String label, KeySource source) {}

    /** One of Cinnabar's containers, and the peers that it is held against. */
    record Side(String cluster, String subject, List<String> peers) {
        String label() {
            return "`" + subject + "`";
        }

        Side againstAll() {
            return new Side(
                    cluster,
                    subject,
                    Catalog.cluster(cluster).groupOf(subject).subjects().stream()
                            .filter(peer -> peer.role() == Role.PEER)
                            .map(Subject::name)
                            .toList());
        }

        List<Match> matches(String operation, KeySource keys, List<Integer> sizes) {
            return sizes.stream()
                    .map(size -> new Match(new Point(cluster, subject, operation, size, keys), peers))
                    .toList();
        }

        /** Returns a row for each operation, with the container's name in the first. */
        Stream<Row> rows(KeySource keys, List<Integer> sizes, String... operations) {
            return Stream.of(operations)
                    .map(operation -> new Row(
                            List.of(operation.equals(operations[0]) ? label() : "", operation),
                            matches(operation, keys, sizes)));
        }
    }

    /** Returns the tables by the names of their blocks. */
    static Map<String, RatioTable> all() {
        Map<String, RatioTable> tables = new LinkedHashMap<>();
        tables.put("peer-maps", maps());
        tables.put("peer-keys", otherKeys());
        tables.put("peer-sets", sets());
        tables.put("peer-others", others());
        tables.put("peer-diffs", diffs());
        return tables;
    }

    /** Returns the table that is measured on a later JDK. */
    static RatioTable laterJdk() {
        return bySize(SIZES, MAPS.stream().flatMap(map -> map.rows(RECORDS.source(), SIZES, "get", "grow")));
    }

    private static RatioTable maps() {
        List<Row> rows = new ArrayList<>();
        for (Side map : MAPS) {
            String label = map.label();
            for (String operation : List.of("get", "grow", "union", "iterate", Point.BYTES)) {
                // Walking and weighing do not look at the keys.
                for (Keys keys : operation.matches("get|grow|union") ? MAIN_KEYS : List.of(RECORDS)) {
                    rows.add(new Row(List.of(label, operation, keys.label()), mainMatches(map, operation, keys)));
                    label = "";
                }
            }
        }
        return new RatioTable(RatioTable.joined(List.of("Type", "Operation", "Keys"), headings(SIZES)), rows);
    }

    /** Returns a map's matches against every peer, at each size. */
    static List<Match> mainMatches(Side map, String operation, Keys keys) {
        return map.againstAll().matches(operation, keys.source(), SIZES);
    }

    private static RatioTable otherKeys() {
        List<Row> rows = new ArrayList<>();
        for (Side map : MAPS) {
            List<Keys> kinds = new ArrayList<>(List.of(
                    grown("`Long` timestamps", SeriesKeys.TIMESTAMPS),
                    grown("`UUID`s", RandomKeys.UUIDS),
                    grown("paths", RandomKeys.PATHS),
                    grown("records, among many key classes", MixedKeys.MIXED)));
            if (map.equals(SORTED)) {
                kinds.add(new Keys("records, under a comparator", Variant.of(RandomKeys.RECORDS, true, true)));
            }
            for (Keys keys : kinds) {
                rows.add(new Row(
                        List.of(keys.equals(kinds.get(0)) ? map.label() : "", keys.label()),
                        Stream.of("get", "grow")
                                .flatMap(operation -> map.matches(operation, keys.source(), MIDDLE).stream())
                                .toList()));
            }
        }
        return new RatioTable(List.of("Type", "Keys", "get", "grow"), rows);
    }

    private static RatioTable sets() {
        return bySize(
                ENDS,
                Stream.of(
                                side("sets", "HashTrieSet", "kotlinx.HashSet scala.HashSet"),
                                side("sets", "BTreeSet", "scala.TreeSet pcollections.TreePSet"))
                        .flatMap(set -> set.rows(RECORDS.source(), ENDS, "contains", "grow", "union", "intersect")));
    }

    private static RatioTable others() {
        KeySource keys = RandomKeys.RECORDS;
        return bySize(
                ENDS,
                Stream.of(
                                side("lists", "RrbList", "scala.Vector kotlinx.List bifurcan.List paguro.RrbTree")
                                        .rows(
                                                keys,
                                                ENDS,
                                                "get",
                                                "withLast",
                                                "iterate",
                                                "insertions",
                                                "concat",
                                                "subList"),
                                side("queues", "ChunkedQueue", "vavr.Queue scala.Queue")
                                        .rows(keys, ENDS, "window"),
                                side("queues", "PersistentPriorityQueue", "vavr.PriorityQueue")
                                        .rows(keys, ENDS, "fill-drain"),
                                side("arrays", "VersionArray", "scala.Vector bifurcan.List")
                                        .rows(keys, ENDS, "withReplaced"),
                                side(
                                                "maps",
                                                "InsertionOrderMap",
                                                "kotlinx.OrderedMap scala.VectorMap vavr.LinkedHashMap")
                                        .rows(keys, ENDS, "get", "grow", "without"))
                        .flatMap(rows -> rows));
    }

    private static RatioTable diffs() {
        KeySource keys = RandomKeys.RECORDS;
        return bySize(
                LARGE,
                Stream.of(
                                side("maps", "HashTrieMap", "scala.HashMap").rows(keys, LARGE, "diff"),
                                side("maps", "BTreeMap", "scala.TreeMap").rows(keys, LARGE, "diff"),
                                side("lists", "RrbList.diff", "java-diff-utils")
                                        .rows(keys, LARGE, "diff-derived", "diff-unrelated"))
                        .flatMap(rows -> rows));
    }

    private static RatioTable bySize(List<Integer> sizes, Stream<Row> rows) {
        return new RatioTable(RatioTable.joined(List.of("Type", "Operation"), headings(sizes)), rows.toList());
    }

    static List<String> headings(List<Integer> sizes) {
        return sizes.stream().map(Figures::whole).toList();
    }

    private static Keys grown(String label, KeySource source) {
        return new Keys(label, Variant.of(source, true, false));
    }

    private static Side side(String cluster, String subject, String peers) {
        return new Side(cluster, subject, List.of(peers.split(" ")));
    }
}
