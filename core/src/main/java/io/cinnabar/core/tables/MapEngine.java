package io.cinnabar.core.tables;

import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A way to store keys with values. Roots are of the engine's own type. An operation that changes nothing returns the
 * root that it was given. Equal engines can merge each other's roots.
 */
public interface MapEngine {
    /** Returns the root without entries. */
    Object empty();

    /** Returns the comparator or equivalence that tells keys apart, or null for natural order or equals. */
    @Nullable
    Object rule();

    /** Returns the value of a key, or null, without allocating. */
    @Nullable
    Object find(Object root, Object key);

    /** Returns an equal root on which a number of lookups is cheap. */
    default Object forLookups(Object root, int count) {
        return root;
    }

    /** Adds a key, or updates its value. */
    Object put(Object root, Object key, Update update);

    /** Removes a key. */
    Object remove(Object root, Object key);

    /** Walks the entries. */
    <K> KeyIterator<K> keys(Object root);

    /** Loads keys and values that alternate. Of equal keys it keeps the first, with the last one's value. */
    Table load(Object[] pairs);

    /** Keeps the entries that pass. */
    Table filter(Object root, BiPredicate<Object, Object> keep);

    /** Calls a function with each key and value, in iteration order, for the new value. */
    Object mapValues(Object root, BinaryOperator<Object> function);

    /** Merges two tables of this engine. */
    Table merge(Table left, Table right, Merge merge);

    /** Returns whether {@link #merge} would give any entry. */
    boolean yieldsAny(Table left, Table right, Merge merge);
}
