package io.cinnabar.core.views;

import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.elements.Text;
import io.cinnabar.core.iteration.Compact;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The entries and the values of a read-only map. */
public final class ViewOfMap {
    private ViewOfMap() {}

    /** O(1). Returns a map's entry set, given a way to walk its entries. */
    public static <K, V> Set<Map.Entry<K, V>> entries(Map<K, V> map, Iterable<Map.Entry<K, V>> entries) {
        return new Entries<>(map, entries, count -> map);
    }

    /** The same, given a way to get an equal map on which a number of lookups is cheap. */
    public static <K, V> Set<Map.Entry<K, V>> entries(
            Map<K, V> map, Iterable<Map.Entry<K, V>> entries, IntFunction<Map<K, V>> forLookups) {
        return new Entries<>(map, entries, forLookups);
    }

    /** O(1). Returns a map's values, given a way to walk them. */
    public static <V> Collection<V> values(Map<?, V> map, Iterable<V> values) {
        return new Walk<>(map, values);
    }

    /** Prints entries as the JDK's maps do. */
    public static String toString(Iterable<? extends Map.Entry<?, ?>> entries) {
        return Text.join(entries.iterator(), entry -> entry.getKey() + "=" + entry.getValue(), '{', '}');
    }

    private static class Walk<E> extends ReadOnlyView<E> {
        final Map<?, ?> map;
        private final Iterable<E> elements;

        Walk(Map<?, ?> map, Iterable<E> elements) {
            this.map = map;
            this.elements = elements;
        }

        @Override
        public final int size() {
            return map.size();
        }

        @Override
        public final Iterator<E> iterator() {
            return elements.iterator();
        }

        @Override
        public final Spliterator<E> spliterator() {
            // The view is in order if the keys are, and entries are distinct if their keys are.
            int inherited = this instanceof Set ? Spliterator.ORDERED | Spliterator.DISTINCT : Spliterator.ORDERED;
            return Spliterators.spliterator(
                    this,
                    Spliterator.IMMUTABLE
                            | Spliterator.NONNULL
                            | (map.keySet().spliterator().characteristics() & inherited));
        }

        @Override
        public boolean containsAll(Collection<?> other) {
            return Sequences.containsAll(this, other);
        }
    }

    private static final class Entries<K, V> extends Walk<Map.Entry<K, V>> implements Set<Map.Entry<K, V>> {
        private final IntFunction<Map<K, V>> forLookups;

        Entries(Map<K, V> map, Iterable<Map.Entry<K, V>> entries, IntFunction<Map<K, V>> forLookups) {
            super(map, entries);
            this.forLookups = forLookups;
        }

        @Override
        public boolean contains(@Nullable Object element) {
            return has(map, element);
        }

        @Override
        public boolean containsAll(Collection<?> other) {
            Map<K, V> quick = forLookups.apply(other.size());
            return Compact.standInFor(other).stream().allMatch(element -> has(quick, element));
        }

        private static boolean has(Map<?, ?> map, @Nullable Object element) {
            return element instanceof Map.Entry<?, ?> entry
                    && entry.getValue() != null
                    && entry.getValue().equals(map.get(entry.getKey()));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Set<?> set && size() == set.size() && containsAll(set);
        }

        @Override
        public int hashCode() {
            int sum = 0;
            for (Map.Entry<K, V> entry : this) {
                sum += entry.hashCode();
            }
            return sum;
        }
    }
}
