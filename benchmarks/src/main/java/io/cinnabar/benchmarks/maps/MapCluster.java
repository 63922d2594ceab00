package io.cinnabar.benchmarks.maps;

import static io.cinnabar.benchmarks.model.Adapter.NATURAL;
import static io.cinnabar.benchmarks.model.Role.ALTERNATIVE;
import static io.cinnabar.benchmarks.model.Role.DEFAULT;
import static io.cinnabar.benchmarks.model.Role.PEER;
import static io.cinnabar.benchmarks.model.Role.REFERENCE;

import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.core.Equivalence;
import io.cinnabar.maps.BTreeMap;
import io.cinnabar.maps.HashTrieMap;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.RbTreeMap;
import io.cinnabar.maps.Tree234Map;
import io.cinnabar.maps.VersionHashTable;
import java.util.HashMap;
import java.util.List;
import java.util.TreeMap;

/** The subjects of {@code bench compare maps}. */
public final class MapCluster {
    private MapCluster() {}

    public static Cluster create() {
        List<Subject<MapAdapter<?>>> unordered = List.of(
                Subject.of("HashTrieMap", DEFAULT, () -> new CinnabarMaps(HashTrieMap::builder)),
                Subject.of("VersionHashTable", ALTERNATIVE, () -> new CinnabarMaps(VersionHashTable::builder)),
                Subject.of("scala.HashMap", PEER, ScalaMaps::hashed),
                Subject.of("kotlinx.HashMap", PEER, KotlinxMaps::new),
                Subject.of("bifurcan.Map", PEER, BifurcanMaps::hashed),
                Subject.of("vavr.HashMap", PEER, VavrMaps::hashed),
                Subject.of("paguro.HashMap", PEER, PaguroMaps::hashed),
                Subject.of("pcollections.HashTreePMap", PEER, PCollectionsMaps::hashed),
                Subject.of("jdk.HashMap", REFERENCE, () -> new MutableMaps(HashMap::new)));
        List<Subject<MapAdapter<?>>> sorted = List.of(
                Subject.of("BTreeMap", DEFAULT, () -> new CinnabarMaps(() -> BTreeMap.builder(NATURAL))),
                Subject.of("Tree234Map", ALTERNATIVE, () -> new CinnabarMaps(() -> Tree234Map.builder(NATURAL))),
                Subject.of("RbTreeMap", ALTERNATIVE, () -> new CinnabarMaps(() -> RbTreeMap.builder(NATURAL))),
                Subject.of("scala.TreeMap", PEER, ScalaMaps::sorted),
                Subject.of("bifurcan.SortedMap", PEER, BifurcanMaps::sorted),
                Subject.of("vavr.TreeMap", PEER, VavrMaps::sorted),
                Subject.of("paguro.TreeMap", PEER, PaguroMaps::sorted),
                Subject.of("pcollections.TreePMap", PEER, PCollectionsMaps::sorted),
                Subject.of("jdk.TreeMap", REFERENCE, () -> new MutableMaps(TreeMap::new)));
        List<Subject<MutableMaps>> mutable = List.of(
                Subject.of("MutableHashTable", ALTERNATIVE, () -> {
                    Equivalence<Object> plain = Equivalence.of(Object::hashCode, Object::equals);
                    return new MutableMaps(() -> MutableHashTable.empty(plain));
                }),
                Subject.of("jdk.MutableHashMap", REFERENCE, () -> new MutableMaps(HashMap::new)));
        return new Cluster(
                "maps",
                List.of(
                        new Group<>("Unordered maps", Group.Kind.PLAIN, unordered, MapOperations.all()),
                        new Group<>("Sorted maps", Group.Kind.SORTED, sorted, MapOperations.all()),
                        new Group<>("Unordered mutable maps", mutable, MutableMaps.inPlace()),
                        Composites.bimaps(),
                        Composites.multimaps(),
                        Composites.bags()));
    }
}
