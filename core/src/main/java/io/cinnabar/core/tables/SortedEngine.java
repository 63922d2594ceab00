package io.cinnabar.core.tables;

import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import org.jspecify.annotations.Nullable;

/** An engine whose entries ascend by key. */
public interface SortedEngine extends MapEngine {
    /** Returns the order of the keys. */
    Order order();

    @Override
    default @Nullable Object rule() {
        return order().comparator();
    }

    /** Walks the entries from the greatest key down. */
    <K> KeyIterator<K> descendingKeys(Object root);

    /** Returns the wanted neighbour of a key, or null. */
    @Nullable
    Object neighbour(Object root, Object key, Neighbour wanted);

    /** Keeps the neighbour of a key, with all the entries beyond it. */
    Table side(Object root, Object key, Neighbour side);

    /** Returns the number of keys that are smaller than one. */
    int rank(Object root, Object key);

    /** Returns the key at an index that is in bounds. */
    Object keyAt(Object root, int index);
}
