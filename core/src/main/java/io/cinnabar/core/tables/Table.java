package io.cinnabar.core.tables;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Keys with values, in one engine. An operation that changes nothing returns a table with the same root. */
public record Table(MapEngine engine, Object root, int size) {
    /** Keeps the keys that one side lacks, or whose values differ: those with the right side's value. */
    public static final Merge CHANGES =
            new Merge(true, false, true, (left, right) -> left.equals(right) ? null : right, true);

    /** Returns an engine's table without entries. */
    public static Table empty(MapEngine engine) {
        return new Table(engine, engine.empty(), 0);
    }

    /** Returns the value of a key, or null if it is absent, null or of a foreign type. */
    public @Nullable Object find(@Nullable Object key) {
        try {
            return key == null ? null : engine.find(root, key);
        } catch (ClassCastException foreignType) {
            return null;
        }
    }

    /** Returns an equal table on which a number of lookups is cheap. */
    public Table forLookups(int count) {
        return withRoot(engine.forLookups(root, count), size);
    }

    /** Adds a key, or updates its value. */
    public Table put(Object key, Update update) {
        return withRoot(engine.put(root, key, update), update.sizeAfter(size));
    }

    /** Removes a key. */
    public Table remove(Object key) {
        return withRoot(engine.remove(root, key), size - 1);
    }

    /** Walks the entries. */
    public <K> KeyIterator<K> keys() {
        return engine.keys(root);
    }

    /** Walks the entries, and makes something of each. */
    public <K, V, R> Iterator<R> iterator(BiFunction<K, V, R> make) {
        return iterator(keys(), make);
    }

    /** Makes something of each entry of a walk. */
    public static <K, V, R> Iterator<R> iterator(KeyIterator<K> keys, BiFunction<K, V, R> make) {
        return new ReadOnlyIterator<>() {
            @Override
            public boolean hasNext() {
                return keys.hasNext();
            }

            @Override
            public R next() {
                return make.apply(keys.next(), Elements.cast(keys.value()));
            }
        };
    }

    /** Hands over each key with its value. */
    public void forEach(BiConsumer<Object, Object> action) {
        for (KeyIterator<Object> keys = keys(); keys.hasNext(); ) {
            action.accept(keys.next(), keys.value());
        }
    }

    /** Keeps the entries that pass. */
    public Table filter(BiPredicate<Object, Object> keep) {
        return engine.filter(root, keep);
    }

    /** Calls a function with each key and value, in iteration order, for the new value. */
    public Table mapValues(BinaryOperator<Object> function) {
        return withRoot(engine.mapValues(root, function), size);
    }

    /** Merges with a table of an equal engine. */
    public Table merge(Table other, Merge merge) {
        if (size == 0 || other.size == 0) {
            return size > 0
                    ? (merge.keepsLeft() ? this : empty(engine))
                    : other.size > 0 && merge.keepsRight() ? other : this;
        }
        return engine.merge(this, other, merge);
    }

    /** Returns whether {@link #merge} would give any entry. */
    public boolean yieldsAny(Table other, Merge merge) {
        return merge.mustYield(size, other.size) || engine.yieldsAny(this, other, merge);
    }

    /** Returns whether a table of an equal engine has the same keys with equal values. */
    public boolean hasEntriesOf(Table other) {
        try {
            return !yieldsAny(other, CHANGES);
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    private Table withRoot(Object newRoot, long newSize) {
        return newRoot == root ? this : new Table(engine, newRoot, Errors.checkSize(newSize));
    }
}
