package io.cinnabar.queues;

import io.cinnabar.core.internal.Order;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a leftist heap of sorted runs. The empty heap is null. No child starts with a smaller priority than its
 * parent, and no right child has a longer rightmost path than its sibling, so melding follows a logarithmic path.
 *
 * <p>Runs make the heap shallower and keep it in the cache. Filling and draining 100,000 entries took 1.1 to 1.5 times
 * as long in leftist, weight-biased and maxiphobic heaps of single entries, and over twice as long in a binomial one.
 */
final class Heap {
    final SortedRun run;

    /** That of the run's first entry, which saves melding a step through memory. */
    final Object priority;

    final @Nullable Heap left;
    final @Nullable Heap right;

    /** The length of the rightmost path. */
    final int rank;

    Heap(SortedRun run, Object priority, @Nullable Heap left, @Nullable Heap right, int rank) {
        this.run = run;
        this.priority = priority;
        this.left = left;
        this.right = right;
        this.rank = rank;
    }

    static int rank(@Nullable Heap heap) {
        return heap == null ? 0 : heap.rank;
    }

    /** O(log n). */
    static @Nullable Heap meld(Order order, @Nullable Heap a, @Nullable Heap b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        boolean aWins = order.compare(a.priority, b.priority) <= 0;
        Heap top = aWins ? a : b;
        Heap melded = meld(order, top.right, aWins ? b : a);
        return rank(melded) > rank(top.left)
                ? new Heap(top.run, top.priority, melded, top.left, rank(top.left) + 1)
                : new Heap(top.run, top.priority, top.left, melded, rank(melded) + 1);
    }

    /** O(log n). */
    static @Nullable Heap withRun(Order order, @Nullable Heap heap, @Nullable SortedRun run) {
        return run == null ? heap : meld(order, heap, new Heap(run, run.priority, null, null, 1));
    }

    /** O(n). Melds halves, so that most melds are of small heaps. */
    static @Nullable Heap load(Order order, List<? extends Prioritized<?, ?>> entries) {
        int size = entries.size();
        if (size <= SortedRun.MAX_LENGTH) {
            return withRun(order, null, SortedRun.of(order, entries));
        }
        int middle = ((size - 1) / SortedRun.MAX_LENGTH + 1) / 2 * SortedRun.MAX_LENGTH;
        return meld(order, load(order, entries.subList(0, middle)), load(order, entries.subList(middle, size)));
    }

    /** O(n). The leftmost path may be as long as the heap, so this does not recurse. */
    static <E, P> void addTo(List<Prioritized<E, P>> entries, @Nullable Heap root) {
        Deque<Heap> pending = new ArrayDeque<>();
        for (Heap start = root; start != null; start = pending.poll()) {
            for (Heap node = start; node != null; node = node.left) {
                SortedRun.addTo(entries, node.run);
                if (node.right != null) {
                    pending.push(node.right);
                }
            }
        }
    }
}
