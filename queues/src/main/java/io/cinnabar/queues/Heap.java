package io.cinnabar.queues;

import io.cinnabar.core.internal.Elements;
import io.cinnabar.core.internal.Order;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a weight-biased leftist heap. The empty heap is null. No child has a smaller priority than its parent, and
 * no right child is larger than its sibling, so the rightmost path is logarithmic and melding follows only that.
 */
final class Heap {
    final Object item;
    final Object priority;
    final @Nullable Heap left;
    final @Nullable Heap right;
    final int size;

    Heap(Object item, Object priority, @Nullable Heap left, @Nullable Heap right, int size) {
        this.item = item;
        this.priority = priority;
        this.left = left;
        this.right = right;
        this.size = size;
    }

    static int size(@Nullable Heap heap) {
        return heap == null ? 0 : heap.size;
    }

    /** O(log n). The sum of the sizes must fit an int. */
    static @Nullable Heap meld(Order order, @Nullable Heap a, @Nullable Heap b) {
        if (a == null || b == null) {
            return a == null ? b : a;
        }
        boolean aWins = order.compare(a.priority, b.priority) <= 0;
        Heap top = aWins ? a : b;
        Heap melded = meld(order, top.right, aWins ? b : a);
        int size = a.size + b.size;
        return 2L * size(melded) >= size
                ? new Heap(top.item, top.priority, melded, top.left, size)
                : new Heap(top.item, top.priority, top.left, melded, size);
    }

    /** O(n). Melds halves, so that most melds are of small heaps. */
    static @Nullable Heap load(Order order, List<? extends Prioritized<?, ?>> entries, int from, int to) {
        if (to - from <= 1) {
            return from == to
                    ? null
                    : new Heap(entries.get(from).item(), entries.get(from).priority(), null, null, 1);
        }
        int middle = (from + to) >>> 1;
        return meld(order, load(order, entries, from, middle), load(order, entries, middle, to));
    }

    /** O(n). Returns the entries in no order. The leftmost path may be as long as the heap, so this does not recurse. */
    static <E, P> List<Prioritized<E, P>> entries(@Nullable Heap root) {
        List<Prioritized<E, P>> entries = new ArrayList<>(size(root));
        Deque<Heap> pending = new ArrayDeque<>();
        for (Heap start = root; start != null; start = pending.poll()) {
            for (Heap node = start; node != null; node = node.left) {
                entries.add(node.entry());
                if (node.right != null) {
                    pending.push(node.right);
                }
            }
        }
        return entries;
    }

    <E, P> Prioritized<E, P> entry() {
        return new Prioritized<>(Elements.<E>cast(item), Elements.<P>cast(priority));
    }
}
