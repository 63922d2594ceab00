package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.Folded;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.tables.MapEngine;
import io.cinnabar.core.tables.SortedEngine;
import io.cinnabar.maps.views.EntryIterator;
import io.cinnabar.sets.PersistentSortedSet;
import io.cinnabar.sets.views.RankSlice;
import java.io.Serial;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The operations of every sorted map. It is public only so that the compiler can infer it: declare variables as
 * {@link PersistentSortedMap} or as one representation.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 * @param <M> the representation, which every update returns
 */
public abstract class AbstractPersistentSortedMap<K, V, M extends AbstractPersistentSortedMap<K, V, M>>
        extends AbstractPersistentMap<K, V, M> implements PersistentSortedMap<K, V> {
    @Serial
    private static final long serialVersionUID = 1;

    AbstractPersistentSortedMap(MapEngine engine, Object root, int size) {
        super(engine, root, size);
    }

    @Override
    public final @Nullable Comparator<? super K> comparator() {
        return sorted().order().comparator();
    }

    @Override
    public final PersistentSortedSet<K> keySet() {
        return (PersistentSortedSet<K>) super.keySet();
    }

    @Override
    public final PersistentSortedSet<K> navigableKeySet() {
        return keySet();
    }

    @Override
    public final NavigableSet<K> descendingKeySet() {
        return keySet().descendingSet();
    }

    @Override
    public final NavigableMap<K, V> descendingMap() {
        return new DescendingMap<>(this);
    }

    @Override
    public final K firstKey() {
        return keySet().findFirst().orElseThrow(() -> Errors.empty("map"));
    }

    @Override
    public final K lastKey() {
        return keySet().findLast().orElseThrow(() -> Errors.empty("map"));
    }

    @Override
    public final Map.@Nullable Entry<K, V> firstEntry() {
        return isEmpty() ? null : entrySet().iterator().next();
    }

    @Override
    public final Map.@Nullable Entry<K, V> lastEntry() {
        return isEmpty() ? null : descendingEntries().next();
    }

    @Override
    public final @Nullable K lowerKey(K key) {
        return keySet().lower(key);
    }

    @Override
    public final @Nullable K floorKey(K key) {
        return keySet().floor(key);
    }

    @Override
    public final @Nullable K ceilingKey(K key) {
        return keySet().ceiling(key);
    }

    @Override
    public final @Nullable K higherKey(K key) {
        return keySet().higher(key);
    }

    @Override
    public final Map.@Nullable Entry<K, V> lowerEntry(K key) {
        return entryOf(lowerKey(key));
    }

    @Override
    public final Map.@Nullable Entry<K, V> floorEntry(K key) {
        return entryOf(floorKey(key));
    }

    @Override
    public final Map.@Nullable Entry<K, V> ceilingEntry(K key) {
        return entryOf(ceilingKey(key));
    }

    @Override
    public final Map.@Nullable Entry<K, V> higherEntry(K key) {
        return entryOf(higherKey(key));
    }

    @Override
    public final int rank(K key) {
        return keySet().rank(key);
    }

    @Override
    public final Map.Entry<K, V> entryAt(int index) {
        return requireNonNull(entryOf(keySet().elementAt(index)));
    }

    @Override
    public final M sliceByRank(int from, int to) {
        return RankSlice.<K, M>of(self(), keySet(), from, to, M::headMap, M::tailMap);
    }

    @Override
    public final <R> PersistentSortedMap<R, V> mapKeysMerging(
            Function<? super K, ? extends R> function,
            BiFunction<? super V, ? super V, ? extends V> combine,
            Comparator<? super R> order) {
        return mapKeysInto(representation().<R, V>emptySorted(order), function, combine);
    }

    @Override
    public final MapSplit<V, M> split(K pivot) {
        return new MapSplit<>(headMap(pivot, false), find(pivot), tailMap(pivot, false));
    }

    @Override
    public final M withoutFirst() {
        return without(firstKey());
    }

    @Override
    public final M withoutLast() {
        return without(lastKey());
    }

    @Override
    public final M subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        sorted().order().checkRange(from, to);
        return tailMap(from, fromInclusive).headMap(to, toInclusive);
    }

    @Override
    public final M subMap(K from, K to) {
        return subMap(from, true, to, false);
    }

    @Override
    public final M headMap(K to, boolean inclusive) {
        return withTable(sorted().side(root, Errors.checkKey(to), inclusive ? Neighbour.FLOOR : Neighbour.LOWER));
    }

    @Override
    public final M headMap(K to) {
        return headMap(to, false);
    }

    @Override
    public final M tailMap(K from, boolean inclusive) {
        return withTable(sorted().side(root, Errors.checkKey(from), inclusive ? Neighbour.CEILING : Neighbour.HIGHER));
    }

    @Override
    public final M tailMap(K from) {
        return tailMap(from, true);
    }

    @Override
    public final <A extends @Nullable Object> A foldRight(
            A initial, BiFunction<? super A, ? super Map.Entry<K, V>, ? extends A> step) {
        return Elements.fold(descendingEntries(), initial, step);
    }

    @Override
    public <R> PersistentSortedMap<K, R> mapValues(Function<? super V, ? extends R> function) {
        return (PersistentSortedMap<K, R>) super.<R>mapValues(function);
    }

    @Override
    public <R> PersistentSortedMap<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function) {
        return (PersistentSortedMap<K, R>) super.<R>mapValuesWithKey(function);
    }

    @Override
    public final <R> PersistentSortedMap<K, R> filterMapValuesWithKey(
            BiFunction<? super K, ? super V, ? extends Optional<? extends R>> function) {
        return (PersistentSortedMap<K, R>) super.<R>filterMapValuesWithKey(function);
    }

    @Override
    public final <R> PersistentSortedMap<K, R> compose(Map<? super V, ? extends R> next) {
        return (PersistentSortedMap<K, R>) super.<R>compose(next);
    }

    @Override
    public final <R, A extends @Nullable Object> Folded<PersistentSortedMap<K, R>, A> mapFold(
            A initial, BiFunction<? super A, ? super Map.Entry<K, V>, Folded<R, A>> step) {
        return Elements.cast(super.mapFold(initial, step));
    }

    final Iterator<Map.Entry<K, V>> descendingEntries() {
        return new EntryIterator<>(sorted().descendingKeys(root));
    }

    private SortedEngine sorted() {
        return (SortedEngine) engine;
    }

    private Map.@Nullable Entry<K, V> entryOf(@Nullable K key) {
        return key == null ? null : Map.entry(key, lookup(key));
    }
}
