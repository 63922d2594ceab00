package io.cinnabar.maps;

import java.util.ArrayList;
import java.util.Collections;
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

    /** O(k). Returns the changes that undo the given ones: the inverse of each, from the last to the first. */
    static <K, V> List<Change<K, V>> inverseOf(Iterable<? extends Change<K, V>> changes) {
        List<Change<K, V>> inverses = new ArrayList<>();
        changes.forEach(change -> inverses.add(change.inverse()));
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
