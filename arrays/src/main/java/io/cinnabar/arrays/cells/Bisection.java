package io.cinnabar.arrays.cells;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** Binary search in a sorted list. */
public final class Bisection {
    private Bisection() {}

    public static <E> OptionalInt first(List<E> sorted, E key, Comparator<? super E> order) {
        int index = countBefore(sorted, key, order, false);
        return index < sorted.size() && order.compare(sorted.get(index), key) == 0
                ? OptionalInt.of(index)
                : OptionalInt.empty();
    }

    public static <E> OptionalInt floor(List<E> sorted, E key, Comparator<? super E> order) {
        int count = countBefore(sorted, key, order, true);
        return count == 0 ? OptionalInt.empty() : OptionalInt.of(count - 1);
    }

    private static <E> int countBefore(List<E> sorted, E key, Comparator<? super E> order, boolean countsEquals) {
        requireNonNull(key, "key");
        requireNonNull(order, "order");
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            int side = order.compare(sorted.get(middle), key);
            if (side < 0 || (side == 0 && countsEquals)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
