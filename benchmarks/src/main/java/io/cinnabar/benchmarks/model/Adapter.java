package io.cinnabar.benchmarks.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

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

    /** Returns a container that has had its keys one at a time, if the type can grow. */
    default C grow(List<Object> keys) {
        return build(keys);
    }

    /** Returns the result of giving a container each of some keys in turn. */
    static <C> C fold(C start, List<Object> keys, BiFunction<C, Object, C> add) {
        C container = start;
        for (int i = 0; i < keys.size(); i++) {
            container = add.apply(container, keys.get(i));
        }
        return container;
    }

    /** Hands over each element, by way of the container's iterator. */
    default void iterate(C container, Sink sink) {
        for (Object element : (Iterable<?>) container) {
            sink.element(element);
        }
    }

    /** Returns the operations that a {@link Mix} can name. */
    default List<Step<C>> steps(Workload workload) {
        return List.of();
    }

    /** Returns whether a removal takes the least key, so that the container's keys rise for as long as it is used. */
    default boolean servesLeast() {
        return false;
    }
}
