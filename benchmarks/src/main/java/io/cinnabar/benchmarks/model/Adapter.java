package io.cinnabar.benchmarks.model;

import java.util.Comparator;
import java.util.List;

/**
 * What every container type can do, by its own fastest route.
 *
 * @param <C> the container type
 */
public interface Adapter<C> {
    /** The natural order of the keys, for libraries that want a comparator. */
    @SuppressWarnings("unchecked")
    Comparator<Object> NATURAL = (Comparator<Object>) (Comparator<?>) Comparator.<String>naturalOrder();

    C build(List<Object> keys);

    /** Hands over each element, by way of the container's iterator. */
    default void iterate(C container, Sink sink) {
        for (Object element : (Iterable<?>) container) {
            sink.value(element);
        }
    }

    /** Returns the operations that a {@link Mix} can name. */
    default List<Step<C>> steps(Workload workload) {
        return List.of();
    }

    /** Returns an equal container that is as fast as a new one. Only version arrays grow slower with age. */
    default C renew(C container) {
        return container;
    }
}
