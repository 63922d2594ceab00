package io.cinnabar.queues;

import static io.cinnabar.testkit.Fixtures.require;

import io.cinnabar.core.jointree.JoinTreeInvariants;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Cell;
import io.cinnabar.lists.ListInvariants;
import io.cinnabar.queues.heap.Heap;
import io.cinnabar.queues.heap.SortedRun;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.Stream;

/** Checks the structure of a queue of any kind. */
final class QueueInvariants {
    private QueueInvariants() {}

    static void check(Collection<?> any) {
        if (any instanceof BatchedQueue<?> queue) {
            require(queue.size() < 2 || (queue.front != null && queue.back != null), "both ends are stocked");
        } else if (any instanceof ChunkedQueue<?> queue) {
            require(
                    Math.max(Cell.size(queue.front), Cell.size(queue.back)) <= ChunkedQueue.CHUNK,
                    "the ends are short");
            require(queue.middle.stream().allMatch(chunk -> chunk.length == ChunkedQueue.CHUNK), "chunks are full");

            ListInvariants.check(queue.middle);
        } else if (any instanceof PersistentPriorityQueue<?, ?> queue) {
            checkHeap(queue.order, queue.root);
            checkRun(queue.order, queue.recent);
            require(queue.inAnyOrder().size() == queue.size(), "the size is right");
        } else {
            PrioritySearchQueue<?, ?> queue = (PrioritySearchQueue<?, ?>) any;
            JoinTreeInvariants.checkTournament(queue.trees, queue.root);
        }
    }

    private static void checkHeap(Order order, Heap root) {
        Deque<Heap> pending = new ArrayDeque<>(Stream.ofNullable(root).toList());
        for (Heap node = pending.poll(); node != null; node = pending.poll()) {
            require(node.rank == Math.min(Heap.rank(node.lesser), Heap.rank(node.greater)) + 1, "ranks are right");
            require(node.priority == node.run.priority, "a node has its run's priority");
            require(
                    node.greater == null
                            || (node.lesser != null && order.compare(node.lesser.priority, node.greater.priority) <= 0),
                    "children are in order");
            require(
                    node.lesser == null || order.compare(node.priority, node.lesser.priority) <= 0,
                    "parents come first");
            checkRun(order, node.run);
            Stream.of(node.lesser, node.greater).filter(Objects::nonNull).forEach(pending::push);
        }
    }

    private static void checkRun(Order order, SortedRun run) {
        int length = 0;
        for (SortedRun cell = run; cell != null; cell = cell.next) {
            require(++length <= SortedRun.MAX_LENGTH, "runs are short");
            require(cell.next == null || order.compare(cell.priority, cell.next.priority) <= 0, "runs ascend");
        }
    }
}
