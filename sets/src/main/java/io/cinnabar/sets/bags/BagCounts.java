package io.cinnabar.sets.bags;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.core.tables.Table;
import io.cinnabar.core.views.ViewOfMap;
import io.cinnabar.sets.views.KeySet;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A bag's table, as a map from elements to counts. */
public final class BagCounts<E> extends AbstractMap<E, Integer> {
    private final Table table;

    public BagCounts(Table table) {
        this.table = table;
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public boolean containsKey(@Nullable Object element) {
        return get(element) != null;
    }

    @Override
    public @Nullable Integer get(@Nullable Object element) {
        return (Integer) table.find(element);
    }

    @Override
    public Set<E> keySet() {
        return KeySet.of(table);
    }

    @Override
    public Collection<Integer> values() {
        return ViewOfMap.values(this, () -> table.<E, Integer, Integer>iterator((element, count) -> count));
    }

    @Override
    public Set<Map.Entry<E, Integer>> entrySet() {
        return ViewOfMap.entries(this, () -> table.<E, Integer, Map.Entry<E, Integer>>iterator(Map::entry));
    }

    /** Gives each element as often as its count says. */
    public Iterator<E> copies() {
        KeyIterator<E> elements = table.keys();
        return new ReadOnlyIterator<>() {
            private @Nullable E current;
            private int left;

            @Override
            public boolean hasNext() {
                return left > 0 || elements.hasNext();
            }

            @Override
            public E next() {
                if (left == 0) {
                    current = elements.next();
                    left = (int) elements.value();
                }
                left--;
                return requireNonNull(current);
            }
        };
    }
}
