package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.tables.SortedEngine;
import io.cinnabar.core.tables.Table;
import io.cinnabar.core.views.ViewOfMap;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sorted map, seen from its other end. What concerns its keys alone is left to their descending set. */
final class DescendingMap<K, V> implements NavigableMap<K, V>, ReadOnlyMap<K, V>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient AbstractPersistentSortedMap<K, V, ?> forward;

    DescendingMap(AbstractPersistentSortedMap<K, V, ?> forward) {
        this.forward = forward;
    }

    @Override
    public Comparator<? super K> comparator() {
        return requireNonNull(keySet().comparator());
    }

    @Override
    public int size() {
        return forward.size();
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        return forward.get(key);
    }

    @Override
    public boolean containsValue(@Nullable Object value) {
        return forward.containsValue(value);
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return ViewOfMap.entries(this, forward::descendingEntries);
    }

    @Override
    public Collection<V> values() {
        return ViewOfMap.values(
                this,
                () -> Table.<K, V, V>iterator(
                        ((SortedEngine) forward.engine).descendingKeys(forward.root), (key, value) -> value));
    }

    @Override
    public NavigableSet<K> keySet() {
        return forward.descendingKeySet();
    }

    @Override
    public NavigableSet<K> navigableKeySet() {
        return keySet();
    }

    @Override
    public NavigableSet<K> descendingKeySet() {
        return forward.keySet();
    }

    @Override
    public NavigableMap<K, V> descendingMap() {
        return forward;
    }

    @Override
    public K firstKey() {
        return forward.lastKey();
    }

    @Override
    public K lastKey() {
        return forward.firstKey();
    }

    @Override
    public Map.@Nullable Entry<K, V> firstEntry() {
        return forward.lastEntry();
    }

    @Override
    public Map.@Nullable Entry<K, V> lastEntry() {
        return forward.firstEntry();
    }

    @Override
    public @Nullable K lowerKey(K key) {
        return keySet().lower(key);
    }

    @Override
    public @Nullable K floorKey(K key) {
        return keySet().floor(key);
    }

    @Override
    public @Nullable K ceilingKey(K key) {
        return keySet().ceiling(key);
    }

    @Override
    public @Nullable K higherKey(K key) {
        return keySet().higher(key);
    }

    @Override
    public Map.@Nullable Entry<K, V> lowerEntry(K key) {
        return forward.higherEntry(key);
    }

    @Override
    public Map.@Nullable Entry<K, V> floorEntry(K key) {
        return forward.ceilingEntry(key);
    }

    @Override
    public Map.@Nullable Entry<K, V> ceilingEntry(K key) {
        return forward.floorEntry(key);
    }

    @Override
    public Map.@Nullable Entry<K, V> higherEntry(K key) {
        return forward.lowerEntry(key);
    }

    @Override
    public NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        Order.of(comparator()).checkRange(from, to);
        return forward.subMap(to, toInclusive, from, fromInclusive).descendingMap();
    }

    @Override
    public NavigableMap<K, V> subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    @Override
    public NavigableMap<K, V> headMap(K to, boolean inclusive) {
        return forward.tailMap(to, inclusive).descendingMap();
    }

    @Override
    public NavigableMap<K, V> headMap(K to) {
        return headMap(to, false);
    }

    @Override
    public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
        return forward.headMap(from, inclusive).descendingMap();
    }

    @Override
    public NavigableMap<K, V> tailMap(K from) {
        return tailMap(from, true);
    }

    @Override
    public Map.Entry<K, V> pollFirstEntry() {
        throw Errors.readOnly("pollFirstEntry", "withoutLast on the map behind this view");
    }

    @Override
    public Map.Entry<K, V> pollLastEntry() {
        throw Errors.readOnly("pollLastEntry", "withoutFirst on the map behind this view");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return forward.equals(other);
    }

    @Override
    public int hashCode() {
        return forward.hashCode();
    }

    @Override
    public String toString() {
        return ViewOfMap.toString(entrySet());
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm<>(forward);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    private record SerialForm<K, V>(PersistentSortedMap<K, V> forward) implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(() -> forward.descendingMap());
        }
    }
}
