package io.cinnabar.core.tables;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.keys.Scratch;
import io.cinnabar.core.keys.ValueClasses;
import io.cinnabar.core.nodes.Update;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The map in which an operation gathers the keys of a hashed container, in the order of insertion. It tells them apart
 * as the container does. A {@code LinkedHashMap} would not: it trusts {@code compareTo} in a bin of 8, and then holds
 * equal keys twice. A key cannot be removed, and nothing may be null.
 */
public final class ScratchMap<K, V> extends AbstractMap<K, V> {
    private final List<Entry<K, V>> entries = new ArrayList<>();

    /** The entries whose keys a {@code HashMap} does not compare, or compares rightly. */
    private final Map<Object, Entry<K, V>> plain = new HashMap<>();

    /** The other entries. */
    private Table comparable = Table.empty(TrieEngine.PLAIN);

    /** Makes an empty map. */
    public ScratchMap() {}

    @Override
    public @Nullable V get(@Nullable Object key) {
        Entry<K, V> entry = key == null ? null : find(key);
        return entry == null ? null : entry.getValue();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public @Nullable V put(K key, V value) {
        Entry<K, V> old = find(key);
        if (old != null) {
            return old.setValue(value);
        }
        Entry<K, V> entry = new SimpleEntry<>(key, value);
        Object standIn = Scratch.keyOf(key);
        if (standIn instanceof Comparable && !ValueClasses.includes(standIn)) {
            comparable = comparable.put(key, new Update(entry));
        } else {
            plain.put(standIn, entry);
        }
        entries.add(entry);
        return null;
    }

    @Override
    public void clear() {
        entries.clear();
        plain.clear();
        comparable = Table.empty(TrieEngine.PLAIN);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return entries.size();
            }

            @Override
            public Iterator<Entry<K, V>> iterator() {
                return Collections.unmodifiableList(entries).iterator();
            }
        };
    }

    /** Asks both parts, since a key may equal one of another class. */
    private @Nullable Entry<K, V> find(Object key) {
        Object entry = comparable.size() == 0 ? null : comparable.find(key);
        return entry == null ? plain.get(Scratch.keyOf(key)) : Elements.<Entry<K, V>>cast(entry);
    }
}
