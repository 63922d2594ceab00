package io.cinnabar.queues;

import io.cinnabar.core.internal.Elements;
import io.cinnabar.core.internal.Order;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell of a short linked list of entries, by ascending priority. The empty run is null. */
final class SortedRun {
    /** Filling and draining 100,000 entries took a tenth longer with 8. With 32, 1,000 entries took a quarter longer. */
    static final int MAX_LENGTH = 16;

    final Object item;
    final Object priority;
    final @Nullable SortedRun next;

    SortedRun(Object item, Object priority, @Nullable SortedRun next) {
        this.item = item;
        this.priority = priority;
        this.next = next;
    }

    /** O(length). */
    static SortedRun insert(Order order, @Nullable SortedRun run, Object item, Object priority) {
        return run == null || order.compare(priority, run.priority) < 0
                ? new SortedRun(item, priority, run)
                : new SortedRun(run.item, run.priority, insert(order, run.next, item, priority));
    }

    static @Nullable SortedRun of(Order order, List<? extends Prioritized<?, ?>> entries) {
        List<Prioritized<?, ?>> sorted = new ArrayList<>(entries);
        sorted.sort((a, b) -> order.compare(a.priority(), b.priority()));
        SortedRun run = null;
        for (int i = sorted.size() - 1; i >= 0; i--) {
            run = new SortedRun(sorted.get(i).item(), sorted.get(i).priority(), run);
        }
        return run;
    }

    static <E, P> void addTo(List<Prioritized<E, P>> entries, @Nullable SortedRun run) {
        for (SortedRun cell = run; cell != null; cell = cell.next) {
            entries.add(cell.entry());
        }
    }

    <E, P> Prioritized<E, P> entry() {
        return new Prioritized<>(Elements.<E>cast(item), Elements.<P>cast(priority));
    }
}
