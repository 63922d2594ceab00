package io.cinnabar.sets;

import io.cinnabar.core.internal.Order;
import io.cinnabar.core.internal.ValueClasses;
import io.cinnabar.sets.views.KeySet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a set may ask another collection about each of its elements, rather than read all of it. The receiver's
 * notion of sameness rules, so the collection must be known to have the same one: a {@code Set} of unknown class might
 * go by identity, or ignore case.
 */
final class Probing {
    /** The JDK's sets that go by {@code hashCode} and {@code equals}, beside {@link HashSet} and {@link EnumSet}. */
    private static final Set<Class<?>> HASHED = Stream.of(
                    Set.of(1, 2, 3),
                    new HashMap<>().keySet(),
                    new LinkedHashMap<>().keySet(),
                    ConcurrentHashMap.newKeySet())
            .map(Object::getClass)
            .collect(Collectors.toUnmodifiableSet());

    private Probing() {}

    /** Returns whether probing the other collection is quicker than scanning it, and gives the same answers. */
    static boolean isQuickerAndAgrees(AbstractPersistentSet<?, ?> receiver, Collection<?> other) {
        if (other instanceof AbstractPersistentSet<?, ?> set) {
            return !set.isLinear()
                    && receiver.estimateSize() <= set.estimateSize()
                    && agrees(receiver, set, set.rule());
        }
        if (other instanceof KeySet<?, ?> keys) {
            return receiver.estimateSize() <= keys.size() && agrees(receiver, keys, keys.rule());
        }
        if (other instanceof SortedSet<?> set) {
            Object rule = Order.ofNullable(set.comparator()).comparator();
            return isAtLeast(set, receiver.estimateSize()) && agrees(receiver, set, rule);
        }
        boolean hashed = other instanceof HashSet || other instanceof EnumSet || HASHED.contains(other.getClass());
        return hashed && receiver.estimateSize() <= other.size() && agrees(receiver, other, null);
    }

    /** Asks a collection that may refuse an element of a foreign type. */
    static boolean contains(Collection<?> other, Object element) {
        try {
            return other.contains(element);
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    private static boolean agrees(AbstractPersistentSet<?, ?> receiver, Collection<?> other, @Nullable Object rule) {
        if (!Objects.equals(receiver.rule(), rule)) {
            return false;
        }
        boolean sameKind = other instanceof SortedSet ? receiver instanceof SortedSet : receiver instanceof HashTrieSet;
        return sameKind || (rule == null && receiver.stream().allMatch(ValueClasses::includes));
    }

    /** Counts no further than it must, because the JDK's sorted views take linear time to tell their size. */
    private static boolean isAtLeast(SortedSet<?> set, long size) {
        long count = 0;
        for (Iterator<?> elements = set.iterator(); count < size && elements.hasNext(); elements.next()) {
            count++;
        }
        return count == size;
    }
}
