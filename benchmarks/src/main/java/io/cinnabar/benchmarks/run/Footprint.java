package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.KeySource;
import java.util.List;
import org.openjdk.jol.info.GraphLayout;

/** The program that measures one container's memory. Its arguments are the cluster, subject, size and keys. */
public final class Footprint {
    static final String PREFIX = "bytes an element: ";

    private Footprint() {}

    public static void main(String[] args) {
        Adapter<?> adapter = Catalog.cluster(args[0])
                .groupOf(args[1])
                .subject(args[1])
                .adapter()
                .get();
        List<Object> keys =
                KeySource.parse(args[3]).workload(Integer.parseInt(args[2])).keys();
        System.out.println(PREFIX + (double) retained(adapter, keys) / keys.size());
    }

    /** Leaves out the keys, and whatever all containers of the type share: that is what a second container adds. */
    private static long retained(Adapter<?> adapter, List<Object> keys) {
        Object other = adapter.build(keys.subList(0, 1));
        Object container = adapter.build(keys);
        return GraphLayout.parseInstance(keys, other, container).totalSize()
                - GraphLayout.parseInstance(keys, other).totalSize();
    }
}
