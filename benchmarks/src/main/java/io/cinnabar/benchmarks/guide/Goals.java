package io.cinnabar.benchmarks.guide;

import java.util.List;
import java.util.stream.Stream;

/** What each container is to reach, and against which peers. */
final class Goals {
    private Goals() {}

    static List<Target> defaults() {
        return Stream.of(
                        rows("sets", "HashTrieSet", "kotlinx.HashSet", "contains=1.2 with=1.1 without=1.1"),
                        rows("sets", "HashTrieSet", "scala.HashSet", "iterate=1.5"),
                        rows(
                                "sets",
                                "HashTrieSet",
                                "kotlinx.HashSet",
                                "build=1.5 union=1.3 intersect=1.3 difference=1.3 bytes=1 dataflow=0"),
                        rows(
                                "sets",
                                "BTreeSet",
                                "scala.TreeSet",
                                "contains=1.2 with=1.7 without=1.7 iterate=4 build=1.5"
                                        + " union=6 intersect=6 difference=6 bytes=4.6 dataflow=0"),
                        rows("sets", "BTreeSet", "pcollections.TreePSet", "union-small=1"),
                        rows("maps", "HashTrieMap", "kotlinx.HashMap", "get=1.2 with=1.1 without=1.1"),
                        rows("maps", "HashTrieMap", "scala.HashMap", "iterate=1.5 equals=1"),
                        rows(
                                "maps",
                                "HashTrieMap",
                                "kotlinx.HashMap",
                                "build=1.5 union=1.3 intersect=1.3 difference=1.3 diff=100 bytes=0 word-count=0"),
                        rows(
                                "maps",
                                "BTreeMap",
                                "scala.TreeMap",
                                "get=1.2 with=1.7 without=1.7 iterate=4 build=1.5 union=6 intersect=6"
                                        + " difference=6 diff=100 equals=1 bytes=2.5 word-count=0"),
                        rows("maps", "BTreeMap", "pcollections.TreePMap", "union-small=1"),
                        rows("lists", "RrbList", "scala.Vector", "get=1 iterate=1.1 subList=1.5"),
                        rows("lists", "RrbList", "kotlinx.List", "withLast=1.1"),
                        rows("lists", "RrbList", "paguro.RrbTree", "withFirst=1.1 withInserted=1.5 insertions=1.5"),
                        rows("lists", "RrbList", "bifurcan.List", "concat=1.5"),
                        rows("lists", "Cord", "kotlinx.List", "pieces=3"),
                        rows(
                                "int-sets",
                                "AdaptiveIntSet",
                                "RoaringBitmap",
                                "contains=1 union=1 intersect=1 difference=1 bytes=0.8"),
                        rows("int-sets", "AdaptiveIntSet", "bifurcan.IntSet", "with=1.5"),
                        rows("queues", "ChunkedQueue", "vavr.Queue", "fill-drain=1.2 window=1.2"),
                        rows(
                                "queues",
                                "PersistentPriorityQueue",
                                "vavr.PriorityQueue",
                                "fill-drain=2.5 shortest-paths=0"),
                        rows("arrays", "VersionArray", "scala.Vector", "withReplaced=3 get=1.5"),
                        rows("arrays", "Array2d", "jdk.ArrayOfRows", "get=0.83 set=0.83"),
                        rows("maps", "PersistentBimap", "two.HashTrieMaps", "with=0.9"),
                        rows("maps", "PersistentBag", "one.HashTrieMap", "with=0.9"),
                        rows("maps", "MutableHashTable", "jdk.MutableHashMap", "get=1 put-remove=1"))
                .flatMap(List::stream)
                .toList();
    }

    /** Mercury's representations, each against a peer's structure of the same kind. */
    static List<Target> ofOneKind() {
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

    private static List<Target> rows(String cluster, String subject, String rival, String goals) {
        return Stream.of(goals.split(" "))
                .map(goal -> goal.split("="))
                .map(goal -> new Target(cluster, subject, goal[0], Double.parseDouble(goal[1]), rival))
                .toList();
    }
}
