package io.cinnabar.benchmarks.model;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Keys from a seeded generator. */
public enum RandomKeys implements KeySource {
    /** Uniform over all ints. */
    INTEGERS,
    /** From 6 to 14 lower-case letters. */
    STRINGS,
    /** Uniform over all longs. */
    LONGS,
    /** Integers, once the JIT has seen all three types. */
    MIXED;

    @Override
    public Workload workload(int size) {
        Random random = new Random(1);
        List<Object> keys =
                Stream.generate(() -> next(random)).distinct().limit(2L * size).toList();
        return new Workload(keys.subList(0, size), keys.subList(size, 2 * size));
    }

    @Override
    public String description() {
        return this == MIXED ? "random integers, after three key types" : "random " + this;
    }

    @Override
    public List<KeySource> warmups() {
        return this == MIXED ? List.of(STRINGS, LONGS, INTEGERS) : List.of();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private Object next(Random random) {
        if (this == LONGS) {
            return random.nextLong();
        }
        if (this != STRINGS) {
            return random.nextInt();
        }
        int length = random.nextInt(6, 15);
        return new String(random.ints(length, 'a', 'z' + 1).toArray(), 0, length);
    }
}
