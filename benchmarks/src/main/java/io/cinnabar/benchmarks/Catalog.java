package io.cinnabar.benchmarks;

import io.cinnabar.benchmarks.arrays.ArrayCluster;
import io.cinnabar.benchmarks.intsets.IntSetCluster;
import io.cinnabar.benchmarks.keys.Keys;
import io.cinnabar.benchmarks.lists.ListCluster;
import io.cinnabar.benchmarks.maps.MapCluster;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Input;
import io.cinnabar.benchmarks.model.Names;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.queues.QueueCluster;
import io.cinnabar.benchmarks.replay.Recording;
import io.cinnabar.benchmarks.sets.SetCluster;
import io.cinnabar.benchmarks.structures.StructureCluster;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The clusters that can be measured. Each is made when it is asked for, since a fork needs only one. */
public final class Catalog {
    private record Entry(String name, Supplier<Cluster> maker) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry("sets", SetCluster::create),
            new Entry("int-sets", IntSetCluster::create),
            new Entry("lists", ListCluster::create),
            new Entry("queues", QueueCluster::create),
            new Entry("arrays", ArrayCluster::create),
            new Entry("maps", MapCluster::create),
            new Entry("structures", StructureCluster::create));

    private static final Map<String, Cluster> MADE = new ConcurrentHashMap<>();

    private Catalog() {}

    public static List<Cluster> clusters() {
        return ENTRIES.stream().map(Catalog::made).toList();
    }

    /** Returns the cluster of a name, or throws a {@link UsageException} that lists the names. */
    public static Cluster cluster(String name) {
        return made(Names.find("cluster", name, ENTRIES, Entry::name));
    }

    /** Returns the input that gave a {@linkplain Input#parameter parameter}. */
    public static Input input(String parameter) {
        return Recording.parse(parameter).map(Input.class::cast).orElseGet(() -> Keys.parse(parameter));
    }

    /** Returns the group in which a subject runs on an input. A recording brings operations of its own. */
    public static Group<?> group(String cluster, String subject, Input input) {
        return (input instanceof Recording recording ? recording.cluster() : cluster(cluster)).groupOf(subject);
    }

    private static Cluster made(Entry entry) {
        return MADE.computeIfAbsent(entry.name(), name -> entry.maker().get());
    }
}
