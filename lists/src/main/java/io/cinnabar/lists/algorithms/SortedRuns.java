package io.cinnabar.lists.algorithms;

import io.cinnabar.core.keys.Order;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Sorts and merges arrays. Input that should be sorted is checked. */
public final class SortedRuns {
    private SortedRuns() {}

    /** Sorts in place, stably. */
    public static Object[] sort(Object[] elements, Order order) {
        Arrays.sort(elements, order.comparator());
        return elements;
    }

    /** The JDK's sort finds the runs again and merges them, stably, in O(n log k). */
    public static Object[] merge(List<Object[]> runs, Order order) {
        for (Object[] run : runs) {
            for (int i = 1; i < run.length; i++) {
                if (order.compare(run[i - 1], run[i]) > 0) {
                    throw new IllegalArgumentException(
                            "the input is not sorted: " + run[i - 1] + " comes before " + run[i] + ", at index " + i);
                }
            }
        }
        return sort(concat(runs), order);
    }

    public static Object[] union(List<Object[]> runs, Order order) {
        runs.forEach(order::checkAscending);
        return order.mergeDistinct(concat(runs));
    }

    public static Object[] intersect(List<Object[]> runs, Order order) {
        runs.forEach(order::checkAscending);
        Object[] common = runs.get(0);
        for (Object[] run : runs.subList(1, runs.size())) {
            int count = 0;
            for (int i = 0, j = 0; i < common.length && j < run.length; ) {
                int side = order.compare(common[i], run[j]);
                if (side == 0) {
                    common[count++] = common[i];
                }
                i += side <= 0 ? 1 : 0;
                j += side >= 0 ? 1 : 0;
            }
            common = Arrays.copyOf(common, count);
        }
        return common;
    }

    private static Object[] concat(List<Object[]> runs) {
        return runs.stream().flatMap(Stream::of).toArray();
    }
}
