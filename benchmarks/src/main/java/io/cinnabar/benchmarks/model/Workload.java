package io.cinnabar.benchmarks.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * The keys of one cell: those that its container holds, and as many that it does not. Every fork makes the same ones.
 * A key that is used as an argument is equal to the stored one, but is another object.
 */
public final class Workload {
    private final List<Object> present;
    private final List<Object> absent;
    private final Random random = new Random(2);

    /** Both lists have the same length and are in random order. */
    public Workload(List<Object> present, List<Object> absent) {
        this.present = copies(present);
        this.absent = absent;
    }

    public int size() {
        return present.size();
    }

    /** Returns the container's keys, in random order. */
    public List<Object> keys() {
        return present;
    }

    /** Returns keys that equal the container's without being the same objects. */
    public List<Object> keyCopies() {
        return copies(present);
    }

    /** Returns {@code count} keys in random order, or all there are, half of them the container's. */
    public List<Object> halfOverlapping(int count) {
        int taken = Math.min(count, size());
        List<Object> keys = new ArrayList<>(present.subList(0, taken / 2));
        keys.addAll(absent.subList(taken / 2, taken));
        Collections.shuffle(keys, random);
        return copies(keys);
    }

    /** Returns as many keys that the container does not hold. */
    public List<Object> absentKeys() {
        return absent;
    }

    public NumberProbes numbersBelow(int bound) {
        return new NumberProbes(random.ints(Probes.LENGTH, 0, bound).toArray());
    }

    /** Returns pairs of numbers, one in each half of an int. */
    public NumberProbes pairsBelow(int bound) {
        return new NumberProbes(random.ints(Probes.LENGTH, 0, bound)
                .map(high -> (high << 16) | random.nextInt(bound))
                .toArray());
    }

    public Probes hits() {
        return new Probes(unused -> pick(present));
    }

    public Probes misses() {
        return new Probes(unused -> pick(absent));
    }

    public Probes hitsAndMisses() {
        return new Probes(unused -> pick(random.nextBoolean() ? present : absent));
    }

    private Object pick(List<Object> keys) {
        return copy(keys.get(random.nextInt(keys.size())));
    }

    private static List<Object> copies(List<Object> keys) {
        return keys.stream().map(Workload::copy).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The JDK shares the boxes from -128 to 127, here as in any program. */
    private static Object copy(Object key) {
        if (key instanceof String text) {
            return String.valueOf(text.toCharArray());
        }
        if (key instanceof Long number) {
            return number.longValue();
        }
        return ((Integer) key).intValue();
    }
}
