package io.cinnabar.benchmarks.keys;

import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Keys at even steps, whose regularity tries a hash function. A container gets them in random order. */
public enum SeriesKeys implements KeySource {
    /** Consecutive {@code Long}s. The absent ones are those that come next. */
    IDS("sequential ids"),

    /** {@code Long}s of milliseconds since 1970, a minute apart. The absent ones lie between them. */
    TIMESTAMPS("minute timestamps"),

    /** {@code Double}s a quarter apart. The absent ones lie between them. */
    DOUBLES("doubles in quarters");

    private static final long START_OF_2025 = 1_735_689_600_000L;

    private final String description;

    SeriesKeys(String description) {
        this.description = description;
    }

    @Override
    public Workload workload(int size, int number) {
        Random random = new Random(1 + number);
        // Each container starts somewhere else, so that no two have one shape.
        long start = number == 0 ? 0 : random.nextInt(1_000_000);
        List<Object> present = new ArrayList<>(size);
        List<Object> absent = new ArrayList<>(size);
        for (long i = start; i < start + size; i++) {
            present.add(key(2 * i));
            absent.add(key(this == IDS ? 2 * (i + size) : 2 * i + 1));
        }
        Collections.shuffle(present, random);
        Collections.shuffle(absent, random);
        return new Workload(present, absent);
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private Object key(long halfSteps) {
        return switch (this) {
            case IDS -> 1_000_000 + halfSteps / 2;
            case TIMESTAMPS -> START_OF_2025 + 30_000 * halfSteps;
            case DOUBLES -> halfSteps / 8.0;
        };
    }
}
