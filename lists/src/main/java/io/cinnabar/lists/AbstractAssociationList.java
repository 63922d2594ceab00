package io.cinnabar.lists;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.keys.Scratch;
import java.io.Serial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.apache.commons.lang3.tuple.ImmutablePair;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * The operations by key, for both association lists. It is public only so that the compiler can infer it: declare
 * variables as {@link AssociationList} or as one representation.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 * @param <S> the representation, which every update returns
 */
public abstract class AbstractAssociationList<K, V, S extends AbstractAssociationList<K, V, S>>
        extends AbstractPersistentList<Pair<K, V>, S, S> implements AssociationList<K, V> {
    @Serial
    private static final long serialVersionUID = 1;

    AbstractAssociationList() {}

    /** Returns the value of the first pair with a key that is not null. */
    abstract @Nullable V valueOf(Object key);

    @Override
    public final boolean containsKey(@Nullable Object key) {
        return key != null && valueOf(key) != null;
    }

    @Override
    public final Optional<V> find(K key) {
        return Optional.ofNullable(key == null ? null : valueOf(key));
    }

    @Override
    public final V lookup(K key) {
        return find(key).orElseThrow(() -> absent(key));
    }

    @Override
    public final S withFirst(K key, V value) {
        return withFirst(new ImmutablePair<>(key, value));
    }

    @Override
    public final S withUpdated(K key, V value) {
        int index = indexOfKey(key).orElseThrow(() -> absent(key));
        return withReplaced(index, new ImmutablePair<>(elementAt(index).getKey(), value));
    }

    @Override
    public final S withoutKey(K key) {
        OptionalInt index = indexOfKey(key);
        return index.isPresent() ? withoutIndex(index.getAsInt()) : plain();
    }

    @Override
    public final ConsList<K> keys() {
        return loadResults(Elements.map(this, Pair::getKey));
    }

    @Override
    public final ConsList<V> values() {
        return loadResults(Elements.map(this, Pair::getValue));
    }

    @Override
    public final S filterKeys(Predicate<? super K> keep) {
        requireNonNull(keep, "keep");
        return filter(pair -> keep.test(pair.getKey()));
    }

    @Override
    public final S mergeByKey(Iterable<? extends Pair<K, V>> other, Comparator<? super K> order) {
        return mergeSorted(other, Map.Entry.<K, V>comparingByKey(requireNonNull(order, "order")));
    }

    @Override
    public final S commonPairs(Collection<? extends Map.Entry<?, ?>> other) {
        return filter(Scratch.membership(requireNonNull(other, "other"), this));
    }

    @Override
    final Pair<K, V> accept(@Nullable Object element) {
        Map.Entry<K, V> pair = Elements.cast(Errors.checkElement(element));
        K key = requireNonNull(pair.getKey(), "a key must not be null");
        V value = pair.getValue();
        if (value == null) {
            throw new NullPointerException("the value of " + key + " must not be null");
        }
        return pair.getClass() == ImmutablePair.class ? (Pair<K, V>) pair : new ImmutablePair<>(key, value);
    }

    /** Copies each pair as it arrives, because some maps hand out one entry object again and again. */
    @Override
    final Object[] acceptAll(Iterable<?> elements) {
        return Limits.makeFrom(requireNonNull(elements, "elements"), Limits.REFERENCE_BYTES, () -> {
            List<Object> pairs = new ArrayList<>();
            elements.forEach(element -> pairs.add(accept(element)));
            return pairs.toArray();
        });
    }

    @Override
    final boolean isSame(Pair<K, V> stored, Pair<K, V> pair) {
        return stored.getKey() == pair.getKey() && stored.getValue() == pair.getValue();
    }

    @Override
    final <R> ConsList<R> loadResults(Object[] results) {
        return ConsList.<R>empty().load(results);
    }

    private OptionalInt indexOfKey(K key) {
        return findIndex(pair -> pair.getKey().equals(key));
    }

    private static NoSuchElementException absent(Object key) {
        return new NoSuchElementException("the list has no key " + key);
    }
}
