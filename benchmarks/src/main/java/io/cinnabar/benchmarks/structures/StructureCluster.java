package io.cinnabar.benchmarks.structures;

import io.cinnabar.benchmarks.keys.Keys;
import io.cinnabar.benchmarks.model.Cluster;
import java.util.List;

/** The containers that have one representation each, beside a mutable library that does the same job. */
public final class StructureCluster {
    private StructureCluster() {}

    public static Cluster create() {
        return new Cluster(
                "structures",
                List.of(Partitions.group(), Graphs.group(), SpatialIndexes.group(), Stores.group()),
                Keys.TYPES,
                false);
    }
}
