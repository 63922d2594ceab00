package io.cinnabar.maps;

import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.lists.AssocList;
import io.cinnabar.lists.AssociationList;
import io.cinnabar.sets.PersistentSet;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * A hashed map whose values remember their keys: Mercury's {@code injection}. Two keys never share a value, but a key
 * owns every value that it has had. One of those is its current value, and all of them lead back to it. Pick it for
 * names that change while the old ones must still resolve. If a replaced value should be forgotten, take a
 * {@link PersistentBimap}.
 *
 * <p>These are the invariants of Mercury's reference manual; its description of the clusters gives them the other way
 * round. Two injections are equal if they have the same current and former values.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class Injection<K, V> implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private static final Injection<?, ?> EMPTY =
            new Injection<>(PersistentMap.empty(), PersistentMap.empty(), PersistentMap.empty());

    private final transient PersistentMap<K, V> current;

    /** The key of each current or former value. */
    private final transient PersistentMap<V, K> owners;

    /** The other values of the keys that have any, so that removing a key needs no search. */
    private final transient PersistentMap<K, PersistentSet<V>> former;

    Injection(PersistentMap<K, V> current, PersistentMap<V, K> owners, PersistentMap<K, PersistentSet<V>> former) {
        this.current = current;
        this.owners = owners;
        this.former = former;
    }

    /** O(1). Returns the empty injection. */
    @SuppressWarnings("unchecked")
    public static <K, V> Injection<K, V> empty() {
        return (Injection<K, V>) EMPTY;
    }

    /** O(1). Returns the injection of one pair. */
    public static <K, V> Injection<K, V> of(K key, V value) {
        return Injection.<K, V>empty().with(key, value);
    }

    /**
     * O(n). Returns the injection of a map's entries.
     *
     * @throws IllegalArgumentException if two keys have one value
     */
    public static <K, V> Injection<K, V> copyOf(Map<? extends K, ? extends V> entries) {
        PersistentBimap<K, V> pairs = PersistentBimap.copyOf(entries);
        return new Injection<>(pairs.asMap(), pairs.inverse().asMap(), PersistentMap.empty());
    }

    /**
     * O(n log n). Returns the injection after {@link #with} for each of some entries. The last value of a key is its
     * current one.
     *
     * @throws IllegalArgumentException if two keys have one value
     */
    public static <K, V> Injection<K, V> copyOfEntries(
            Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        return Injection.<K, V>empty().withEach(entries);
    }

    /** O(1). Returns the number of keys. */
    public int size() {
        return current.size();
    }

    /** O(1). Returns whether there is no key. */
    public boolean isEmpty() {
        return current.isEmpty();
    }

    /** O(1). Returns the map from each key to its current value. */
    public PersistentMap<K, V> asMap() {
        return current;
    }

    /** O(1). Returns the map from each current or former value to its key. */
    public PersistentMap<V, K> owners() {
        return owners;
    }

    /** O(log n). Returns the current value of a key, if it has one. */
    public Optional<V> find(K key) {
        return current.find(key);
    }

    /**
     * O(log n). Returns the current value of a key.
     *
     * @throws NoSuchElementException if the key is absent
     */
    public V lookup(K key) {
        return current.lookup(key);
    }

    /** O(log n). Returns the key that owns a value, if one does. */
    public Optional<K> findKey(V value) {
        return owners.find(value);
    }

    /** O(log n). Returns all the values that a key owns, which are none if it is absent. */
    public PersistentSet<V> valuesOf(K key) {
        return find(key).map(formerOf(key)::with).orElse(PersistentSet.empty());
    }

    /**
     * O(1). Returns each key with each of its former values, and then each key with its current one.
     * {@link #copyOfEntries} reverses this.
     */
    public Stream<Map.Entry<K, V>> entries() {
        return Stream.concat(
                former.entrySet().stream()
                        .flatMap(entry -> entry.getValue().stream().map(value -> Map.entry(entry.getKey(), value))),
                current.entrySet().stream());
    }

    /**
     * O(log n). Returns this injection with a current value for a key. The key still owns its old one.
     *
     * @throws IllegalArgumentException if another key owns the value
     */
    public Injection<K, V> with(K key, V value) {
        PersistentMap<K, V> updated = current.with(key, value);
        PersistentMap<V, K> owned = owners.withMerged(value, key, (owner, added) -> {
            if (!owner.equals(added)) {
                throw PersistentBimap.sharedValue(value, owner, added);
            }
            return owner;
        });
        V old = current.get(key);
        return updated == current
                ? this
                : new Injection<>(
                        updated,
                        owned,
                        old == null
                                ? former
                                : withFormer(key, formerOf(key).with(old).without(value)));
    }

    /**
     * O(log n). Returns this injection with a pair whose two sides are both new.
     *
     * @throws IllegalArgumentException if it has the key or the value
     */
    public Injection<K, V> withNew(K key, V value) {
        V old = current.get(key);
        if (old != null) {
            throw Errors.duplicateKey(key, old, value);
        }
        return with(key, value);
    }

    /**
     * O(log n). Returns this injection with a new value for a key that it has.
     *
     * @throws NoSuchElementException if the key is absent
     * @throws IllegalArgumentException if any key owns the value, even this one
     */
    public Injection<K, V> withUpdated(K key, V value) {
        if (!current.containsKey(key)) {
            throw Errors.absentKey(key);
        }
        if (owners.containsKey(value)) {
            throw new IllegalArgumentException(
                    "the value " + value + " is not new: the key " + owners.get(value) + " owns it");
        }
        return with(key, value);
    }

    /**
     * O(m log n). Returns this injection with all the values of another. Where both have a key, the other's current
     * value wins.
     *
     * @throws IllegalArgumentException if two keys would share a value
     */
    public Injection<K, V> withAll(Injection<K, V> other) {
        Injection<K, V> result = withEach(other.entries().toList());
        return result.owners == owners && result.current.equals(current) ? this : result;
    }

    /**
     * O(m log n). Returns this injection with all the values of one that shares no key and no value with it.
     *
     * @throws IllegalArgumentException if it shares one
     */
    public Injection<K, V> withAllNew(Injection<K, V> other) {
        var unused = current.withAllNew(other.current);
        return withAll(other);
    }

    /** O(k log n), for a key that owns k values. Returns this injection without a key and all its values. */
    public Injection<K, V> without(K key) {
        return current.containsKey(key)
                ? new Injection<>(current.without(key), owners.withoutAll(valuesOf(key)), former.without(key))
                : this;
    }

    /**
     * O(log n). Returns this injection without a former value, which may be absent.
     *
     * @throws IllegalArgumentException if it is a key's current value
     */
    public Injection<K, V> withoutValue(V value) {
        K key = owners.get(value);
        if (key == null) {
            return this;
        }
        if (value.equals(current.get(key))) {
            throw new IllegalArgumentException(
                    value + " is the current value of the key " + key + ": remove the key instead");
        }
        return new Injection<>(
                current, owners.without(value), withFormer(key, formerOf(key).without(value)));
    }

    /** O(n log n). Returns the keys that pass, with all their values. */
    public Injection<K, V> filterKeys(Predicate<? super K> keep) {
        return current.keySet().filter(keep.negate()).fold(this, Injection::without);
    }

    /**
     * O(n log n). Returns the same values under a function's results for their keys. Keys with equal results pool their
     * values, and {@code choose} picks the current one from their two.
     *
     * @throws IllegalArgumentException if it picks a value that is another key's
     */
    public <R> Injection<R, V> mapKeys(Function<? super K, ? extends R> function, BinaryOperator<V> choose) {
        PersistentMap<K, R> renamed = current.mapValuesWithKey((key, value) -> function.apply(key));
        PersistentMap<R, V> chosen = current.entrySet().stream()
                .collect(PersistentMap.toPersistentMap(
                        entry -> renamed.lookup(entry.getKey()), Map.Entry::getValue, choose));
        return Injection.<R, V>copyOfEntries(entries()
                        .map(entry -> Map.entry(renamed.lookup(entry.getKey()), entry.getValue()))
                        .toList())
                .withEach(chosen.entrySet());
    }

    /**
     * O(n log n). Returns the same keys with a function's results for all their values.
     *
     * @throws IllegalArgumentException if values of two keys have equal results
     */
    public <R> Injection<K, R> mapValues(Function<? super V, ? extends R> function) {
        return copyOfEntries(entries()
                .map(entry -> Map.<K, R>entry(
                        entry.getKey(), Errors.checkResult(function.apply(entry.getValue()), entry.getValue())))
                .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Injection<?, ?> injection
                && current.equals(injection.current)
                && owners.equals(injection.owners);
    }

    @Override
    public int hashCode() {
        return 31 * current.hashCode() + owners.hashCode();
    }

    /** O(n). Returns the current values, with any former ones, as in <code>{a=2 (was [1])}</code>. */
    @Override
    public String toString() {
        return current.mapValuesWithKey(
                        (key, value) -> former.containsKey(key) ? value + " (was " + formerOf(key) + ")" : value)
                .toString();
    }

    private Injection<K, V> withEach(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        Injection<K, V> result = this;
        for (Map.Entry<? extends K, ? extends V> entry : entries) {
            result = result.with(entry.getKey(), entry.getValue());
        }
        return result;
    }

    private PersistentSet<V> formerOf(K key) {
        return former.find(key).orElse(PersistentSet.empty());
    }

    private PersistentMap<K, PersistentSet<V>> withFormer(K key, PersistentSet<V> values) {
        return values.isEmpty() ? former.without(key) : former.with(key, values);
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm<>(AssocList.copyOf(entries().map(Pair::of).toList()));
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    private record SerialForm<K, V>(AssociationList<K, V> entries) implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(() -> copyOfEntries(entries));
        }
    }
}
