package io.cinnabar.benchmarks.arrays;

import java.util.stream.IntStream;

/** Elements to write. They keep changing, since writing the element that is there already costs nothing. */
final class Replacements {
    private static final Object[] CYCLE =
            IntStream.range(0, 1021).mapToObj(i -> "new " + i).toArray();

    private int next;

    Object next() {
        next = next + 1 == CYCLE.length ? 0 : next + 1;
        return CYCLE[next];
    }
}
