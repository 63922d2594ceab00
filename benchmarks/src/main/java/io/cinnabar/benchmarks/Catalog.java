package io.cinnabar.benchmarks;

import io.cinnabar.benchmarks.arrays.ArrayCluster;
import io.cinnabar.benchmarks.intsets.IntSetCluster;
import io.cinnabar.benchmarks.lists.ListCluster;
import io.cinnabar.benchmarks.maps.MapCluster;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Names;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.queues.QueueCluster;
import io.cinnabar.benchmarks.sets.SetCluster;
import io.cinnabar.benchmarks.structures.StructureCluster;
import java.util.List;

/** The clusters that can be measured. */
public final class Catalog {
    private static final List<Cluster> CLUSTERS = create();

    private Catalog() {}

    public static List<Cluster> clusters() {
        return CLUSTERS;
    }

    private static List<Cluster> create() {
        return List.of(
                SetCluster.create(),
                IntSetCluster.create(),
                ListCluster.create(),
                QueueCluster.create(),
                ArrayCluster.create(),
                MapCluster.create(),
                StructureCluster.create());
    }

    /** Returns the cluster of a name, or throws a {@link UsageException} that lists the names. */
    public static Cluster cluster(String name) {
        return Names.find("cluster", name, clusters(), Cluster::name);
    }
}
