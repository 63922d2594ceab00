package io.cinnabar.core.keys;

import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.Compact;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.apache.commons.lang3.tuple.Triple;
import org.jspecify.annotations.Nullable;

/** The hash sets that an operation makes for its own use. They go by {@code equals}, as a {@link HashSet} does. */
public final class Scratch {
    /** The least that an entry of a {@code HashSet} takes. */
    private static final int ENTRY_BYTES = 36;

    /** Stands in for a tuple, whose own hash is the XOR of its parts': all of (i, i + 1) share a few of those. */
    private record Tuple(Object tuple, int hash) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Tuple that && tuple.equals(that.tuple);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private Scratch() {}

    /** Returns a test that passes each element only the first time. */
    public static Predicate<Object> firstTime() {
        Set<Object> seen = new HashSet<>();
        return element -> seen.add(keyOf(element));
    }

    /**
     * Returns a test, for some keys, of whether a collection has an equal element. It copies the collection, unless
     * that is a huge set which would give the same answers.
     */
    public static Predicate<Object> membership(Collection<?> elements, Collection<?> keys) {
        Collection<?> given = Compact.standInFor(elements);
        long count = Limits.count(given);
        KeyRule rule = count < Limits.MANY ? null : KeyRule.of(given);
        if (rule != null && count > keys.size() && rule.agreesWith(null, !rule.sorted(), keys)) {
            return key -> KeyRule.probe(given, key);
        }
        Limits.check(given instanceof Set ? count : 0, ENTRY_BYTES, "elements");
        Set<@Nullable Object> copy = Limits.attempt(count, () -> {
            Set<@Nullable Object> all = new HashSet<>(2 * (int) Math.min(count, Limits.MANY));
            for (Object element : given) {
                all.add(element == null ? null : keyOf(element));
            }
            return all;
        });
        return key -> copy.contains(keyOf(key));
    }

    /** Returns whether two sources hand over equal elements, with counts that add up to the same. */
    public static boolean haveSameCounts(Consumer<ObjIntConsumer<Object>> own, Consumer<ObjIntConsumer<Object>> other) {
        Map<Object, Integer> surplus = new HashMap<>();
        own.accept((element, count) -> surplus.merge(keyOf(element), count, Integer::sum));
        other.accept((element, count) -> surplus.merge(keyOf(element), -count, Integer::sum));
        return surplus.values().stream().allMatch(count -> count == 0);
    }

    /** Returns what to put in a hash table in place of an element: for a tuple, something with a better hash. */
    public static Object keyOf(Object element) {
        return (element instanceof Map.Entry || element instanceof Triple)
                ? new Tuple(element, hash(element))
                : element;
    }

    /** Returns a hash that agrees with {@code equals}, and mixes the parts of a tuple. */
    public static int hash(@Nullable Object value) {
        if (value instanceof Map.Entry<?, ?> pair) {
            return mix(hash(pair.getKey()), hash(pair.getValue()));
        }
        return value instanceof Triple<?, ?, ?> triple
                ? mix(mix(hash(triple.getLeft()), hash(triple.getMiddle())), hash(triple.getRight()))
                : Objects.hashCode(value);
    }

    /** Multiplies by the golden ratio, so that each bit of both hashes reaches the result. */
    private static int mix(int left, int right) {
        long product = ((long) left << Integer.SIZE | Integer.toUnsignedLong(right)) * 0x9E3779B97F4A7C15L;
        return (int) (((product ^ product >>> Integer.SIZE) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
    }
}
