package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.Folded;
import io.cinnabar.core.Partition;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.keys.KeyRule;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.MapEngine;
import io.cinnabar.core.tables.PairBuffer;
import io.cinnabar.core.tables.SortedEngine;
import io.cinnabar.core.tables.Table;
import io.cinnabar.core.views.ViewOfMap;
import io.cinnabar.maps.buckets.BucketEngine;
import io.cinnabar.maps.changes.MapChanges;
import io.cinnabar.maps.views.EntryIterator;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.views.KeySet;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The operations of every map, built on an engine. It is public only so that the compiler can infer it: declare
 * variables as {@link PersistentMap} or as one representation.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 * @param <M> the representation, which every update returns
 */
public abstract class AbstractPersistentMap<K, V, M extends AbstractPersistentMap<K, V, M>>
        implements PersistentMap<K, V>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @SuppressWarnings("UnnecessaryLambda") // It is told from other combiners by identity.
    private static final BinaryOperator<Object> LAST_WINS = (left, right) -> right;

    private static final Merge COMMON_PAIRS =
            new Merge(false, true, false, (left, right) -> left.equals(right) ? left : null, true);

    // A Table, spread out to spare each lookup a load and each update an object.
    final transient MapEngine engine;
    final transient Object root;
    private final transient int size;

    AbstractPersistentMap(MapEngine engine, Object root, int size) {
        this.engine = engine;
        this.root = root;
        this.size = size;
    }

    /** Returns a map of this representation and engine. */
    abstract M make(Object newRoot, int newSize);

    abstract MapRepresentation representation();

    /** Does {@link #with}, whose arguments are checked. The defaults have quicker ways than through their engine. */
    M store(K key, V value) {
        return update(key, new Update(value));
    }

    /** Returns the map to fill with keys that are not this one's, to which its order or equivalence does not apply. */
    <R, W> PersistentMap<R, W> emptyForOtherKeys() {
        return PersistentMap.empty();
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final @Nullable V get(@Nullable Object key) {
        try {
            Object value = key == null ? null : engine.find(root, key);
            return value == null ? null : Elements.cast(value);
        } catch (ClassCastException foreignType) {
            return null;
        }
    }

    @Override
    public final boolean containsValue(@Nullable Object value) {
        return values().contains(value);
    }

    @Override
    public PersistentSet<K> keySet() {
        return keys();
    }

    @Override
    public final Collection<V> values() {
        return ViewOfMap.values(this, () -> table().<K, V, V>iterator((key, value) -> value));
    }

    @Override
    public final Set<Map.Entry<K, V>> entrySet() {
        return ViewOfMap.entries(this, this::entries, this::forLookups);
    }

    @Override
    public final void forEach(BiConsumer<? super K, ? super V> action) {
        table().forEach(Elements.cast(requireNonNull(action, "action")));
    }

    @Override
    public final M with(K key, V value) {
        Errors.checkValue(value, key);
        return store(Errors.checkKey(key), value);
    }

    @Override
    public final M withNew(K key, V value) {
        return update(key, new Update(Errors.checkValue(value, key), old -> {
            throw Errors.duplicateKey(key, old, value);
        }));
    }

    @Override
    public final M withIfAbsent(K key, V value) {
        return update(key, new Update(Errors.checkValue(value, key), old -> old));
    }

    @Override
    public final M withUpdated(K key, V value) {
        Errors.checkValue(value, key);
        return adjust(key, old -> value);
    }

    @Override
    public final M adjust(K key, Function<? super V, ? extends V> change) {
        requireNonNull(change, "change");
        Update update = new Update(null, old -> Errors.checkResult(change.apply(Elements.<V>cast(old)), key));
        M result = update(key, update);
        if (!update.found()) {
            throw Errors.absentKey(key);
        }
        return result;
    }

    @Override
    public final M withMerged(K key, V value, BiFunction<? super V, ? super V, ? extends V> combine) {
        requireNonNull(combine, "combine");
        return update(
                key,
                new Update(
                        Errors.checkValue(value, key),
                        old -> Errors.checkResult(combine.apply(Elements.<V>cast(old), value), key)));
    }

    @Override
    public final M alter(K key, Function<? super Optional<V>, ? extends Optional<? extends V>> change) {
        requireNonNull(change, "change");
        return update(
                key,
                Update.altering(
                        () -> Errors.checkResult(change.apply(Optional.<V>empty()), key)
                                .orElse(null),
                        old -> Errors.checkResult(change.apply(Optional.of(Elements.<V>cast(old))), key)
                                .orElse(null)));
    }

    @Override
    public final M withAll(Map<? extends K, ? extends V> other) {
        return overlay(adopt(other, LAST_WINS));
    }

    @Override
    public final M withAllNew(Map<? extends K, ? extends V> other) {
        Table right = adopt(other, null);
        if (engine instanceof BucketEngine) {
            // Its merge writes in place, and an update that fails should leave this version the newest.
            checkDisjoint(right);
        }
        Table result = table().merge(right, Merge.OVERLAY);
        if (result.size() < (long) size + right.size()) {
            checkDisjoint(right);
        }
        return withTable(result);
    }

    @Override
    public final M without(K key) {
        Object newRoot = key == null ? root : engine.remove(root, key);
        return newRoot == root ? self() : make(newRoot, size - 1);
    }

    @Override
    public final M withoutExisting(K key) {
        M result = without(key);
        if (result == this) {
            throw Errors.absentKey(key);
        }
        return result;
    }

    @Override
    public final M withoutAll(Collection<?> keys) {
        Table dropped = keys().operand(keys);
        return engine instanceof BucketEngine buckets
                ? withTable(buckets.removeAll(table(), dropped))
                : merge(dropped, Merge.DIFFERENCE);
    }

    @Override
    public final M withOnly(Collection<?> keys) {
        return merge(keys().operand(keys), Merge.INTERSECTION);
    }

    @Override
    public final M union(Map<? extends K, ? extends V> other, BiFunction<? super V, ? super V, ? extends V> combine) {
        BinaryOperator<Object> combiner = checked(combine);
        return merge(adopt(other, combiner), new Merge(true, true, true, combiner, false));
    }

    @Override
    public final M intersect(
            Map<? extends K, ? extends V> other, BiFunction<? super V, ? super V, ? extends V> combine) {
        BinaryOperator<Object> combiner = checked(combine);
        return merge(commonWith(other, combiner), new Merge(false, true, false, combiner, false));
    }

    @Override
    public final M commonPairs(Map<?, ?> other) {
        try {
            return merge(commonWith(other, LAST_WINS), COMMON_PAIRS);
        } catch (ClassCastException foreignType) {
            return merge(scan(other, LAST_WINS), COMMON_PAIRS);
        }
    }

    @Override
    public final M filter(BiPredicate<? super K, ? super V> keep) {
        return withTable(table().filter(Elements.cast(requireNonNull(keep, "keep"))));
    }

    @Override
    public final Partition<M> partition(BiPredicate<? super K, ? super V> test) {
        return partitionInto(filter(test));
    }

    @Override
    public final Partition<M> partitionBy(Collection<?> keys) {
        return partitionInto(withOnly(keys));
    }

    @Override
    public <R> PersistentMap<K, R> mapValues(Function<? super V, ? extends R> function) {
        requireNonNull(function, "function");
        return mapValuesWithKey((key, value) -> function.apply(value));
    }

    @Override
    public <R> PersistentMap<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function) {
        requireNonNull(function, "function");
        return Elements.cast(withTable(table().mapValues((key, value) ->
                Errors.checkResult(function.apply(Elements.<K>cast(key), Elements.<V>cast(value)), key))));
    }

    @Override
    public <R> PersistentMap<K, R> filterMapValuesWithKey(
            BiFunction<? super K, ? super V, ? extends Optional<? extends R>> function) {
        PersistentMap<K, Optional<? extends R>> results = mapValuesWithKey(function);
        Iterator<V> old = values().iterator();
        return Sequences.indexWhere(results.values(), result -> result.orElse(null) != old.next()) < 0
                ? Elements.cast(this)
                : results.filter((key, result) -> result.isPresent()).mapValues(Optional::orElseThrow);
    }

    @Override
    public <R> PersistentMap<R, V> mapKeysMerging(
            Function<? super K, ? extends R> function, BiFunction<? super V, ? super V, ? extends V> combine) {
        return mapKeysInto(this.<R, V>emptyForOtherKeys(), function, combine);
    }

    @Override
    public <R> PersistentMap<K, R> compose(Map<? super V, ? extends R> next) {
        Map<?, ? extends R> quick = requireNonNull(next, "next") instanceof AbstractPersistentMap<?, ?, ?> ours
                ? Elements.<Map<?, R>>cast(ours.forLookups(size))
                : next;
        return mapValues(value -> {
            R result = quick.get(value);
            if (result == null) {
                throw Errors.absentKey(value);
            }
            return result;
        });
    }

    @Override
    public <R, A extends @Nullable Object> Folded<? extends PersistentMap<K, R>, A> mapFold(
            A initial, BiFunction<? super A, ? super Map.Entry<K, V>, Folded<R, A>> step) {
        Folded<Object[], A> folded =
                Elements.<Map.Entry<K, V>, R, A>mapFold(entrySet().toArray(), initial, step);
        Iterator<R> results = Elements.iterator(folded.result());
        return new Folded<>(this.<R>mapValues(old -> results.next()), folded.accumulator());
    }

    @Override
    public final <A extends @Nullable Object> A fold(
            A initial, BiFunction<? super A, ? super Map.Entry<K, V>, ? extends A> step) {
        return Elements.fold(entries(), initial, step);
    }

    @Override
    public final PersistentMap<V, PersistentSet<K>> keysByValue() {
        PersistentSet<K> none = keySet().intersect(List.of());
        return fold(
                this.<V, PersistentSet<K>>emptyForOtherKeys(),
                (groups, entry) -> groups.with(
                        entry.getValue(),
                        groups.find(entry.getValue()).orElse(none).with(entry.getKey())));
    }

    @Override
    public final List<Change<K, V>> diff(PersistentMap<K, V> later) {
        return changes(table(), adopt(later, LAST_WINS));
    }

    @Override
    public final M withChanges(Iterable<? extends Change<? extends K, ? extends V>> changes) {
        return Elements.cast(MapChanges.patch(this, changes));
    }

    @Override
    public final M threeWayMerge(
            Map<? extends K, ? extends V> base,
            Map<? extends K, ? extends V> theirs,
            Function<? super Conflict<K, V>, ? extends Optional<? extends V>> resolve) {
        requireNonNull(resolve, "resolve");
        List<Change<K, V>> changes = changes(
                adopt(requireNonNull(base, "base"), LAST_WINS), adopt(requireNonNull(theirs, "theirs"), LAST_WINS));
        return Elements.cast(MapChanges.merge(this, forLookups(changes.size()), changes, resolve));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        if (!(other instanceof Map<?, ?> map) || size != map.size()) {
            return false;
        }
        Table twin = asTwin(map);
        return twin != null ? table().hasEntriesOf(twin) : entrySet().containsAll(map.entrySet());
    }

    @Override
    public final int hashCode() {
        return entrySet().hashCode();
    }

    @Override
    public final String toString() {
        return ViewOfMap.toString(entrySet());
    }

    final Table table() {
        return new Table(engine, root, size);
    }

    final M withTable(Table result) {
        return result.root() == root || (size == 0 && result.size() == 0) ? self() : make(result.root(), result.size());
    }

    final M overlay(Table other) {
        return merge(other, Merge.OVERLAY);
    }

    /**
     * Returns the pairs in this map's engine. The values of a repeated key are combined or, without a combiner, an
     * error.
     */
    final Table load(PairBuffer pairs, @Nullable BinaryOperator<Object> combiner) {
        Table loaded = pairs.load(engine);
        if (loaded.size() == pairs.size() || combiner == LAST_WINS) {
            return loaded;
        }
        Table table = Table.empty(engine);
        Object[] slots = pairs.toArray();
        for (int at = 0; at < slots.length; at += 2) {
            Object key = slots[at];
            Object value = slots[at + 1];
            table = table.put(key, new Update(value, old -> {
                if (combiner == null) {
                    throw Errors.duplicateKey(key, old, value);
                }
                return combiner.apply(old, value);
            }));
        }
        return table;
    }

    /** Returns an equal map on which a number of lookups is cheap. */
    private M forLookups(int count) {
        return withTable(table().forLookups(count));
    }

    private void checkDisjoint(Table other) {
        table().merge(other, Merge.INTERSECTION).forEach((key, old) -> {
            throw Errors.duplicateKey(key, old, requireNonNull(other.find(key)));
        });
    }

    final <R, N extends PersistentMap<R, V>> N mapKeysInto(
            N empty, Function<? super K, ? extends R> function, BiFunction<? super V, ? super V, ? extends V> combine) {
        requireNonNull(function, "function");
        BinaryOperator<Object> combiner = checked(combine);
        PairBuffer pairs = new PairBuffer(size);
        forEach((key, value) -> pairs.add(Errors.checkResult(function.apply(key), key), value));
        return MapCollectors.load(empty, pairs, combiner);
    }

    private KeySet<K, ?> keys() {
        return KeySet.of(table());
    }

    private Iterator<Map.Entry<K, V>> entries() {
        return new EntryIterator<>(engine.keys(root));
    }

    private M update(K key, Update update) {
        return after(update, engine.put(root, Errors.checkKey(key), update));
    }

    /** Returns the map of the root that an update gave. */
    final M after(Update update, Object newRoot) {
        return newRoot == root ? self() : make(newRoot, Errors.checkSize(update.sizeAfter(size)));
    }

    private M merge(Table other, Merge merge) {
        return withTable(table().merge(other, merge));
    }

    private Partition<M> partitionInto(M matching) {
        return new Partition<>(matching, merge(matching.table(), Merge.DIFFERENCE));
    }

    /** Returns another map's entries in this one's engine. Keys that it tells apart may be the same here. */
    private Table adopt(Map<?, ?> other, @Nullable BinaryOperator<Object> combiner) {
        Table twin = asTwin(other);
        if (twin != null) {
            return twin;
        }
        PairBuffer pairs = new PairBuffer(other.size());
        other.forEach(pairs::add);
        return load(pairs, combiner);
    }

    /**
     * Like {@link #adopt}, but it may leave out the keys that this map lacks. It reads the smaller map where it can.
     */
    private Table commonWith(Map<?, ?> other, BinaryOperator<Object> combiner) {
        Table twin = asTwin(other);
        if (twin != null) {
            return twin;
        }
        if (other.size() <= size || !tellsKeysApartAlike(other)) {
            return scan(other, combiner);
        }
        PairBuffer pairs = new PairBuffer(0);
        Function<Object, @Nullable Object> find = other instanceof AbstractPersistentMap<?, ?, ?> ours
                ? ours.table().forLookups(size)::find
                : key -> probe(other, key);
        for (K key : keySet()) {
            Object value = find.apply(key);
            if (value != null) {
                pairs.add(key, value);
            }
        }
        return pairs.load(engine);
    }

    private boolean tellsKeysApartAlike(Map<?, ?> other) {
        KeyRule rule = other.keySet() instanceof KeySet<?, ?> keys ? keys.keyRule() : KeyRule.of(other);
        return rule != null && rule.agreesWith(engine.rule(), rule.sorted() == engine instanceof SortedEngine, keys());
    }

    /** Asks a map that may refuse a key of a foreign type. */
    private static @Nullable Object probe(Map<?, ?> other, Object key) {
        try {
            return other.get(key);
        } catch (ClassCastException foreignType) {
            return null;
        }
    }

    /** Returns the table of a map whose engine can merge with this one's, or null. */
    private @Nullable Table asTwin(Map<?, ?> other) {
        return requireNonNull(other, "other") instanceof AbstractPersistentMap<?, ?, ?> twin
                        && engine.equals(twin.engine)
                ? twin.table()
                : null;
    }

    private Table scan(Map<?, ?> other, BinaryOperator<Object> combiner) {
        PairBuffer pairs = new PairBuffer(0);
        Table own = table().forLookups(other.size());
        other.forEach((key, value) -> {
            if (value != null && own.find(key) != null) {
                pairs.add(key, value);
            }
        });
        return load(pairs, combiner);
    }

    private BinaryOperator<Object> checked(BiFunction<? super V, ? super V, ? extends V> combine) {
        requireNonNull(combine, "combine");
        return (left, right) -> {
            Object result = combine.apply(Elements.<V>cast(left), Elements.<V>cast(right));
            return result != null ? result : Errors.checkResult(result, left + " and " + right);
        };
    }

    @SuppressWarnings("unchecked")
    final M self() {
        return (M) this;
    }

    private List<Change<K, V>> changes(Table earlier, Table later) {
        Table changed = earlier.merge(later, Table.CHANGES);
        // One merge, rather than a lookup for each key, pairs the changes with the earlier values.
        Table paired = changed.merge(
                earlier,
                new Merge(
                        true,
                        true,
                        false,
                        (after, before) -> after == before ? new Was(before, null) : new Was(before, after),
                        false));
        List<Change<K, V>> changes = new ArrayList<>(paired.size());
        paired.forEach((key, value) -> changes.add(
                Elements.cast(value instanceof Was was ? was.change(key) : new Change.Added<>(key, value))));
        return Collections.unmodifiableList(changes);
    }

    /** The value of a key that {@link #diff} found in the earlier map, and its later one if it has any. */
    private record Was(Object before, @Nullable Object after) {
        Change<Object, Object> change(Object key) {
            return after == null ? new Change.Removed<>(key, before) : new Change.Updated<>(key, before, after);
        }
    }

    @Serial
    final Object writeReplace() {
        return new SerialMap(this);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    @Serial
    private void readObjectNoData() throws InvalidObjectException {
        throw Errors.proxyRequired();
    }
}
