package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.lists.ConsList;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.sets.PersistentSet;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * The operations of {@link MultiMap} and {@link OneOrMoreMap}. It is public only so that the compiler can infer it.
 *
 * <p>A key has one value or more, newest first, and repeats are kept. Removing its last value removes the key. Costs
 * are for n keys, and k values of the key at hand; they hold for every version. Two multimaps are equal if each key has
 * the same values in the same order.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 * @param <L> the list of one key's values
 * @param <M> the class, which every update returns
 */
public abstract class AbstractMultiMap<K, V, L extends PersistentList<V>, M extends AbstractMultiMap<K, V, L, M>>
        implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /** No list is empty. */
    private final transient PersistentMap<K, L> lists;

    /** The sum of their sizes. */
    private final transient long total;

    AbstractMultiMap(PersistentMap<K, L> lists, long total) {
        this.lists = lists;
        this.total = total;
    }

    abstract M make(PersistentMap<K, L> newLists, long newTotal);

    /** Returns values, of which there is at least one, as this class's list. */
    abstract L listOf(Iterable<? extends V> values);

    /** O(1). Returns the number of keys. */
    public final int keyCount() {
        return lists.size();
    }

    /** O(1). Returns the number of values, with their repeats. */
    public final long totalCount() {
        return total;
    }

    /** O(1). Returns whether there is no key. */
    public final boolean isEmpty() {
        return total == 0;
    }

    /** O(1). Returns the map from each key to its values: a {@link PersistentSortedMap} if the keys have an order. */
    public final PersistentMap<K, L> asMap() {
        return lists;
    }

    /** O(1). Returns a view of the keys. */
    public final PersistentSet<K> keySet() {
        return lists.keySet();
    }

    /** O(1). Returns each key with each of its values, newest first. */
    public final Stream<Map.Entry<K, V>> entries() {
        return lists.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream().map(value -> Map.entry(entry.getKey(), value)));
    }

    /** O(log n). Returns whether a key has any value. */
    public final boolean containsKey(@Nullable Object key) {
        return lists.containsKey(key);
    }

    /** O(log n + k). Returns whether a key has a value. */
    public final boolean contains(K key, V value) {
        return get(key).contains(value);
    }

    /** O(log n). Returns the values of a key, which are none if it is absent. */
    public final PersistentList<V> get(K key) {
        L values = lists.get(key);
        return values == null ? ConsList.empty() : values;
    }

    /** O(log n). Returns the values of a key, if it has any. */
    public final Optional<L> find(K key) {
        return lists.find(key);
    }

    /**
     * O(log n). Returns the values of a key.
     *
     * @throws NoSuchElementException if the key is absent
     */
    public final L lookup(K key) {
        return lists.lookup(key);
    }

    /** O(log n). Returns this multimap with one more value for a key, in front of its others. */
    public final M with(K key, V value) {
        return make(
                lists.withMerged(
                        key,
                        listOf(ConsList.<V>empty().withFirst(Errors.checkValue(value, key))),
                        (old, one) -> listOf(old.withFirst(value))),
                total + 1);
    }

    /**
     * O(log n). Returns this multimap with a key that it does not have.
     *
     * @throws IllegalArgumentException if it has the key
     */
    public final M withNew(K key, V value) {
        if (containsKey(key)) {
            throw Errors.duplicateKey(key, get(key), value);
        }
        return with(key, value);
    }

    /**
     * O(log n + k). Returns this multimap with some values, in their order, in place of all that a key has. None
     * removes the key.
     */
    public final M withValues(K key, Iterable<? extends V> values) {
        Errors.checkKey(key);
        PersistentList<V> old = get(key);
        ConsList<V> list = ConsList.copyOf(values);
        Iterator<V> given = list.iterator();
        if (list.size() == old.size() && Sequences.indexWhere(old, value -> value != given.next()) < 0) {
            return self();
        }

        return list.isEmpty() ? without(key) : make(lists.with(key, listOf(list)), total - old.size() + list.size());
    }

    /**
     * O(m log n), plus this one's values of the keys that both have. Returns both multimaps' values: for each key, this
     * one's and then the other's.
     */
    public final M concat(M other) {
        AbstractMultiMap<K, V, L, M> right = other;
        return right.isEmpty()
                ? self()
                : make(lists.union(right.lists, (front, back) -> listOf(front.concat(back))), total + right.total);
    }

    /** O(log n). Returns this multimap without a key and all its values. */
    public final M without(K key) {
        L old = lists.get(key);
        return old == null ? self() : make(lists.without(key), total - old.size());
    }

    /** O(log n + k). Returns this multimap without any copy of a key's value. */
    public final M withoutEvery(K key, V value) {
        return contains(key, value) ? withValues(key, get(key).withoutEvery(value)) : self();
    }

    /** O(m log n). Returns the values of some keys, and skips those that are absent. */
    public final M withOnly(Collection<?> keys) {
        return recounted(lists.withOnly(keys));
    }

    /** O(total). Returns the values that pass, and the keys that are left with any. */
    public final M filter(BiPredicate<? super K, ? super V> keep) {
        requireNonNull(keep, "keep");
        return recounted(lists.filterMapValuesWithKey(
                (key, values) -> Optional.of(values.filter(value -> keep.test(key, value)))
                        .filter(kept -> !kept.isEmpty())
                        .map(this::listOf)));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof AbstractMultiMap<?, ?, ?, ?> multimap && lists.equals(multimap.lists);
    }

    @Override
    public final int hashCode() {
        return lists.hashCode();
    }

    @Override
    public final String toString() {
        return lists.toString();
    }

    /** Adds the entries from the last to the first, so that each key's values keep their order. */
    final M withEach(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        return PersistentList.<Map.Entry<? extends K, ? extends V>>copyOf(entries)
                .foldRight(self(), (result, entry) -> result.with(entry.getKey(), entry.getValue()));
    }

    final M withLists(Map<? extends K, ? extends Iterable<? extends V>> source) {
        M result = self();
        for (Map.Entry<? extends K, ? extends Iterable<? extends V>> entry : source.entrySet()) {
            result = result.withValues(
                    entry.getKey(),
                    result.get(entry.getKey()).concat(Errors.checkValue(entry.getValue(), entry.getKey())));
        }
        return result;
    }

    final <T> Collector<T, ?, M> newCollector(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        requireNonNull(key, "key");
        requireNonNull(value, "value");
        return Collectors.collectingAndThen(
                Collectors.mapping((T item) -> Pair.<K, V>of(key.apply(item), value.apply(item)), Collectors.toList()),
                this::withEach);
    }

    private M recounted(PersistentMap<K, L> kept) {
        long count = kept.values().stream().mapToLong(List::size).sum();
        return count == total ? self() : make(kept, count);
    }

    @SuppressWarnings("unchecked")
    private M self() {
        return (M) this;
    }

    @Serial
    final Object writeReplace() {
        return new SerialForm<>(lists, this instanceof OneOrMoreMap);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    @Serial
    private void readObjectNoData() throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    private record SerialForm<K, V, L extends List<V>>(PersistentMap<K, L> lists, boolean oneOrMore)
            implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(() -> {
                PersistentMap<K, L> none = lists.withOnly(List.of());
                return oneOrMore
                        ? new OneOrMoreMap<K, V>(Elements.cast(none), 0).withLists(lists)
                        : new MultiMap<K, V>(Elements.cast(none), 0).withLists(lists);
            });
        }
    }
}
