package io.cinnabar.core.keys;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a set or a map tells keys apart. The receiver's notion of sameness rules a binary operation, so it may probe its
 * argument only if that is known to have the same one: a {@code Set} of unknown class might go by identity, or ignore
 * case.
 *
 * @param rule a comparator or an equivalence, or null for natural order or equals
 */
public record KeyRule(boolean sorted, @Nullable Object rule) {
    /** The JDK's containers that go by {@code hashCode} and {@code equals}, and whose classes have no public name. */
    private static final Set<Class<?>> HASHED = Stream.of(
                    Set.of(1, 2, 3),
                    Map.of(1, 1, 2, 2),
                    new HashMap<>().keySet(),
                    new LinkedHashMap<>().keySet(),
                    ConcurrentHashMap.newKeySet())
            .map(Object::getClass)
            .collect(Collectors.toUnmodifiableSet());

    /** Returns the rule of a sorted container or of one of the JDK's hashed ones, and otherwise null. */
    public static @Nullable KeyRule of(Object container) {
        if (container instanceof SortedSet<?> set) {
            return new KeyRule(true, Order.ofNullable(set.comparator()).comparator());
        }
        if (container instanceof SortedMap<?, ?> map) {
            return new KeyRule(true, Order.ofNullable(map.comparator()).comparator());
        }
        boolean hashed = container instanceof HashSet
                || container instanceof EnumSet
                || container instanceof HashMap
                || container instanceof EnumMap
                || container instanceof ConcurrentHashMap
                || HASHED.contains(container.getClass());
        return hashed ? new KeyRule(false, null) : null;
    }

    /**
     * Returns whether this rule gives a receiver's own answers about its keys.
     *
     * @param sameKind whether the receiver is sorted, or hashed, as this rule is
     */
    public boolean agreesWith(@Nullable Object ownRule, boolean sameKind, Collection<?> ownKeys) {
        return Objects.equals(undirected(rule), undirected(ownRule))
                && (sameKind || (undirected(rule) == null && ownKeys.stream().allMatch(ValueClasses::includes)));
    }

    /** Asks a collection that may refuse an element of a foreign type. */
    public static boolean probe(Collection<?> other, Object element) {
        try {
            return other.contains(element);
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    /** The reverse of the natural order tells the same keys apart. */
    private static @Nullable Object undirected(@Nullable Object rule) {
        return Collections.reverseOrder().equals(rule) ? null : rule;
    }
}
