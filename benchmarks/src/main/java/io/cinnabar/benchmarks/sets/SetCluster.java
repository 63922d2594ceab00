package io.cinnabar.benchmarks.sets;

import static io.cinnabar.benchmarks.model.Role.ALTERNATIVE;
import static io.cinnabar.benchmarks.model.Role.DEFAULT;
import static io.cinnabar.benchmarks.model.Role.PEER;
import static io.cinnabar.benchmarks.model.Role.REFERENCE;

import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.sets.SetRepresentation;
import java.util.List;

/** The subjects of {@code bench compare sets}. */
public final class SetCluster {
    private SetCluster() {}

    public static Cluster create() {
        List<Subject<SetAdapter<?>>> unordered = List.of(
                ours("HashTrieSet", DEFAULT, SetRepresentation.HASH_TRIE),
                ours("UnordListSet", ALTERNATIVE, SetRepresentation.UNORD_LIST),
                Subject.of("scala.HashSet", PEER, ScalaSets::hashed),
                Subject.of("kotlinx.HashSet", PEER, KotlinxSets::new),
                Subject.<SetAdapter<?>>of("bifurcan.Set", PEER, BifurcanSets::hashed)
                        .wrongAt("dataflow"),
                Subject.of("vavr.HashSet", PEER, VavrSets::hashed),
                Subject.of("paguro.HashSet", PEER, PaguroSets::hashed),
                Subject.of("pcollections.HashTreePSet", PEER, PCollectionsSets::hashed),
                Subject.of("jdk.HashSet", REFERENCE, JdkSets::hashed));
        List<Subject<SetAdapter<?>>> sorted = List.of(
                ours("BTreeSet", DEFAULT, SetRepresentation.BTREE),
                ours("OrdListSet", ALTERNATIVE, SetRepresentation.ORD_LIST),
                ours("BbbTreeSet", ALTERNATIVE, SetRepresentation.BBB_TREE),
                ours("Tree234Set", ALTERNATIVE, SetRepresentation.TREE234),
                ours("CTree234Set", ALTERNATIVE, SetRepresentation.CTREE234),
                Subject.of("scala.TreeSet", PEER, ScalaSets::sorted),
                Subject.of("bifurcan.SortedSet", PEER, BifurcanSets::sorted),
                Subject.of("vavr.TreeSet", PEER, VavrSets::sorted),
                Subject.of("paguro.TreeSet", PEER, PaguroSets::sorted),
                Subject.of("pcollections.TreePSet", PEER, PCollectionsSets::sorted),
                Subject.of("jdk.TreeSet", REFERENCE, JdkSets::sorted));
        return new Cluster(
                "sets",
                List.of(
                        new Group<>("Unordered sets", Group.Kind.PLAIN, unordered, SetOperations.all()),
                        new Group<>("Sorted sets", Group.Kind.SORTED, sorted, SetOperations.all())));
    }

    private static Subject<SetAdapter<?>> ours(String name, Role role, SetRepresentation representation) {
        return Subject.of(name, role, () -> CinnabarSets.of(representation));
    }
}
