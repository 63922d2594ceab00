package io.cinnabar.lists.algorithms;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Enumerates the arrangements of an array. */
public final class Permutations {
    private Permutations() {}

    /** Returns a new array for each, lazily, in the lexicographic order of the positions. */
    public static Stream<Object[]> of(Object[] elements) {
        return Stream.iterate(IntStream.range(0, elements.length).toArray(), Objects::nonNull, Permutations::next)
                .map(positions ->
                        IntStream.of(positions).mapToObj(at -> elements[at]).toArray());
    }

    /** Raises the last position that can rise by as little as possible, and puts those behind it in ascending order. */
    private static int @Nullable [] next(int[] previous) {
        int pivot = previous.length - 2;
        while (pivot >= 0 && previous[pivot] > previous[pivot + 1]) {
            pivot--;
        }
        if (pivot < 0) {
            return null;
        }
        int successor = previous.length - 1;
        while (previous[successor] < previous[pivot]) {
            successor--;
        }
        int[] positions = previous.clone();
        ArrayUtils.swap(positions, pivot, successor);
        ArrayUtils.reverse(positions, pivot + 1, positions.length);
        return positions;
    }
}
