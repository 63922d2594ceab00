package io.cinnabar.benchmarks.queues;

import static io.cinnabar.benchmarks.model.Role.ALTERNATIVE;
import static io.cinnabar.benchmarks.model.Role.DEFAULT;
import static io.cinnabar.benchmarks.model.Role.PEER;

import io.cinnabar.benchmarks.keys.Keys;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.queues.BatchedQueue;
import io.cinnabar.queues.ChunkedQueue;
import java.util.List;

/** The subjects of {@code bench compare queues}. */
public final class QueueCluster {
    private QueueCluster() {}

    public static Cluster create() {
        List<Subject<QueueAdapter<?>>> fifo = List.of(
                Subject.of("ChunkedQueue", DEFAULT, () -> new CinnabarQueues.Fifo(ChunkedQueue.empty())),
                Subject.of("BatchedQueue", ALTERNATIVE, () -> new CinnabarQueues.Fifo(BatchedQueue.empty())),
                Subject.of("scala.Queue", PEER, PeerQueues.Scala::new),
                Subject.of("vavr.Queue", PEER, PeerQueues.Vavr::new),
                Subject.of("pcollections.AmortizedPQueue", PEER, PeerQueues.PCollections::new),
                Subject.of("bifurcan.List", PEER, PeerQueues.Bifurcan::new),
                Subject.of("clojure.Queue", PEER, PeerQueues.Clojure::new));
        List<Subject<QueueAdapter<?>>> priority = List.of(
                Subject.sorted("PersistentPriorityQueue", DEFAULT, CinnabarQueues.Heap::new),
                Subject.sorted("PrioritySearchQueue", ALTERNATIVE, CinnabarQueues.Search::new),
                Subject.sorted("vavr.PriorityQueue", PEER, PeerQueues.VavrHeap::new));
        return new Cluster(
                "queues",
                List.of(
                        new Group<>("Queues", Group.Kind.PLAIN, fifo, QueueOperations.all()),
                        new Group<>(
                                "Priority queues", Group.Kind.PRIORITY, priority, QueueOperations.ofPriorityQueues())),
                Keys.TYPES,
                false);
    }
}
