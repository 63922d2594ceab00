package io.cinnabar.benchmarks.arrays;

import static io.cinnabar.benchmarks.model.Role.ALTERNATIVE;
import static io.cinnabar.benchmarks.model.Role.DEFAULT;
import static io.cinnabar.benchmarks.model.Role.REFERENCE;

import io.cinnabar.arrays.BtArray;
import io.cinnabar.arrays.VersionArray;
import io.cinnabar.benchmarks.keys.Keys;
import io.cinnabar.benchmarks.lists.ListCluster;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.IndexedAdapter;
import io.cinnabar.benchmarks.model.Subject;
import java.util.ArrayList;
import java.util.List;

/** The subjects of {@code bench compare arrays}. */
public final class ArrayCluster {
    private ArrayCluster() {}

    public static Cluster create() {
        List<Subject<IndexedAdapter<?>>> persistent = new ArrayList<>(List.of(
                Subject.of("VersionArray", DEFAULT, () -> new ArrayAdapters.Persistent(VersionArray::copyOf)),
                Subject.of("BtArray", ALTERNATIVE, () -> new ArrayAdapters.Persistent(BtArray::copyOf))));
        persistent.addAll(ListCluster.vectors());
        persistent.add(Subject.of("jdk.CopiedArray", REFERENCE, () -> new ArrayAdapters.Plain(true)));
        List<Subject<IndexedAdapter<?>>> mutable = List.of(
                Subject.of("MutableArray", ALTERNATIVE, ArrayAdapters.Mutable::new),
                Subject.of("jdk.Array", REFERENCE, () -> new ArrayAdapters.Plain(false)));
        List<Subject<Grids<?>>> grids = List.of(
                Subject.of("Array2d", ALTERNATIVE, Grids.Mutable::new),
                Subject.of("VersionArray2d", ALTERNATIVE, Grids.Persistent::new),
                Subject.of("jdk.ArrayOfRows", REFERENCE, Grids.Plain::new));
        List<Subject<Bitmaps<?>>> bitmaps = List.of(
                Subject.of("Bitmap", ALTERNATIVE, Bitmaps.Mutable::new),
                Subject.of("VersionBitmap", ALTERNATIVE, Bitmaps.Persistent::new),
                Subject.of("jdk.BitSet", REFERENCE, Bitmaps.Plain::new));
        return new Cluster(
                "arrays",
                List.of(
                        new Group<>(
                                "Persistent arrays",
                                Group.Kind.PLAIN,
                                List.copyOf(persistent),
                                ArrayOperations.persistent()),
                        new Group<>("Mutable arrays", Group.Kind.MUTABLE, mutable, ArrayOperations.mutable()),
                        new Group<>("Grids", grids, Grids.operations()),
                        new Group<>("Bitmaps", bitmaps, Bitmaps.operations())),
                Keys.TYPES,
                false);
    }
}
