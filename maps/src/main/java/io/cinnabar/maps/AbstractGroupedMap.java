package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.errors.Errors;
import io.cinnabar.sets.PersistentSet;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@link MultiMap}, {@link OneOrMoreMap} and {@link SetMultiMap} have in common. It is public only so that the
 * compiler can infer it.
 *
 * <p>A key has one value or more, and removing its last value removes the key. Costs are for n keys, and k values of
 * the key at hand; they hold for every version. Two multimaps are equal if their {@link #asMap} views are.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 * @param <C> the collection of one key's values
 * @param <M> the class, which every update returns
 */
public abstract class AbstractGroupedMap<K, V, C extends Collection<V>, M extends AbstractGroupedMap<K, V, C, M>>
        implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /** No group is empty. */
    private final transient PersistentMap<K, C> groups;

    /** The sum of their sizes. */
    private final transient long total;

    AbstractGroupedMap(PersistentMap<K, C> groups, long total) {
        this.groups = groups;
        this.total = total;
    }

    abstract M make(PersistentMap<K, C> newGroups, long newTotal);

    /** Returns values, of which there is at least one, as this class's collection. */
    abstract C groupOf(Iterable<? extends V> values);

    /** Returns the values of one group, and then those of another. */
    abstract C joined(C front, C back);

    /** Returns the values that pass, which may be none. */
    abstract Collection<V> select(C values, Predicate<V> keep);

    /** Returns what is written to a stream in this multimap's place. */
    abstract Object serialForm();

    /** O(log n). Returns this multimap with a value for a key, beside the key's others. */
    public abstract M with(K key, V value);

    /** O(1). Returns the number of keys. */
    public final int keyCount() {
        return groups.size();
    }

    /** O(1). Returns the number of values, summed over the keys. */
    public final long totalCount() {
        return total;
    }

    /** O(1). Returns whether there is no key. */
    public final boolean isEmpty() {
        return total == 0;
    }

    /** O(1). Returns the map from each key to its values: a {@link PersistentSortedMap} if the keys have an order. */
    public final PersistentMap<K, C> asMap() {
        return groups;
    }

    /** O(1). Returns a view of the keys. */
    public final PersistentSet<K> keySet() {
        return groups.keySet();
    }

    /** O(1). Returns each key with each of its values, in their order. */
    public final Stream<Map.Entry<K, V>> entries() {
        return groups.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream().map(value -> Map.entry(entry.getKey(), value)));
    }

    /** O(log n). Returns whether a key has any value. */
    public final boolean containsKey(@Nullable Object key) {
        return groups.containsKey(key);
    }

    /** O(log n + k) for lists, and O(log n + log k) for sets. Returns whether a key has a value. */
    public final boolean contains(K key, V value) {
        C values = groups.get(key);
        return values != null && values.contains(value);
    }

    /** O(log n). Returns the values of a key, if it has any. */
    public final Optional<C> find(K key) {
        return groups.find(key);
    }

    /**
     * O(log n). Returns the values of a key.
     *
     * @throws NoSuchElementException if the key is absent
     */
    public C lookup(K key) {
        return groups.lookup(key);
    }

    /**
     * O(log n). Returns this multimap with a key that it does not have.
     *
     * @throws IllegalArgumentException if it has the key
     */
    public M withNew(K key, V value) {
        if (containsKey(key)) {
            throw Errors.duplicateKey(key, lookup(key), value);
        }
        return with(key, value);
    }

    /** O(log n). Returns this multimap without a key and all its values. */
    public M without(K key) {
        C old = groups.get(key);
        return old == null ? self() : make(groups.without(key), total - old.size());
    }

    /** O(m log n). Returns the values of some keys, and skips those that are absent. */
    public M withOnly(Collection<?> keys) {
        return recounted(groups.withOnly(keys));
    }

    /** O(total). Returns the values that pass, and the keys that are left with any. */
    public M filter(BiPredicate<? super K, ? super V> keep) {
        requireNonNull(keep, "keep");
        return recounted(groups.filterMapValuesWithKey((key, values) -> Optional.of(
                        select(values, value -> keep.test(key, value)))
                .filter(kept -> !kept.isEmpty())
                .map(this::groupOf)));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof AbstractGroupedMap<?, ?, ?, ?> multimap && groups.equals(multimap.groups);
    }

    @Override
    public final int hashCode() {
        return groups.hashCode();
    }

    @Override
    public final String toString() {
        return groups.toString();
    }

    /** Returns this multimap with more values, after each key's own. No key is given an empty list. */
    final M withGroups(Map<K, List<V>> lists) {
        Map<K, C> added = MapCollectors.mutableLike(groups);
        lists.forEach((key, values) -> added.put(key, groupOf(values)));
        return recounted(groups.union(added, this::joined));
    }

    /** Returns the multimap of some groups. If they have as many values as this one's, they must be the same. */
    final M recounted(PersistentMap<K, C> changed) {
        long count = count(changed);
        return count == total ? self() : make(changed, count);
    }

    static long count(Map<?, ? extends Collection<?>> groups) {
        return groups.values().stream().mapToLong(Collection::size).sum();
    }

    /** Returns a builder that starts from this multimap. */
    final MultiMapBuilder<K, V, M> newBuilder() {
        return new BufferedMultiMapBuilder<>(self());
    }

    final <T> Collector<T, ?, M> newCollector(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        requireNonNull(key, "key");
        requireNonNull(value, "value");
        return Collector.<T, MultiMapBuilder<K, V, M>, M>of(
                this::newBuilder,
                (builder, item) -> builder.put(key.apply(item), value.apply(item)),
                (left, right) -> left.putAll(right.build().asMap()),
                MultiMapBuilder::build);
    }

    @SuppressWarnings("unchecked")
    final M self() {
        return (M) this;
    }

    @Serial
    final Object writeReplace() {
        return serialForm();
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
