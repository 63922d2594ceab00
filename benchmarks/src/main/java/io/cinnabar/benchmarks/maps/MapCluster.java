package io.cinnabar.benchmarks.maps;

import static io.cinnabar.benchmarks.model.CommonOperations.GROW;
import static io.cinnabar.benchmarks.model.Role.ALTERNATIVE;
import static io.cinnabar.benchmarks.model.Role.DEFAULT;
import static io.cinnabar.benchmarks.model.Role.PEER;
import static io.cinnabar.benchmarks.model.Role.REFERENCE;

import io.cinnabar.benchmarks.keys.Keys;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.core.Equivalence;
import io.cinnabar.maps.BTreeMap;
import io.cinnabar.maps.HashTrieMap;
import io.cinnabar.maps.InsertionOrderMap;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.RbTreeMap;
import io.cinnabar.maps.Tree234Map;
import io.cinnabar.maps.VersionHashTable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;

/** The subjects of {@code bench compare maps}. */
public final class MapCluster {
    private MapCluster() {}

    public static Cluster create() {
        List<Subject<MapAdapter<?>>> unordered = List.of(
                Subject.of("HashTrieMap", DEFAULT, () -> new CinnabarMaps(HashTrieMap::builder)),
                Subject.of("VersionHashTable", ALTERNATIVE, () -> new CinnabarMaps(VersionHashTable::builder)),
                Subject.of("scala.HashMap", PEER, ScalaMaps::hashed),
                Subject.of("kotlinx.HashMap", PEER, KotlinxMaps::hashed),
                Subject.of("bifurcan.Map", PEER, BifurcanMaps::hashed),
                Subject.of("vavr.HashMap", PEER, VavrMaps::hashed),
                Subject.of("paguro.HashMap", PEER, PaguroMaps::hashed),
                Subject.of("pcollections.HashTreePMap", PEER, PCollectionsMaps::hashed),
                Subject.of("clojure.HashMap", PEER, ClojureMaps::hashed),
                Subject.of("jdk.HashMap", REFERENCE, () -> MutableMaps.copying(HashMap::new), GROW),
                Subject.of("guava.ImmutableMap", REFERENCE, GuavaMaps::hashed, GROW));
        List<Subject<MapAdapter<?>>> sorted = List.of(
                Subject.sorted("BTreeMap", DEFAULT, order -> new CinnabarMaps(() -> BTreeMap.builder(order))),
                Subject.sorted("Tree234Map", ALTERNATIVE, order -> new CinnabarMaps(() -> Tree234Map.builder(order))),
                Subject.sorted("RbTreeMap", ALTERNATIVE, order -> new CinnabarMaps(() -> RbTreeMap.builder(order))),
                Subject.sorted("scala.TreeMap", PEER, ScalaMaps::sorted),
                Subject.sorted("bifurcan.SortedMap", PEER, BifurcanMaps::sorted),
                Subject.sorted("vavr.TreeMap", PEER, VavrMaps::sorted),
                Subject.sorted("paguro.TreeMap", PEER, PaguroMaps::sorted),
                Subject.sorted("pcollections.TreePMap", PEER, PCollectionsMaps::sorted),
                Subject.sorted("clojure.TreeMap", PEER, ClojureMaps::sorted),
                Subject.sorted("jdk.TreeMap", REFERENCE, MutableMaps::sorted, GROW),
                Subject.sorted("guava.ImmutableSortedMap", REFERENCE, GuavaMaps::sorted, GROW));
        List<Subject<MapAdapter<?>>> inserted = List.of(
                Subject.of("InsertionOrderMap", DEFAULT, () -> new CinnabarMaps(InsertionOrderMap::builder)),
                Subject.of("kotlinx.OrderedMap", PEER, KotlinxMaps::insertionOrdered),
                Subject.of("scala.VectorMap", PEER, ScalaMaps::insertionOrdered),
                // A removal rebuilds its order, so a batch of them takes seconds in a large map.
                Subject.of("vavr.LinkedHashMap", PEER, VavrMaps::insertionOrdered, "without"),
                Subject.of("pcollections.OrderedPMap", PEER, PCollectionsMaps::insertionOrdered),
                Subject.of("jdk.LinkedHashMap", REFERENCE, () -> MutableMaps.copying(LinkedHashMap::new), GROW));
        List<Subject<MutableMaps>> mutable = List.of(
                Subject.of("MutableHashTable", ALTERNATIVE, () -> {
                    Equivalence<Object> plain = Equivalence.of(Object::hashCode, Object::equals);
                    return MutableMaps.inPlace(() -> MutableHashTable.empty(plain));
                }),
                Subject.of("jdk.MutableHashMap", REFERENCE, () -> MutableMaps.inPlace(HashMap::new)));
        return new Cluster(
                "maps",
                List.of(
                        new Group<>("Unordered maps", Group.Kind.PLAIN, unordered, MapOperations.all()).unordered(),
                        new Group<>("Sorted maps", Group.Kind.SORTED, sorted, MapOperations.all()),
                        new Group<>("Insertion-ordered maps", inserted, MapOperations.withoutAlgebra()),
                        new Group<>("Unordered mutable maps", Group.Kind.MUTABLE, mutable, MutableMaps.operations())
                                .unordered(),
                        Composites.bimaps(),
                        Composites.multimaps(),
                        Composites.setMultimaps(),
                        Composites.bags()),
                Keys.TYPES,
                false);
    }
}
