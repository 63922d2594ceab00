package io.cinnabar.testkit;

import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.ArrayRepresentation;
import io.cinnabar.arrays.Bitmap;
import io.cinnabar.arrays.MutableArray;
import io.cinnabar.arrays.VersionArray2d;
import io.cinnabar.arrays.VersionBitmap;
import io.cinnabar.core.Equivalence;
import io.cinnabar.lists.AssocList;
import io.cinnabar.lists.KvList;
import io.cinnabar.lists.ListRepresentation;
import io.cinnabar.lists.OneOrMore;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.DuplicateKeyTree;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.InsertionOrderMap;
import io.cinnabar.maps.MapRepresentation;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.RTree;
import io.cinnabar.maps.SetMultiMap;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.PrioritySearchQueue;
import io.cinnabar.queues.QueueRepresentation;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.EquivalenceClasses;
import io.cinnabar.sets.IntEncoding;
import io.cinnabar.sets.IntSetRepresentation;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.SetRepresentation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.tuple.Pair;

/** One small container of every class. What they were once stored as must be read for ever, so change none of them. */
public final class Samples {
    private static final List<String> WORDS = List.of("oak", "ash", "elm");
    private static final Map<String, Integer> AGES = Map.of("oak", 300, "ash", 80);
    private static final List<Pair<String, Integer>> PAIRS =
            List.of(Pair.of("oak", 1), Pair.of("ash", 2), Pair.of("oak", 3));

    private enum Plain implements Equivalence<String> {
        INSTANCE;

        @Override
        public int hash(String value) {
            return value.hashCode();
        }

        @Override
        public boolean equivalent(String left, String right) {
            return left.equals(right);
        }
    }

    private Samples() {}

    /** Returns the samples by the simple names of their classes. */
    public static Map<String, Object> all() {
        List<Object> all = new ArrayList<>();
        Stream.of(SetRepresentation.values())
                .forEach(kind -> all.add(kind.<String>empty().union(WORDS)));
        Stream.of(IntSetRepresentation.values())
                .forEach(kind -> all.add(kind.empty().withRangeClosed(-2, 70).with(Integer.MAX_VALUE)));
        Stream.of(ListRepresentation.values())
                .forEach(kind -> all.add(kind.empty().concat(WORDS)));
        Stream.of(QueueRepresentation.values())
                .forEach(kind -> all.add(kind.empty().concat(WORDS)));
        Stream.of(ArrayRepresentation.values())
                .forEach(kind -> all.add(kind.filled(1, "yew").concat(WORDS)));
        // Map.of has another order in each run, so this sample goes ahead of its kind's.
        all.add(InsertionOrderMap.of("oak", 300, "ash", 80));
        Stream.of(MapRepresentation.values())
                .forEach(kind -> all.add(kind.<String, Integer>empty().withAll(AGES)));
        Collections.addAll(
                all,
                EncodedSet.of(IntEncoding.characters(), 'a', 'b', 'z'),
                PersistentBag.of("oak", "ash", "oak"),
                EquivalenceClasses.ofClasses(List.of(WORDS, List.of("yew"))),
                OneOrMore.copyOf(WORDS),
                AssocList.copyOf(PAIRS),
                KvList.copyOf(PAIRS),
                PersistentPriorityQueue.<String, Integer>empty().with("oak", 2).with("ash", 1),
                PrioritySearchQueue.<String, Integer>empty().with("oak", 2).with("ash", 1),
                MutableArray.copyOf(WORDS),
                Array2d.ofRows(List.of(WORDS, WORDS)),
                VersionArray2d.ofRows(List.of(WORDS, WORDS)),
                Bitmap.parse("<12:ABC0>"),
                VersionBitmap.copyOf(Bitmap.parse("<12:ABC0>")),
                MutableHashTable.copyOf(Plain.INSTANCE, AGES),
                PersistentBimap.copyOf(AGES),
                Injection.copyOfEntries(PAIRS),
                MultiMap.copyOfEntries(PAIRS),
                OneOrMoreMap.copyOfEntries(PAIRS),
                SetMultiMap.copyOfEntries(PAIRS),
                DuplicateKeyTree.copyOf(PAIRS),
                Digraph.<String>empty().withEdge("oak", "ash").withVertex("elm"),
                RTree.of(new Box(0, 1, 2, 3), "oak").with(Box.at(5, 5), "ash"),
                VersionStore.empty().withRef("oak").store());
        return all.stream()
                .collect(Collectors.toMap(
                        sample -> sample.getClass().getSimpleName(),
                        sample -> sample,
                        (first, second) -> first,
                        TreeMap::new));
    }

    /** Returns the lines of a committed file of stored forms, by the class that each starts with. */
    public static Map<String, String> stored(String file) throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("stored.samples"), file)).stream()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(line -> line[0], line -> line[1]));
    }
}
