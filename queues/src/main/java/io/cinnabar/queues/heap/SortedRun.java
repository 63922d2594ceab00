package io.cinnabar.queues.heap;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.keys.Order;
import io.cinnabar.queues.Prioritized;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell of a short linked list of entries, by ascending priority. The empty run is null. */
public final class SortedRun {
    /**
     * Filling and draining 100,000 entries took a tenth longer with 8. With 32, 1,000 entries took a quarter longer.
     */
    public static final int MAX_LENGTH = 16;

    public final Object item;
    public final Object priority;
    public final @Nullable SortedRun next;

    public SortedRun(Object item, Object priority, @Nullable SortedRun next) {
        this.item = item;
        this.priority = priority;
        this.next = next;
    }

    /** O(length). */
    public static SortedRun insert(Order order, @Nullable SortedRun run, Object item, Object priority) {
        return run == null || order.compare(priority, run.priority) < 0
                ? new SortedRun(item, priority, run)
                : new SortedRun(run.item, run.priority, insert(order, run.next, item, priority));
    }

    public static @Nullable SortedRun of(Order order, List<? extends Prioritized<?, ?>> entries) {
        List<Prioritized<?, ?>> sorted = new ArrayList<>(entries);
        sorted.sort((a, b) -> order.compare(a.priority(), b.priority()));
        SortedRun run = null;
        for (int i = sorted.size() - 1; i >= 0; i--) {
            run = new SortedRun(sorted.get(i).item(), sorted.get(i).priority(), run);
        }
        return run;
    }

    public static <E, P> void addTo(List<Prioritized<E, P>> entries, @Nullable SortedRun run) {
        for (SortedRun cell = run; cell != null; cell = cell.next) {
            entries.add(cell.entry());
        }
    }

    public <E, P> Prioritized<E, P> entry() {
        return new Prioritized<>(Elements.<E>cast(item), Elements.<P>cast(priority));
    }
}
