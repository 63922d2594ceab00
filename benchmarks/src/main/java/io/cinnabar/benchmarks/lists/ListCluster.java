package io.cinnabar.benchmarks.lists;

import static io.cinnabar.benchmarks.model.CommonOperations.GROW;
import static io.cinnabar.benchmarks.model.Role.ALTERNATIVE;
import static io.cinnabar.benchmarks.model.Role.DEFAULT;
import static io.cinnabar.benchmarks.model.Role.PEER;
import static io.cinnabar.benchmarks.model.Role.REFERENCE;

import io.cinnabar.benchmarks.keys.Keys;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.IndexedAdapter;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.lists.AssocList;
import io.cinnabar.lists.KvList;
import io.cinnabar.lists.ListRepresentation;
import java.util.List;

/** The subjects of {@code bench compare lists}. */
public final class ListCluster {
    private ListCluster() {}

    /** Stands, among a list's quadratic operations, for edits in its middle: each takes it linear time. */
    public static final String EDITS = "edits";

    /** Returns the lists that compete in {@code compare} and {@code replay}. */
    public static List<Subject<ListAdapter<?>>> lists() {
        String[] copying = {"withFirst", "withLast", "withoutFirst", "pieces", GROW, EDITS};
        String[] linked = {"withLast", "pieces", GROW, EDITS};
        return List.of(
                ours("RrbList", DEFAULT, ListRepresentation.RRB_LIST),
                ours("ConsList", ALTERNATIVE, ListRepresentation.CONS_LIST, linked),
                ours("Cord", ALTERNATIVE, ListRepresentation.CORD, EDITS),
                ours("RaList", ALTERNATIVE, ListRepresentation.RA_LIST, linked),
                Subject.of("scala.Vector", PEER, ScalaLists::vector, EDITS),
                Subject.of("scala.List", PEER, ScalaLists::linked, linked),
                Subject.of("kotlinx.List", PEER, KotlinxLists::new, "withFirst", "withoutFirst", EDITS),
                Subject.of("bifurcan.List", PEER, BifurcanLists::new),
                Subject.of("vavr.Vector", PEER, VavrLists::new, EDITS),
                Subject.of("paguro.RrbTree", PEER, PaguroLists::new),
                Subject.of("pcollections.TreePVector", PEER, PCollectionsLists::new),
                Subject.of("clojure.Vector", PEER, ClojureLists::new, "withFirst", EDITS),
                Subject.of("jdk.ArrayList", REFERENCE, JdkLists::new, copying),
                Subject.of("guava.ImmutableList", REFERENCE, GuavaLists::new, copying));
    }

    public static Cluster create() {
        List<Subject<AssociationLists>> associations = List.of(
                Subject.of("AssocList", ALTERNATIVE, () -> new AssociationLists(AssocList.empty())),
                Subject.of("KvList", ALTERNATIVE, () -> new AssociationLists(KvList.empty())));
        return new Cluster(
                "lists",
                List.of(
                        new Group<>("Lists", Group.Kind.PLAIN, lists(), ListOperations.all()),
                        new Group<>("Association lists", associations, AssociationLists.operations()),
                        ListDiffs.group()),
                Keys.TYPES,
                false);
    }

    /** Returns the lists that can stand in for a persistent array. */
    public static List<Subject<IndexedAdapter<?>>> vectors() {
        return List.of(
                Subject.of("RrbList", ALTERNATIVE, () -> new CinnabarLists(ListRepresentation.RRB_LIST.empty())),
                Subject.of("scala.Vector", PEER, ScalaLists::vector),
                Subject.of("kotlinx.List", PEER, KotlinxLists::new),
                Subject.of("bifurcan.List", PEER, BifurcanLists::new),
                Subject.of("vavr.Vector", PEER, VavrLists::new),
                Subject.of("paguro.RrbTree", PEER, PaguroLists::new),
                Subject.of("paguro.PersistentVector", PEER, PaguroVectors::new),
                Subject.of("pcollections.TreePVector", PEER, PCollectionsLists::new),
                Subject.of("clojure.Vector", PEER, ClojureLists::new));
    }

    private static Subject<ListAdapter<?>> ours(
            String name, Role role, ListRepresentation representation, String... quadratic) {
        return Subject.of(name, role, () -> new CinnabarLists(representation.empty()), quadratic);
    }
}
