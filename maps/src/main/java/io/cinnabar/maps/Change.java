package io.cinnabar.maps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * One difference between two maps, as {@link PersistentMap#diff} reports it.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public sealed interface Change<K, V> {
    /** Returns the key at which the maps differ. */
    K key();

    /** O(1). Returns the change that undoes this one. */
    default Change<K, V> inverse() {
        if (this instanceof Updated<K, V> updated) {
            return new Updated<>(key(), updated.after(), updated.before());
        }
        return this instanceof Added<K, V> added
                ? new Removed<>(key(), added.value())
                : new Added<>(key(), ((Removed<K, V>) this).value());
    }

    /**
     * O(k). Returns the changes that undo the given ones, which may be several diffs in a row. The keys that one diff
     * removed from an {@link InsertionOrderMap} come back at its end, in the order that they had.
     */
    static <K, V> List<Change<K, V>> inverseOf(Iterable<? extends Change<K, V>> changes) {
        List<Change<K, V>> inverses = new ArrayList<>();
        // Nothing touches a removed key before the next addition, so the removals up to it can be undone in any order.
        Deque<Change<K, V>> restored = new ArrayDeque<>();
        for (Change<K, V> change : changes) {
            if (change instanceof Added) {
                inverses.addAll(restored);
                restored.clear();
            }
            if (change instanceof Removed) {
                restored.push(change.inverse());
            } else {
                inverses.add(change.inverse());
            }
        }
        inverses.addAll(restored);
        Collections.reverse(inverses);
        return Collections.unmodifiableList(inverses);
    }

    /** An entry that only the later map has. */
    record Added<K, V>(K key, V value) implements Change<K, V> {}

    /** An entry that only the earlier map has. */
    record Removed<K, V>(K key, V value) implements Change<K, V> {}

    /** A key whose two values are not equal. */
    record Updated<K, V>(K key, V before, V after) implements Change<K, V> {}
}
