package io.cinnabar.benchmarks.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The keys of one container: those that it holds, and as many that it does not. Every fork makes the same ones. A key
 * that is used as an argument is equal to the stored one, but is another object.
 */
public final class Workload {
    private final List<Object> present;
    private final List<Object> absent;
    private final UnaryOperator<Object> copier;
    private final Comparator<Object> order;
    private final boolean grown;
    private final int probeCount;
    private final Random random;

    /** For keys of the JDK's classes. Both lists have the same length and are in random order. */
    public Workload(List<Object> present, List<Object> absent) {
        this(present, absent, Workload::copy);
    }

    /** For keys of which a function makes equal copies. */
    public Workload(List<Object> present, List<Object> absent, UnaryOperator<Object> copier) {
        this(copies(present, copier), absent, copier, Adapter.NATURAL, false, Probes.LENGTH, 0);
    }

    private Workload(
            List<Object> present,
            List<Object> absent,
            UnaryOperator<Object> copier,
            Comparator<Object> order,
            boolean grown,
            int probeCount,
            int number) {
        this.present = present;
        this.absent = absent;
        this.copier = copier;
        this.order = order;
        this.grown = grown;
        this.probeCount = probeCount;
        this.random = new Random(2 + number);
    }

    /** Returns the workload whose keys are the first half of a list, and whose absent keys are the second. */
    public static Workload ofHalves(List<Object> keys, int size) {
        return new Workload(keys.subList(0, size), keys.subList(size, 2 * size));
    }

    /** Returns this workload, with sorted containers under a comparator. */
    public Workload under(Comparator<Object> comparator) {
        return new Workload(present, absent, copier, comparator, grown, probeCount, 0);
    }

    /** Returns this workload, with containers that are grown by single updates. */
    public Workload grown() {
        return new Workload(present, absent, copier, order, true, probeCount, 0);
    }

    /** Returns this workload as one of several that take turns, with its share of the probes. */
    public Workload oneOf(int count, int number) {
        int batches = Math.max(1, Probes.LENGTH / Probes.BATCH / count);
        return new Workload(present, absent, copier, order, grown, batches * Probes.BATCH, number);
    }

    public int size() {
        return present.size();
    }

    /** Returns the order of a sorted container. */
    public Comparator<Object> order() {
        return order;
    }

    /** Returns the length of a cycle of probes, which is a multiple of the batch. */
    public int probeCount() {
        return probeCount;
    }

    /** Returns the container's keys, in random order. */
    public List<Object> keys() {
        return present;
    }

    /** Returns a new container of the keys. */
    public <C> C container(Adapter<C> adapter) {
        return container(adapter, present);
    }

    /** Returns a container of other keys, which is made in the same way. */
    public <C> C container(Adapter<C> adapter, List<Object> keys) {
        return grown ? adapter.grow(keys) : adapter.build(keys);
    }

    /** Returns keys that equal the container's without being the same objects. */
    public List<Object> keyCopies() {
        return copies(present, copier);
    }

    /** Returns {@code count} keys in random order, or all there are, half of them the container's. */
    public List<Object> halfOverlapping(int count) {
        int taken = Math.min(count, size());
        List<Object> keys = new ArrayList<>(present.subList(0, taken / 2));
        keys.addAll(absent.subList(taken / 2, taken));
        Collections.shuffle(keys, random);
        return copies(keys, copier);
    }

    /** Returns as many keys that the container does not hold. */
    public List<Object> absentKeys() {
        return absent;
    }

    /** Returns a cycle of random numbers, from 0 up to a bound. */
    public int[] numbers(int bound) {
        return random.ints(probeCount, 0, bound).toArray();
    }

    public NumberProbes numbersBelow(int bound) {
        return new NumberProbes(numbers(bound));
    }

    /** Returns pairs of numbers, one in each half of an int. */
    public NumberProbes pairsBelow(int bound) {
        return new NumberProbes(IntStream.of(numbers(bound))
                .map(high -> (high << 16) | random.nextInt(bound))
                .toArray());
    }

    public Probes hits() {
        return new Probes(probeCount, () -> pick(present));
    }

    public Probes misses() {
        return new Probes(probeCount, () -> pick(absent));
    }

    public Probes hitsAndMisses() {
        return new Probes(probeCount, () -> pick(random.nextBoolean() ? present : absent));
    }

    private Object pick(List<Object> keys) {
        return copier.apply(keys.get(random.nextInt(keys.size())));
    }

    private static List<Object> copies(List<Object> keys, UnaryOperator<Object> copier) {
        List<Object> copies = new ArrayList<>(keys.size());
        for (Object key : keys) {
            copies.add(copier.apply(key));
        }
        return copies;
    }

    /** The JDK shares the boxes from -128 to 127, here as in any program. */
    private static Object copy(Object key) {
        if (key instanceof String text) {
            return String.valueOf(text.toCharArray());
        }
        if (key instanceof Long number) {
            return number.longValue();
        }
        if (key instanceof Double number) {
            return number.doubleValue();
        }
        if (key instanceof UUID id) {
            return new UUID(id.getMostSignificantBits(), id.getLeastSignificantBits());
        }
        return ((Integer) key).intValue();
    }
}
