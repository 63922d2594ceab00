package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.PersistentSortedSet;
import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A map from keys to sets of values. Pick it for an index, for tags or for any relation in which a pair counts once. If
 * repeats or the order of arrival matter, take a {@link MultiMap}.
 *
 * <p>Removing a key's last value removes the key. Keys and values are hashed by default, and sorted on request. Costs
 * are for n keys, and k values of the key at hand; they hold for every version. In an operation on two multimaps the
 * receiver decides the orders. {@link AbstractGroupedMap} has the rest of the operations.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class SetMultiMap<K, V> extends AbstractGroupedMap<K, V, PersistentSet<V>, SetMultiMap<K, V>> {
    @Serial
    private static final long serialVersionUID = 1;

    /** The empty set of values, which has their order if there is one. Every key's set has its form. */
    private final transient PersistentSet<V> none;

    SetMultiMap(PersistentMap<K, PersistentSet<V>> sets, long total, PersistentSet<V> none) {
        super(sets, total);
        this.none = none;
    }

    /** O(1). Returns the empty multimap, with hashed keys and values. */
    public static <K, V> SetMultiMap<K, V> empty() {
        return new SetMultiMap<K, V>(PersistentMap.empty(), 0, PersistentSet.empty());
    }

    /** O(1). Returns the empty multimap whose keys are in an order, and whose values are hashed. */
    public static <K, V> SetMultiMap<K, V> empty(Comparator<? super K> keyOrder) {
        return new SetMultiMap<K, V>(PersistentSortedMap.empty(keyOrder), 0, PersistentSet.empty());
    }

    /** O(1). Returns the empty multimap whose keys are in one order, and each key's values in another. */
    public static <K, V> SetMultiMap<K, V> empty(Comparator<? super K> keyOrder, Comparator<? super V> valueOrder) {
        return new SetMultiMap<K, V>(PersistentSortedMap.empty(keyOrder), 0, PersistentSortedSet.empty(valueOrder));
    }

    /** O(1). Returns the multimap of one value. */
    public static <K, V> SetMultiMap<K, V> of(K key, V value) {
        return SetMultiMap.<K, V>empty().with(key, value);
    }

    /** O(total). Returns the multimap in which each key has its values. A key without values is left out. */
    public static <K, V> SetMultiMap<K, V> copyOf(Map<? extends K, ? extends Iterable<? extends V>> groups) {
        return BufferedMultiMapBuilder.copy(SetMultiMap::<K, V>builder, groups);
    }

    /** O(total). Returns the multimap of some entries, with the first of any that are equal. */
    public static <K, V> SetMultiMap<K, V> copyOfEntries(
            Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        return SetMultiMap.<K, V>builder().putEntries(entries).build();
    }

    /** O(1). Returns an empty builder, with hashed keys and values. */
    public static <K, V> MultiMapBuilder<K, V, SetMultiMap<K, V>> builder() {
        return SetMultiMap.<K, V>empty().newBuilder();
    }

    /** O(1). Returns an empty builder of a multimap whose keys are in an order. */
    public static <K, V> MultiMapBuilder<K, V, SetMultiMap<K, V>> builder(Comparator<? super K> keyOrder) {
        return SetMultiMap.<K, V>empty(keyOrder).newBuilder();
    }

    /** O(1). Returns an empty builder of a multimap whose keys are in one order, and each key's values in another. */
    public static <K, V> MultiMapBuilder<K, V, SetMultiMap<K, V>> builder(
            Comparator<? super K> keyOrder, Comparator<? super V> valueOrder) {
        return SetMultiMap.<K, V>empty(keyOrder, valueOrder).newBuilder();
    }

    /** O(1). Returns a collector into a multimap with hashed keys and values. */
    public static <T, K, V> Collector<T, ?, SetMultiMap<K, V>> toSetMultiMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return SetMultiMap.<K, V>empty().newCollector(key, value);
    }

    /** O(1). Returns the order of each key's values, or null if they are hashed. */
    public @Nullable Comparator<? super V> valueComparator() {
        return none instanceof PersistentSortedSet<V> sorted ? orNatural(sorted.comparator()) : null;
    }

    /** O(log n). Returns the values of a key, which are none if it is absent. */
    public PersistentSet<V> get(K key) {
        PersistentSet<V> values = asMap().get(key);
        return values == null ? none : values;
    }

    /** O(log n + log k). Returns this multimap with a value for a key. An equal one that the key has stays. */
    @Override
    public SetMultiMap<K, V> with(K key, V value) {
        Errors.checkValue(value, key);
        return changed(key, values -> values.with(value));
    }

    /** O(log n + m log k). Returns this multimap with m more values for a key. */
    public SetMultiMap<K, V> withAll(K key, Iterable<? extends V> values) {
        PersistentSet<V> added = groupOf(values);
        return changed(key, old -> old.union(added));
    }

    /** O(log n + k). Returns this multimap with some values in place of all that a key has. None removes the key. */
    public SetMultiMap<K, V> withValues(K key, Iterable<? extends V> values) {
        PersistentSet<V> given = groupOf(values);
        return changed(key, old -> old.equals(given) ? old : given);
    }

    /** O(log n + log k). Returns this multimap without one value of a key, and without the key if it has no other. */
    public SetMultiMap<K, V> without(K key, V value) {
        return key == null ? this : changed(key, values -> values.without(value));
    }

    /** One set union for each of the other's keys. Returns the values that a key has in either multimap. */
    public SetMultiMap<K, V> union(SetMultiMap<K, V> other) {
        return other.asMap().fold(this, (result, entry) -> result.withAll(entry.getKey(), entry.getValue()));
    }

    /** One set intersection for each of the other's keys. Returns the values that a key has in both multimaps. */
    public SetMultiMap<K, V> intersect(SetMultiMap<K, V> other) {
        // Keys that the other tells apart may be one here, so the parts are gathered by union.
        SetMultiMap<K, V> common = make(asMap().withOnly(List.of()), 0);
        for (Map.Entry<K, PersistentSet<V>> entry : other.asMap().entrySet()) {
            common = common.withAll(entry.getKey(), get(entry.getKey()).intersect(entry.getValue()));
        }
        return recounted(asMap().intersect(common.asMap(), (own, kept) -> kept));
    }

    /** One set difference for each of the other's keys. Returns the values that a key has here, and not there. */
    public SetMultiMap<K, V> difference(SetMultiMap<K, V> other) {
        return other.asMap()
                .fold(this, (result, entry) -> result.changed(entry.getKey(), old -> old.difference(entry.getValue())));
    }

    /** O(total). Returns the same keys with the sets of a function's results for their values, which are hashed. */
    public <R> SetMultiMap<K, R> mapValues(Function<? super V, ? extends R> function) {
        requireNonNull(function, "function");
        PersistentMap<K, PersistentSet<R>> sets = asMap().mapValues(values -> values.<R>map(function));
        return new SetMultiMap<K, R>(sets, count(sets), PersistentSet.empty());
    }

    /** O(total), or O(total · log total) if sorted. Returns each value with its keys. Both keep their orders. */
    public SetMultiMap<V, K> inverse() {
        Comparator<? super V> valueOrder = valueComparator();
        MultiMapBuilder<V, K, SetMultiMap<V, K>> inverse = new SetMultiMap<V, K>(
                        valueOrder == null ? PersistentMap.empty() : PersistentSortedMap.empty(valueOrder),
                        0,
                        asMap() instanceof PersistentSortedMap<K, ?> sorted
                                ? PersistentSortedSet.<K>empty(orNatural(sorted.comparator()))
                                : PersistentSet.<K>empty())
                .newBuilder();
        asMap().forEach((key, values) -> values.forEach(value -> inverse.put(value, key)));
        return inverse.build();
    }

    @Override
    SetMultiMap<K, V> make(PersistentMap<K, PersistentSet<V>> sets, long total) {
        return new SetMultiMap<>(sets, total, none);
    }

    @Override
    PersistentSet<V> groupOf(Iterable<? extends V> values) {
        return none.union(
                values instanceof Collection<? extends V> collection
                        ? collection
                        : Elements.<List<V>>cast(Arrays.asList(Elements.checkedCopy(values))));
    }

    @Override
    PersistentSet<V> joined(PersistentSet<V> front, PersistentSet<V> back) {
        return front.union(back);
    }

    @Override
    Collection<V> select(PersistentSet<V> values, Predicate<V> keep) {
        return values.filter(keep);
    }

    @Override
    Object serialForm() {
        return new SerialForm<>(asMap(), none);
    }

    /** Replaces a key's set, which may be empty before or after, in one descent. */
    private SetMultiMap<K, V> changed(K key, UnaryOperator<PersistentSet<V>> change) {
        long[] total = {totalCount()};
        PersistentMap<K, PersistentSet<V>> sets = asMap().alter(key, found -> {
            PersistentSet<V> old = found.orElse(none);
            PersistentSet<V> values = change.apply(old);
            total[0] += values.size() - old.size();
            return values.isEmpty() ? Optional.empty() : Optional.of(values);
        });
        return sets == asMap() ? this : make(sets, total[0]);
    }

    private static <T> Comparator<? super T> orNatural(@Nullable Comparator<? super T> order) {
        return order != null ? order : Elements.<Comparator<T>>cast(Comparator.<String>naturalOrder());
    }

    /** The map and the empty set carry the two orders. */
    private record SerialForm<K, V>(PersistentMap<K, PersistentSet<V>> sets, PersistentSet<V> none)
            implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(
                    () -> new SetMultiMap<>(sets.withOnly(List.of()), 0, none.intersect(List.of()))
                            .newBuilder()
                            .putAll(sets)
                            .build());
        }
    }
}
