package io.cinnabar.maps;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.lists.ConsList;
import io.cinnabar.lists.PersistentList;
import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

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
        extends AbstractGroupedMap<K, V, L, M> {
    @Serial
    private static final long serialVersionUID = 1;

    AbstractMultiMap(PersistentMap<K, L> lists, long total) {
        super(lists, total);
    }

    /** O(log n). Returns the values of a key, which are none if it is absent. */
    public final PersistentList<V> get(K key) {
        L values = asMap().get(key);
        return values == null ? ConsList.empty() : values;
    }

    /** O(log n). Returns this multimap with one more value for a key, in front of its others. */
    @Override
    public final M with(K key, V value) {
        L alone = groupOf(ConsList.<V>empty().withFirst(Errors.checkValue(value, key)));
        return make(asMap().withMerged(key, alone, (old, one) -> groupOf(old.withFirst(value))), totalCount() + 1);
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
        return list.isEmpty()
                ? without(key)
                : make(asMap().with(key, groupOf(list)), totalCount() - old.size() + list.size());
    }

    /**
     * O(m log n), plus this one's values of the keys that both have. Returns both multimaps' values: for each key, this
     * one's and then the other's.
     */
    public final M concat(M other) {
        return other.isEmpty()
                ? self()
                : make(asMap().union(other.asMap(), this::joined), totalCount() + other.totalCount());
    }

    /** O(log n + k). Returns this multimap without any copy of a key's value. */
    public final M withoutEvery(K key, V value) {
        return contains(key, value) ? withValues(key, get(key).withoutEvery(value)) : self();
    }

    // Programs compiled against 0.1.0 link to the next five by the types that they erase to here.

    @Override
    public final L lookup(K key) {
        return super.lookup(key);
    }

    @Override
    public final M withNew(K key, V value) {
        return super.withNew(key, value);
    }

    @Override
    public final M without(K key) {
        return super.without(key);
    }

    @Override
    public final M withOnly(Collection<?> keys) {
        return super.withOnly(keys);
    }

    @Override
    public final M filter(BiPredicate<? super K, ? super V> keep) {
        return super.filter(keep);
    }

    @Override
    final L joined(L front, L back) {
        return groupOf(front.concat(back));
    }

    @Override
    final Collection<V> select(L values, Predicate<V> keep) {
        return values.filter(keep);
    }

    @Override
    final Object serialForm() {
        return new SerialForm<>(asMap(), this instanceof OneOrMoreMap);
    }

    private record SerialForm<K, V, L extends List<V>>(PersistentMap<K, L> lists, boolean oneOrMore)
            implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(() -> {
                PersistentMap<K, L> none = lists.withOnly(List.of());
                AbstractMultiMap<K, V, ?, ?> empty = oneOrMore
                        ? new OneOrMoreMap<K, V>(Elements.cast(none), 0)
                        : new MultiMap<K, V>(Elements.cast(none), 0);
                return empty.newBuilder().putAll(lists).build();
            });
        }
    }
}
