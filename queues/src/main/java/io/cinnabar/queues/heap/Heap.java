package io.cinnabar.queues.heap;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.keys.Order;
import io.cinnabar.queues.Prioritized;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A node of a leftist heap of sorted runs. The empty heap is null. No child starts with a smaller priority than its
 * parent, and melding goes down by the child of the lower rank, which is a logarithmic path.
 *
 * <p>Runs make the heap shallower and keep it in the cache. Filling and draining 100,000 entries took longer in
 * leftist, weight-biased, maxiphobic and binomial heaps of single entries.
 */
public final class Heap {
    /**
     * A path may be as long as the heap. A run that has sunk this far is melded in, which keeps the cost logarithmic.
     */
    public static final int MAX_SINK = 32;

    public final SortedRun run;

    /** That of the run's first entry, which saves a step through memory. */
    public final Object priority;

    /**
     * The child that starts with less, or the only one. Ordering the children by priority and not by rank lets a run
     * sink without guessing its way, which saves a sixth of the time to fill and drain 100,000 entries.
     */
    public final @Nullable Heap lesser;

    public final @Nullable Heap greater;

    /** The length of the shortest path to a missing child. */
    public final int rank;

    public Heap(SortedRun run, Object priority, @Nullable Heap lesser, @Nullable Heap greater, int rank) {
        this.run = run;
        this.priority = priority;
        this.lesser = lesser;
        this.greater = greater;
        this.rank = rank;
    }

    public static int rank(@Nullable Heap heap) {
        return heap == null ? 0 : heap.rank;
    }

    /** O(log n). */
    public static @Nullable Heap meld(Order order, @Nullable Heap a, @Nullable Heap b) {
        return b == null ? a : meldInto(order, a, b);
    }

    /** O(log n). Returns the heap without its first entry. */
    public static @Nullable Heap withoutFirst(Order order, Heap heap) {
        SortedRun rest = heap.run.next;
        return rest == null ? meld(order, heap.lesser, heap.greater) : sink(order, heap, rest, MAX_SINK);
    }

    private static Heap meldInto(Order order, @Nullable Heap a, Heap b) {
        if (a == null) {
            return b;
        }
        boolean aWins = order.compare(a.priority, b.priority) <= 0;
        Heap top = aWins ? a : b;
        boolean byLesser = rank(top.lesser) < rank(top.greater);
        Heap melded = meldInto(order, byLesser ? top.lesser : top.greater, aWins ? b : a);
        return over(order, top, melded, byLesser ? top.greater : top.lesser);
    }

    /** Puts a run in place of a node's, and moves it down past those that start with less. */
    private static Heap sink(Order order, Heap node, SortedRun run, int levels) {
        Heap lesser = node.lesser;
        if (lesser == null || order.compare(run.priority, lesser.priority) <= 0) {
            return new Heap(run, run.priority, lesser, node.greater, node.rank);
        }
        return levels == 0
                ? meldInto(order, meld(order, lesser, node.greater), leaf(run))
                : over(order, lesser, sink(order, lesser, run, levels - 1), node.greater);
    }

    /** Returns a node with the run of {@code top}, over two heaps that start with no less. */
    private static Heap over(Order order, Heap top, Heap a, @Nullable Heap b) {
        if (b == null) {
            return new Heap(top.run, top.priority, a, null, 1);
        }
        boolean bWins = order.compare(b.priority, a.priority) < 0;
        Heap lesser = bWins ? b : a;
        Heap greater = bWins ? a : b;
        return new Heap(top.run, top.priority, lesser, greater, Math.min(a.rank, b.rank) + 1);
    }

    private static Heap leaf(SortedRun run) {
        return new Heap(run, run.priority, null, null, 1);
    }

    /** O(log n). */
    public static @Nullable Heap withRun(Order order, @Nullable Heap heap, @Nullable SortedRun run) {
        return run == null ? heap : meldInto(order, heap, leaf(run));
    }

    /** O(n). Melds halves, so that most melds are of small heaps. */
    public static @Nullable Heap load(Order order, List<? extends Prioritized<?, ?>> entries) {
        int size = entries.size();
        if (size <= SortedRun.MAX_LENGTH) {
            return withRun(order, null, SortedRun.of(order, entries));
        }
        int middle = ((size - 1) / SortedRun.MAX_LENGTH + 1) / 2 * SortedRun.MAX_LENGTH;
        return meld(order, load(order, entries.subList(0, middle)), load(order, entries.subList(middle, size)));
    }

    /** O(n). A path may be as long as the heap, so this does not recurse. */
    public static <E, P> void addTo(List<Prioritized<E, P>> entries, @Nullable Heap root) {
        Deque<Heap> pending = new ArrayDeque<>();
        for (Heap start = root; start != null; start = pending.poll()) {
            for (Heap node = start; node != null; node = node.lesser) {
                SortedRun.addTo(entries, node.run);
                if (node.greater != null) {
                    pending.push(node.greater);
                }
            }
        }
    }

    /**
     * O(nodes). Hands over the run of each node once, with the number of places at which the node stands. A heap that
     * was melded with itself has far fewer nodes than places.
     */
    public static void forEachRun(@Nullable Heap root, ObjIntConsumer<SortedRun> action) {
        final class Count {
            int parentsToCome;
            int places;
        }
        if (root == null) {
            return;
        }
        IdentityHashMap<Heap, Count> counts = new IdentityHashMap<>();
        Deque<Heap> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            for (Heap child : pending.pop().children()) {
                if (counts.computeIfAbsent(child, unused -> new Count()).parentsToCome++ == 0) {
                    pending.push(child);
                }
            }
        }
        for (pending.push(root); !pending.isEmpty(); ) {
            Heap node = pending.pop();
            int places = node == root ? 1 : requireNonNull(counts.get(node)).places;
            action.accept(node.run, places);
            for (Heap child : node.children()) {
                Count count = requireNonNull(counts.get(child));
                count.places += places;
                if (--count.parentsToCome == 0) {
                    pending.push(child);
                }
            }
        }
    }

    private List<Heap> children() {
        return lesser == null ? List.of() : greater == null ? List.of(lesser) : List.of(lesser, greater);
    }
}
