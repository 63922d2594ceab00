package io.cinnabar.core.views;

import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The entries and the values of a read-only map. */
public final class ViewOfMap {
    private ViewOfMap() {}

    /** O(1). Returns a map's entry set, given a way to walk its entries. */
    public static <K, V> Set<Map.Entry<K, V>> entries(Map<K, V> map, Iterable<Map.Entry<K, V>> entries) {
        return new Entries<>(map, entries);
    }

    /** O(1). Returns a map's values, given a way to walk them. */
    public static <V> Collection<V> values(Map<?, V> map, Iterable<V> values) {
        return new Walk<>(map, values);
    }

    /** Prints entries as the JDK's maps do. */
    public static String toString(Iterable<? extends Map.Entry<?, ?>> entries) {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        entries.forEach(entry -> text.add(entry.getKey() + "=" + entry.getValue()));
        return text.toString();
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
            return Spliterators.spliterator(
                    this,
                    Spliterator.IMMUTABLE
                            | Spliterator.NONNULL
                            | (map.keySet() instanceof SortedSet ? Spliterator.ORDERED : 0));
        }
    }

    private static final class Entries<K, V> extends Walk<Map.Entry<K, V>> implements Set<Map.Entry<K, V>> {
        Entries(Map<K, V> map, Iterable<Map.Entry<K, V>> entries) {
            super(map, entries);
        }

        @Override
        public boolean contains(@Nullable Object element) {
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
