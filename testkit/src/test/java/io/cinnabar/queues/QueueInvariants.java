package io.cinnabar.queues;

import static io.cinnabar.testkit.Fixtures.require;

import io.cinnabar.core.internal.Cell;
import io.cinnabar.core.internal.Order;
import io.cinnabar.core.jointree.JoinTreeInvariants;
import io.cinnabar.lists.ListInvariants;
import java.util.Arrays;
import java.util.Collection;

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
        for (Heap node = root; node != null; node = node.left) {
            require(
                    node.rank == Heap.rank(node.right) + 1 && Heap.rank(node.left) >= Heap.rank(node.right),
                    "the heap leans left");
            require(node.priority == node.run.priority, "a node has its run's priority");
            checkRun(order, node.run);
            for (Heap child : Arrays.asList(node.left, node.right)) {
                require(child == null || order.compare(node.priority, child.priority) <= 0, "parents come first");
            }
            checkHeap(order, node.right);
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
