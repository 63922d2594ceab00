package io.cinnabar.benchmarks.keys;

import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.UUID;

/** Keys from a seeded generator. */
public enum RandomKeys implements KeySource {
    /** Uniform over all ints. */
    INTEGERS("random integers"),

    /** From 6 to 14 lower-case letters. */
    STRINGS("random strings"),

    /** Uniform over all longs. */
    LONGS("random longs"),

    /** As {@link UUID#randomUUID} makes them. */
    UUIDS("random UUIDs"),

    /** Strings of about 80 characters, which share their first 47. */
    PATHS("paths with a common prefix"),

    /** A record of two ints: one of 1,000 values, and one of 1,000,000. */
    RECORDS("two-int records");

    /** A key class that no library can know. */
    public record Key(int tenant, int item) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return tenant != other.tenant ? Integer.compare(tenant, other.tenant) : Integer.compare(item, other.item);
        }
    }

    private static final String PREFIX = "/srv/storage/projects/example/src/main/modules/";

    private final String description;

    RandomKeys(String description) {
        this.description = description;
    }

    @Override
    public Workload workload(int size, int number) {
        Random random = new Random(1 + number);
        Set<Object> seen = new HashSet<>();
        List<Object> keys = new ArrayList<>(2 * size);
        while (keys.size() < 2 * size) {
            Object key = next(random);
            if (seen.add(key)) {
                keys.add(key);
            }
        }
        return this == RECORDS
                ? new Workload(
                        keys.subList(0, size),
                        keys.subList(size, 2 * size),
                        key -> new Key(((Key) key).tenant(), ((Key) key).item()))
                : Workload.ofHalves(keys, size);
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private Object next(Random random) {
        return switch (this) {
            case INTEGERS -> random.nextInt();
            case STRINGS -> word(random);
            case LONGS -> random.nextLong();
            case UUIDS ->
                new UUID((random.nextLong() & ~0xF000L) | 0x4000L, (random.nextLong() >>> 2) | Long.MIN_VALUE);
            case PATHS ->
                PREFIX + "part" + random.nextInt(20) + "/folder" + random.nextInt(50) + "/" + word(random) + ".java";
            case RECORDS -> new Key(random.nextInt(1000), random.nextInt(1_000_000));
        };
    }

    private static String word(Random random) {
        char[] letters = new char[random.nextInt(6, 15)];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = (char) random.nextInt('a', 'z' + 1);
        }
        return new String(letters);
    }
}
