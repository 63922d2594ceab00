package io.cinnabar.maps.buckets;

import io.cinnabar.arrays.VersionArray;
import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.MapEngine;
import io.cinnabar.core.tables.PairBuffer;
import io.cinnabar.core.tables.Table;
import io.cinnabar.core.tables.TrieEngine;
import io.cinnabar.maps.VersionHashTable;
import io.cinnabar.sets.views.KeySet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The engine of a {@link VersionHashTable}: a {@link VersionArray} of {@link Chains}, which never change. */
public record BucketEngine(Chains chains) implements MapEngine {
    private static final Buckets EMPTY = new Buckets(VersionArray.empty(), 0);
    private static final int FEW_LOOKUPS = 32;
    private static final int MAX_BUCKETS = 1 << 30;

    /**
     * There are no more entries than buckets, and at least an eighth as many. The number of buckets is 0 or a power of
     * two.
     */
    public record Buckets(VersionArray<Object> array, int size) {}

    public BucketEngine(TrieEngine trie) {
        this(new Chains(trie));
    }

    public static Object copy(Object root) {
        return new Buckets(array(root).copy(), ((Buckets) root).size());
    }

    @Override
    public Object empty() {
        return EMPTY;
    }

    @Override
    public @Nullable Object rule() {
        return chains.trie().rule();
    }

    @Override
    public @Nullable Object find(Object root, Object key) {
        VersionArray<Object> array = array(root);
        return array.isEmpty() ? null : chains.find(array.get(indexOf(key, array.size())), key);
    }

    /** Each lookup in an old version walks the log, and a copy walks it once. */
    @Override
    public Object forLookups(Object root, int count) {
        return count <= FEW_LOOKUPS || array(root).isNewest() ? root : copy(root);
    }

    @Override
    public Object put(Object root, Object key, Update update) {
        return change((Buckets) root, key, bucket -> chains.put(bucket, key, update), () -> (int) update.sizeAfter(0));
    }

    @Override
    public Object remove(Object root, Object key) {
        return change((Buckets) root, key, bucket -> chains.remove(bucket, key), () -> -1);
    }

    @Override
    public <K> KeyIterator<K> keys(Object root) {
        return chains.keys(array(root).iterator());
    }

    @Override
    public Table load(Object[] pairs) {
        if (pairs.length == 0) {
            return Table.empty(this);
        }
        Object[] buckets = new Object[(int) Math.min(MAX_BUCKETS, Long.highestOneBit(pairs.length - 1L))];
        Arrays.fill(buckets, Chains.EMPTY);
        int size = 0;
        for (int at = 0; at < pairs.length; at += 2) {
            Object value = pairs[at + 1];
            Update update = new Update(value);
            int index = indexOf(pairs[at], buckets.length);
            buckets[index] = chains.put(buckets[index], pairs[at], update);
            size += update.found() ? 0 : 1;
        }
        return new Table(this, fitted(VersionArray.of(buckets), size), size);
    }

    @Override
    public Table filter(Object root, BiPredicate<Object, Object> keep) {
        PairBuffer kept = pairsOf(array(root), keep);
        return kept.size() == ((Buckets) root).size() ? new Table(this, root, kept.size()) : kept.load(this);
    }

    @Override
    public Object mapValues(Object root, BinaryOperator<Object> function) {
        VersionArray<Object> mapped = array(root).map(bucket -> chains.mapValues(bucket, function));
        // Buckets are equal only if they are the same.
        return mapped.equals(array(root)) ? root : new Buckets(mapped, ((Buckets) root).size());
    }

    /** Only a union takes the left side's place as the newest version. Any other merge is a query, and leaves it be. */
    @Override
    public Table merge(Table left, Table right, Merge merge) {
        return merge(left, right, merge, merge.keepsLeft() && merge.keepsBoth() && merge.keepsRight());
    }

    /** Removes the keys of another table of this engine, as an update. */
    public Table removeAll(Table left, Table right) {
        return left.size() == 0 || right.size() == 0 ? left : merge(left, right, Merge.DIFFERENCE, true);
    }

    /** Merges the parts that matter as hash tries, and then stores what changed. */
    private Table merge(Table left, Table right, Merge merge, boolean updates) {
        Parts parts = parts(left, right, merge);
        Table merged = parts.left().merge(parts.right(), merge);
        boolean hasRest = parts.left().size() < left.size();
        if (merged.root() == parts.left().root() && (parts.keepsRest() || !hasRest)) {
            return left;
        }
        if (!parts.keepsRest() || !hasRest) {
            PairBuffer pairs = new PairBuffer(merged.size());
            merged.forEach(pairs::add);
            return pairs.load(this);
        }
        Table result = updates ? left : new Table(this, copy(left.root()), left.size());
        for (KeyIterator<Object> keys = merged.keys(); keys.hasNext(); ) {
            Object key = keys.next();
            Object value = keys.value();
            result = parts.left().find(key) == value ? result : result.put(key, new Update(value));
        }
        for (Iterator<Object> keys = parts.left().keys(); keys.hasNext(); ) {
            Object key = keys.next();
            result = merged.find(key) != null ? result : result.remove(key);
        }
        return result;
    }

    @Override
    public boolean yieldsAny(Table left, Table right, Merge merge) {
        Parts parts = parts(left, right, merge);
        return (parts.keepsRest() && parts.left().size() < left.size())
                || parts.left().yieldsAny(parts.right(), merge);
    }

    /**
     * Some entries of each side. The rest of the left are kept or dropped whole, and the rest of the right add nothing.
     */
    private record Parts(Table left, Table right, boolean keepsRest) {}

    private Parts parts(Table left, Table right, Merge merge) {
        VersionArray<Object> own = array(left.root());
        VersionArray<Object> other = array(right.root());
        if (merge.skipsShared() && own.size() == other.size()) {
            List<VersionArray.Replacement<Object>> differing = own.diff(other);
            return new Parts(
                    trieOf(differing.stream()
                            .map(VersionArray.Replacement::before)
                            .toList()),
                    trieOf(differing.stream()
                            .map(VersionArray.Replacement::after)
                            .toList()),
                    merge.keepsBoth());
        }
        return new Parts(
                trieOf(left.size() > right.size() ? bucketsFor(right, own) : own),
                trieOf(right.size() > left.size() && !merge.keepsRight() ? bucketsFor(left, other) : other),
                merge.keepsLeft());
    }

    /** Returns the buckets of an array that could hold a table's keys. */
    private List<Object> bucketsFor(Table keys, VersionArray<Object> array) {
        return array.getAll(KeySet.of(keys).stream()
                .mapToInt(key -> indexOf(key, array.size()))
                .distinct()
                .toArray());
    }

    private Table trieOf(List<Object> buckets) {
        return pairsOf(buckets, (key, value) -> true).load(chains.trie());
    }

    private PairBuffer pairsOf(List<Object> buckets, BiPredicate<Object, Object> keep) {
        PairBuffer pairs = new PairBuffer(0);
        for (KeyIterator<Object> keys = chains.keys(buckets.iterator()); keys.hasNext(); ) {
            Object key = keys.next();
            if (keep.test(key, keys.value())) {
                pairs.add(key, keys.value());
            }
        }
        return pairs;
    }

    private Object change(Buckets root, Object key, UnaryOperator<Object> change, IntSupplier growth) {
        VersionArray<Object> array = root.array().isEmpty() ? VersionArray.of(Chains.EMPTY) : root.array();
        int index = indexOf(key, array.size());
        Object old = array.get(index);
        Object bucket = change.apply(old);
        return bucket == old ? root : fitted(array.withReplaced(index, bucket), root.size() + growth.getAsInt());
    }

    /** Rehashes if there are too many entries for the buckets, or too few. */
    private Object fitted(VersionArray<Object> array, int size) {
        boolean fits = (size <= array.size() || array.size() == MAX_BUCKETS) && size >= array.size() / 8;
        return fits
                ? new Buckets(array, size)
                : pairsOf(array, (key, value) -> true).load(this).root();
    }

    private int indexOf(Object key, int buckets) {
        int hash = chains.trie().hash(key);
        return (hash ^ (hash >>> 16)) & (buckets - 1);
    }

    private static VersionArray<Object> array(Object root) {
        return ((Buckets) root).array();
    }
}
