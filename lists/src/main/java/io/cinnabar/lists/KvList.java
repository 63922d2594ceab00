package io.cinnabar.lists;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.errors.Errors;
import java.io.Serial;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collector;
import org.apache.commons.lang3.tuple.ImmutablePair;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * An association list whose cells hold a key and a value with no pair between: Mercury's {@code kv_list}. Pick it if
 * you mostly look up keys. It makes a new pair each time that one is read. The costs are a {@link ConsList}'s.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class KvList<K, V> extends AbstractAssociationList<K, V, KvList<K, V>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final KvList<?, ?> EMPTY = new KvList<>(null, null, null, 0);

    /** The list is its own first cell. All three are null in the one empty list, and only there. */
    private final transient @Nullable K key;

    private final transient @Nullable V value;
    final transient @Nullable KvList<K, V> tail;
    private final transient int size;

    private KvList(@Nullable K key, @Nullable V value, @Nullable KvList<K, V> tail, int size) {
        this.key = key;
        this.value = value;
        this.tail = tail;
        this.size = size;
    }

    /** O(1). Returns the empty list. */
    @SuppressWarnings("unchecked")
    public static <K, V> KvList<K, V> empty() {
        return (KvList<K, V>) EMPTY;
    }

    /** O(n). Returns the list of the pairs. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <K, V> KvList<K, V> of(Map.Entry<? extends K, ? extends V>... pairs) {
        return copyOf(Arrays.asList(pairs));
    }

    /** O(n). Returns the list of the pairs, which may be the entries of a map. */
    public static <K, V> KvList<K, V> copyOf(Iterable<? extends Map.Entry<? extends K, ? extends V>> pairs) {
        return KvList.<K, V>empty().adopt(pairs);
    }

    /**
     * O(n). Pairs keys with values by position.
     *
     * @throws IllegalArgumentException if their numbers differ
     */
    public static <K, V> KvList<K, V> ofCorresponding(Iterable<? extends K> keys, Iterable<? extends V> values) {
        return copyOf(RrbList.<K>copyOf(keys).<V>zip(values));
    }

    /** O(1). Returns an empty builder. */
    public static <K, V> CollectionBuilder<Pair<K, V>, KvList<K, V>> builder() {
        return KvList.<K, V>empty().newBuilder();
    }

    /** O(1). Returns a collector of a stream's pairs. */
    public static <K, V> Collector<Pair<K, V>, ?, KvList<K, V>> toKvList() {
        return BufferedBuilder.collector(KvList::<K, V>builder);
    }

    @Override
    public KvList<V, K> inverse() {
        return copyOf(map(pair -> Pair.of(pair.getValue(), pair.getKey())));
    }

    @Override
    public <R> KvList<R, V> mapKeys(Function<? super K, ? extends R> function) {
        return ofCorresponding(keys().<R>map(function), values());
    }

    @Override
    public <R> KvList<K, R> mapValues(Function<? super V, ? extends R> function) {
        return ofCorresponding(keys(), values().<R>map(function));
    }

    @Override
    public <R> KvList<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function) {
        return ofCorresponding(keys(), keys().<V, R>zipWith(values(), function));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Iterator<Pair<K, V>> iterator() {
        return new FrontIterator<>(this);
    }

    @Override
    @Nullable
    V valueOf(Object wanted) {
        for (KvList<K, V> cell = this; cell.tail != null; cell = cell.tail) {
            if (wanted.equals(cell.key)) {
                return cell.value;
            }
        }
        return null;
    }

    @Override
    Pair<K, V> elementAt(int index) {
        KvList<K, V> cell = suffix(index);
        return new ImmutablePair<>(cell.key, cell.value);
    }

    @Override
    KvList<K, V> load(Object[] elements) {
        return KvList.<K, V>empty().prepend(elements);
    }

    @Override
    KvList<K, V> cons(Pair<K, V> pair) {
        return new KvList<>(pair.getKey(), pair.getValue(), this, Errors.checkSize(size + 1L));
    }

    @Override
    KvList<K, V> suffix(int from) {
        KvList<K, V> rest = this;
        for (int i = 0; i < from; i++) {
            rest = requireNonNull(rest.tail);
        }
        return rest;
    }

    @Override
    ListKind kind() {
        return ListKind.KV_LIST;
    }
}
