package io.cinnabar.benchmarks.sets;

import static io.cinnabar.benchmarks.model.CommonOperations.GROW;
import static io.cinnabar.benchmarks.model.Role.ALTERNATIVE;
import static io.cinnabar.benchmarks.model.Role.DEFAULT;
import static io.cinnabar.benchmarks.model.Role.PEER;
import static io.cinnabar.benchmarks.model.Role.REFERENCE;

import io.cinnabar.benchmarks.keys.Keys;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.sets.HashTrieSet;
import io.cinnabar.sets.InsertionOrderSet;
import io.cinnabar.sets.SetRepresentation;
import io.cinnabar.sets.UnordListSet;
import java.util.List;

/** The subjects of {@code bench compare sets}. */
public final class SetCluster {
    private SetCluster() {}

    public static Cluster create() {
        List<Subject<SetAdapter<?>>> unordered = List.of(
                Subject.of("HashTrieSet", DEFAULT, () -> new CinnabarSets(HashTrieSet.empty())),
                Subject.of("UnordListSet", ALTERNATIVE, () -> new CinnabarSets(UnordListSet.empty())),
                Subject.of("scala.HashSet", PEER, ScalaSets::hashed),
                Subject.of("kotlinx.HashSet", PEER, KotlinxSets::hashed),
                // Its difference changes a receiver that an earlier union made; BifurcanFaultTest shows how.
                Subject.<SetAdapter<?>>of("bifurcan.Set", PEER, BifurcanSets::new)
                        .wrongAt("dataflow"),
                Subject.of("vavr.HashSet", PEER, VavrSets::hashed),
                Subject.of("paguro.HashSet", PEER, PaguroSets::hashed),
                Subject.of("pcollections.HashTreePSet", PEER, PCollectionsSets::hashed),
                Subject.of("clojure.HashSet", PEER, ClojureSets::hashed),
                Subject.of("jdk.HashSet", REFERENCE, JdkSets::hashed, GROW),
                Subject.of("guava.ImmutableSet", REFERENCE, GuavaSets::hashed, GROW));
        List<Subject<SetAdapter<?>>> sorted = List.of(
                sorted("BTreeSet", DEFAULT, SetRepresentation.BTREE),
                sorted("OrdListSet", ALTERNATIVE, SetRepresentation.ORD_LIST, GROW),
                sorted("BbbTreeSet", ALTERNATIVE, SetRepresentation.BBB_TREE),
                sorted("Tree234Set", ALTERNATIVE, SetRepresentation.TREE234),
                sorted("CTree234Set", ALTERNATIVE, SetRepresentation.CTREE234),
                Subject.sorted("scala.TreeSet", PEER, ScalaSets::sorted),
                Subject.sorted("bifurcan.SortedSet", PEER, BifurcanSortedSets::new),
                Subject.sorted("vavr.TreeSet", PEER, VavrSets::sorted),
                Subject.sorted("paguro.TreeSet", PEER, PaguroSets::sorted),
                Subject.sorted("pcollections.TreePSet", PEER, PCollectionsSets::sorted),
                Subject.sorted("clojure.TreeSet", PEER, ClojureSets::sorted),
                Subject.sorted("jdk.TreeSet", REFERENCE, JdkSets::sorted, GROW),
                Subject.sorted("guava.ImmutableSortedSet", REFERENCE, GuavaSets::sorted, GROW));
        List<Subject<SetAdapter<?>>> inserted = List.of(
                Subject.of("InsertionOrderSet", DEFAULT, () -> new CinnabarSets(InsertionOrderSet.empty())),
                Subject.of("kotlinx.OrderedSet", PEER, KotlinxSets::insertionOrdered),
                Subject.of("vavr.LinkedHashSet", PEER, VavrSets::insertionOrdered, "without"),
                Subject.of("pcollections.OrderedPSet", PEER, PCollectionsSets::insertionOrdered),
                Subject.of("jdk.LinkedHashSet", REFERENCE, JdkSets::insertionOrdered, GROW));
        return new Cluster(
                "sets",
                List.of(
                        new Group<>("Unordered sets", Group.Kind.PLAIN, unordered, SetOperations.all()).unordered(),
                        new Group<>("Sorted sets", Group.Kind.SORTED, sorted, SetOperations.all()),
                        new Group<>("Insertion-ordered sets", inserted, SetOperations.withoutAlgebra())),
                Keys.TYPES,
                false);
    }

    private static Subject<SetAdapter<?>> sorted(
            String name, Role role, SetRepresentation representation, String... quadratic) {
        return Subject.sorted(name, role, order -> new CinnabarSets(representation.emptySorted(order)), quadratic);
    }
}
