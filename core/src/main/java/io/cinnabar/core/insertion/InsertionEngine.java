package io.cinnabar.core.insertion;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.iteration.IndexSpliterator;
import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.MapEngine;
import io.cinnabar.core.tables.Table;
import io.cinnabar.core.tables.TrieEngine;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps keys in the order in which they came. A key keeps its place while it stays, and a new one goes last.
 *
 * @param trie tells the keys apart, and indexes them
 * @param stride the slots that an entry takes in an array: 1 in a set, whose updates and merges change no value, and 2
 *     in a map
 */
public record InsertionEngine(TrieEngine trie, int stride) implements MapEngine {
    /** The engine of the sets that go by {@code hashCode} and {@code equals}. */
    public static final InsertionEngine KEYS = new InsertionEngine(TrieEngine.PLAIN, 1);

    /** The engine of the maps that do. */
    public static final InsertionEngine PAIRS = new InsertionEngine(TrieEngine.PLAIN, 2);

    /** Returns the engine for entries like this one's that goes by a user's equivalence. */
    public InsertionEngine by(Equivalence<?> equivalence) {
        return new InsertionEngine(TrieEngine.of(equivalence), stride);
    }

    @Override
    public Object empty() {
        return Flat.EMPTY;
    }

    @Override
    public @Nullable Object rule() {
        return trie.rule();
    }

    @Override
    public @Nullable Object find(Object root, Object key) {
        // The JIT folds the fields of a constant, and with them the tests for an equivalence.
        return this == PAIRS ? ((Form) root).find(PAIRS, key) : ((Form) root).find(this, key);
    }

    /** Like {@link #find}, without fetching the entry. */
    public boolean contains(Object root, Object key) {
        return this == KEYS ? ((Form) root).contains(KEYS, key) : ((Form) root).contains(this, key);
    }

    @Override
    public Object put(Object root, Object key, @Nullable Update update) {
        return ((Form) root).put(this, key, update, false);
    }

    /** Like {@link #put}, but a key that is present moves to the end. */
    public Object putLast(Object root, Object key, Update update) {
        return ((Form) root).put(this, key, update, true);
    }

    @Override
    public Object remove(Object root, Object key) {
        return ((Form) root).remove(this, key);
    }

    /** O(log n). Returns the first entry of a root that has any. */
    public <K, V> Map.Entry<K, V> first(Object root) {
        return Elements.cast(((Form) root).end(this, false));
    }

    /** O(log n). Returns the last entry of a root that has any. */
    public <K, V> Map.Entry<K, V> last(Object root) {
        return Elements.cast(((Form) root).end(this, true));
    }

    @Override
    public <K> KeyIterator<K> keys(Object root) {
        return new InsertionIterator<>((Form) root, stride);
    }

    /** Returns the keys of a root of a known size. A part starts by counting the leaves before it. */
    public <K> Spliterator<K> spliterator(Object root, int size) {
        IntFunction<Iterator<K>> from = index -> {
            InsertionIterator<K> keys = new InsertionIterator<>((Form) root, stride);
            keys.skip(index);
            return keys;
        };
        // Streams take DISTINCT to mean distinct by equals, which identity, for one, does not give.
        return new IndexSpliterator<>(from, 0, size, rule() == null ? Spliterator.DISTINCT : 0, null);
    }

    @Override
    public Table load(Object[] pairs) {
        return loadEntries(entriesOf(pairs));
    }

    /** Like {@link #load}, for entries of this engine's stride. */
    public Table loadEntries(Object[] entries) {
        if (entries.length > stride * Flat.CAPACITY) {
            return table(Indexed.load(this, entries, 0));
        }
        Flat flat = Flat.load(this, entries);
        return new Table(this, flat, flat.size);
    }

    @Override
    public Table filter(Object root, BiPredicate<Object, Object> keep) {
        return rewrite(root, (key, value) -> keep.test(key, value) ? value : null);
    }

    @Override
    public Object mapValues(Object root, BinaryOperator<Object> function) {
        return rewrite(root, (key, value) -> function.apply(key, value)).root();
    }

    /** The result has the left side's keys in their order, and then the right side's own in theirs. */
    @Override
    public Table merge(Table left, Table right, Merge merge) {
        return new InsertionMerge(this, left, right, merge).result();
    }

    @Override
    public boolean yieldsAny(Table left, Table right, Merge merge) {
        return new InsertionMerge(this, left, right, merge).yieldsAny();
    }

    Table rewrite(Object root, BiFunction<Object, Object, @Nullable Object> function) {
        return table(((Form) root).rewrite(this, function));
    }

    /** Returns keys and values in turn as entries of this engine's stride. */
    Object[] entriesOf(Object[] pairs) {
        if (stride == 2) {
            return pairs;
        }
        Object[] keys = new Object[pairs.length / 2];
        Arrays.setAll(keys, i -> pairs[2 * i]);
        return keys;
    }

    /** Returns what the tree of stamps holds for an entry. */
    Object item(Object key, Object value, long stamp) {
        return stride == 1 ? key : Stamped.of(key, value, stamp);
    }

    Object keyOf(Object item) {
        return stride == 1 ? item : ((Stamped) item).key;
    }

    Object valueOf(Object item) {
        return stride == 1 ? item : ((Stamped) item).value;
    }

    /** Returns what the trie holds for an item: the item if it knows its stamp, or the stamp in the smallest box. */
    Object handle(Object item, long stamp) {
        if (stride == 2) {
            return item;
        }
        return stamp <= Integer.MAX_VALUE ? (Object) (int) stamp : (Object) stamp;
    }

    long stampOf(Object handle) {
        if (stride == 2) {
            return ((Stamped) handle).stamp();
        }
        return handle instanceof Integer small ? small.longValue() : ((Long) handle).longValue();
    }

    private Table table(Sized<Form> form) {
        return new Table(this, form.root(), form.size());
    }
}
