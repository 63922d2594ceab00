package io.cinnabar.benchmarks.intsets;

import static io.cinnabar.benchmarks.model.CommonOperations.GROW;
import static io.cinnabar.benchmarks.model.Role.ALTERNATIVE;
import static io.cinnabar.benchmarks.model.Role.DEFAULT;
import static io.cinnabar.benchmarks.model.Role.PEER;
import static io.cinnabar.benchmarks.model.Role.REFERENCE;

import io.cinnabar.benchmarks.keys.ShapedKeys;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.sets.AdaptiveIntSet;
import io.cinnabar.sets.Diet;
import io.cinnabar.sets.FatSparseBitset;
import io.cinnabar.sets.FatterSparseBitset;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.Ranges;
import io.cinnabar.sets.SparseBitset;
import io.cinnabar.sets.TreeBitset;
import java.util.List;
import java.util.function.Function;

/** The subjects of {@code bench compare int-sets}. */
public final class IntSetCluster {
    private IntSetCluster() {}

    /** Returns the int sets that compete in {@code compare}, and those for scale. */
    public static List<Subject<IntSetAdapter<?>>> subjects() {
        return List.of(
                ours("AdaptiveIntSet", DEFAULT, AdaptiveIntSet::of),
                ours("SparseBitset", ALTERNATIVE, SparseBitset::of, GROW),
                ours("FatSparseBitset", ALTERNATIVE, FatSparseBitset::of, GROW),
                ours("FatterSparseBitset", ALTERNATIVE, FatterSparseBitset::of, GROW),
                ours("TreeBitset", ALTERNATIVE, TreeBitset::of),
                ours("Ranges", ALTERNATIVE, Ranges::of, GROW),
                ours("Diet", ALTERNATIVE, Diet::of),
                Subject.of("RoaringBitmap", PEER, RoaringSets::new),
                Subject.of("bifurcan.IntSet", PEER, BifurcanIntSets::new),
                Subject.of("guava.TreeRangeSet", REFERENCE, GuavaRangeSets::new, GROW),
                Subject.<IntSetAdapter<?>>of("jdk.BitSet", REFERENCE, JdkBitSets::new, GROW)
                        .withoutNegatives());
    }

    public static Cluster create() {
        return new Cluster(
                "int-sets",
                List.of(new Group<>("Int sets", Group.Kind.SORTED, subjects(), IntSetOperations.all())),
                List.of(ShapedKeys.values()),
                true);
    }

    private static Subject<IntSetAdapter<?>> ours(
            String name, Role role, Function<int[], PersistentIntSet> of, String... quadratic) {
        return Subject.of(name, role, () -> new CinnabarIntSets(of), quadratic);
    }
}
