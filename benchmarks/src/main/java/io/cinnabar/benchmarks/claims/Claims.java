package io.cinnabar.benchmarks.claims;

import static io.cinnabar.benchmarks.claims.Contest.Expect.ANY;
import static io.cinnabar.benchmarks.claims.Contest.Expect.LESS;
import static io.cinnabar.benchmarks.claims.Contest.Expect.LEVEL;
import static io.cinnabar.benchmarks.claims.Contest.Expect.MORE;
import static io.cinnabar.benchmarks.claims.Contest.Expect.NOT_LESS;

import io.cinnabar.benchmarks.claims.Contest.Expect;
import io.cinnabar.benchmarks.claims.Contest.Round;
import io.cinnabar.benchmarks.keys.PatternKeys;
import io.cinnabar.benchmarks.run.Point;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The claims of Mercury's description of its clusters. Each contest lists what is expected of its first subject at each
 * place on its axis.
 */
public final class Claims {
    private static final int[] SIZES = {10, 1000, 100_000};
    private static final int[] FROM_TINY = {2, 10, 1000};
    private static final int MEMBERS = 1024;

    private Claims() {}

    public static List<Claim> all() {
        return Stream.of(sets(), intSets(), others(), List.of(new NoDominance()))
                .<Claim>flatMap(List::stream)
                .toList();
    }

    private static List<Claim> sets() {
        return List.of(
                new Contested(
                        "unordlist-insert",
                        "An unordered list inserts fastest, and suits only tiny sets.",
                        bySize("sets", "with", "UnordListSet", "CTree234Set", SIZES, LESS, LESS, LESS),
                        bySize("sets", "with", "UnordListSet", "HashTrieSet", SIZES, LESS, LESS, LESS),
                        bySize("sets", "contains", "UnordListSet", "CTree234Set", FROM_TINY, ANY, ANY, MORE)),
                new Contested(
                        "ordlist-member",
                        "An ordered list inserts slower than an unordered one, and tests membership faster.",
                        bySize("sets", "with", "OrdListSet", "UnordListSet", SIZES, MORE, MORE, MORE),
                        bySize("sets", "contains", "OrdListSet", "UnordListSet", SIZES, ANY, LESS, LESS)),
                new Contested(
                        "trees-scale",
                        "The trees overtake the lists as sets grow, and lose below that.",
                        bySize("sets", "contains", "Tree234Set", "OrdListSet", FROM_TINY, MORE, ANY, LESS),
                        bySize("sets", "with", "Tree234Set", "OrdListSet", FROM_TINY, MORE, ANY, LESS)),
                new Contested(
                        "ctree-count",
                        "A counted 2-3-4 tree counts in constant time, and pays for it on each update.",
                        growth("sets", "size", "CTree234Set", LEVEL),
                        bySize("sets", "size", "CTree234Set", "Tree234Set", SIZES, ANY, LESS, LESS),
                        bySize("sets", "with", "CTree234Set", "Tree234Set", SIZES, MORE, MORE, ANY)));
    }

    private static List<Claim> intSets() {
        return List.of(
                new Contested(
                        "bitset-density",
                        "A sparse bitset beats an ordered list once its words hold two members or more.",
                        againstOrdList("SparseBitset", "contains", "members a word", ANY, LESS, LESS),
                        againstOrdList("SparseBitset", Point.BYTES, "members a word", ANY, ANY, LESS)),
                new Contested(
                        "fat-cells",
                        "Fat cells save an indirection. Whether that wins time depends on the machine.",
                        bySize("int-sets", Point.BYTES, "FatSparseBitset", "SparseBitset", new int[] {1000}, LESS),
                        bySize("int-sets", "contains", "FatSparseBitset", "SparseBitset", SIZES, ANY, ANY, ANY)),
                new Contested(
                        "fatter-density",
                        "Cells of two words win only where neighbouring words are both in use.",
                        byWordsOfAPair("contains"),
                        byWordsOfAPair(Point.BYTES)),
                new Contested(
                        "tree-bitset-reach",
                        "A tree of words reaches far members faster than a list of them, at a higher constant.",
                        bySize("int-sets", "contains", "TreeBitset", "SparseBitset", SIZES, MORE, LESS, LESS)),
                new Contested(
                        "ranges-runs",
                        "Ranges pay off only where most runs are longer than one.",
                        againstOrdList("Ranges", "contains", "run length", NOT_LESS, LESS, LESS),
                        againstOrdList("Ranges", Point.BYTES, "run length", NOT_LESS, LESS, LESS)),
                new Contested(
                        "diet-member",
                        "A diet tests membership in logarithmic time, and ranges in linear time.",
                        bySize("int-sets", "contains", "Diet", "Ranges", SIZES, ANY, LESS, LESS),
                        growth("int-sets", "contains", "Diet", ANY),
                        growth("int-sets", "contains", "Ranges", LESS)));
    }

    private static List<Claim> others() {
        return List.of(
                new Contested(
                        "cord-append",
                        "A cord appends in constant time, and building by cord beats appending lists.",
                        growth("lists", "concat", "Cord", LEVEL),
                        bySize("lists", "pieces", "Cord", "ConsList", new int[] {10, 1000}, ANY, LESS)),
                new Contested(
                        "ra-list-index",
                        "A random-access list indexes faster than a linked list.",
                        bySize("lists", "get", "RaList", "ConsList", SIZES, ANY, LESS, LESS)),
                new Contested(
                        "kv-list-cells",
                        "Fused cells take less memory than a list of pairs, and may be faster.",
                        bySize("lists", Point.BYTES, "KvList", "AssocList", new int[] {10, 1000}, LESS, LESS),
                        bySize("lists", "find", "KvList", "AssocList", new int[] {10, 1000}, ANY, ANY)),
                new Contested(
                        "psqueue-search",
                        "A priority search queue finds a key where a priority queue must scan.",
                        bySize(
                                "queues",
                                "find",
                                "PrioritySearchQueue",
                                "PersistentPriorityQueue",
                                new int[] {10, 1000},
                                ANY,
                                LESS)),
                new Contested(
                        "version-array-age",
                        "A version array is fast on its newest version, and slower the older a version is.",
                        contest(
                                "VersionArray's get at an age over its get on the newest",
                                "age",
                                new int[] {1, 10, 100, 1000},
                                age -> array("VersionArray", "get"),
                                age -> array("VersionArray", "get-age-" + age),
                                ANY,
                                LESS,
                                LESS,
                                LESS)),
                new Contested(
                        "bt-array-age",
                        "A tree array beats a version array on old versions, and loses on the newest.",
                        bySize("arrays", "get", "BtArray", "VersionArray", new int[] {1000}, MORE),
                        bySize("arrays", "withReplaced", "BtArray", "VersionArray", new int[] {1000}, MORE),
                        contest(
                                "get, VersionArray over BtArray",
                                "age",
                                new int[] {1, 10, 100, 1000},
                                age -> array("BtArray", "get-age-" + age),
                                age -> array("VersionArray", "get-age-" + age),
                                ANY,
                                ANY,
                                ANY,
                                LESS)),
                new Contested(
                        "map-trees",
                        "A 2-3-4 tree and a red-black tree are alternatives, and neither always wins.",
                        true,
                        List.of(
                                bySize("maps", "get", "Tree234Map", "RbTreeMap", SIZES, ANY, ANY, ANY),
                                bySize("maps", "with", "Tree234Map", "RbTreeMap", SIZES, ANY, ANY, ANY),
                                bySize(
                                        "maps",
                                        "mix get=50,with=25,without=25",
                                        "Tree234Map",
                                        "RbTreeMap",
                                        new int[] {1000},
                                        ANY))));
    }

    /** Returns the contest of two subjects at one operation. */
    private static Contest bySize(
            String cluster, String operation, String first, String second, int[] sizes, Expect... expected) {
        return contest(
                operation + ", " + second + " over " + first,
                "size",
                sizes,
                size -> new Point(cluster, first, operation, size),
                size -> new Point(cluster, second, operation, size),
                expected);
    }

    private static Contest growth(String cluster, String operation, String subject, Expect expected) {
        return contest(
                subject + "'s " + operation + " over the same at size 1,000",
                "size",
                new int[] {100_000},
                size -> new Point(cluster, subject, operation, 1000),
                size -> new Point(cluster, subject, operation, size),
                expected);
    }

    private static Contest againstOrdList(String subject, String operation, String axis, Expect... expected) {
        return contest(
                operation + ", OrdListSet over " + subject,
                axis,
                new int[] {1, 2, 16},
                run -> new Point("int-sets", subject, operation, MEMBERS, new PatternKeys(run, 64)),
                run -> new Point("sets", "OrdListSet", operation, MEMBERS, new PatternKeys(run, 64)),
                expected);
    }

    private static Contest byWordsOfAPair(String operation) {
        IntFunction<Point> fatter = words ->
                new Point("int-sets", "FatterSparseBitset", operation, 16 * MEMBERS, new PatternKeys(64 * words, 128));
        return contest(
                operation + ", FatSparseBitset over FatterSparseBitset",
                "words in use of each pair",
                new int[] {1, 2},
                fatter,
                words -> fatter.apply(words).of("FatSparseBitset"),
                NOT_LESS,
                LESS);
    }

    private static Point array(String subject, String operation) {
        return new Point("arrays", subject, operation, 1000);
    }

    private static Contest contest(
            String title,
            String axis,
            int[] places,
            IntFunction<Point> first,
            IntFunction<Point> second,
            Expect... expected) {
        return new Contest(
                title,
                axis,
                IntStream.range(0, places.length)
                        .mapToObj(
                                i -> new Round(places[i], first.apply(places[i]), second.apply(places[i]), expected[i]))
                        .toList());
    }
}
