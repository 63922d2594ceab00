package io.cinnabar.benchmarks.arrays;

import java.util.stream.IntStream;

/** Elements to write. They keep changing, since writing the element that is there already costs nothing. */
final class Replacements {
    private final Object[] cycle =
            IntStream.range(0, 1021).mapToObj(i -> "new " + i).toArray();
    private int next;

    Object next() {
        next = next + 1 == cycle.length ? 0 : next + 1;
        return cycle[next];
    }
}
