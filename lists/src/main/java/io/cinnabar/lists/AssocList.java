package io.cinnabar.lists;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import java.io.Serial;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collector;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * An association list that is a {@link ConsList} of pairs: Mercury's {@code assoc_list}. Pick it if you mostly pass
 * whole pairs in and out, since it keeps them. A {@link KvList} is smaller. The costs are a {@code ConsList}'s.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class AssocList<K, V> extends AbstractAssociationList<K, V, AssocList<K, V>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final AssocList<?, ?> EMPTY = new AssocList<>(ConsList.empty());

    final transient ConsList<Pair<K, V>> pairs;

    private AssocList(ConsList<Pair<K, V>> pairs) {
        this.pairs = pairs;
    }

    /** O(1). Returns the empty list. */
    @SuppressWarnings("unchecked")
    public static <K, V> AssocList<K, V> empty() {
        return (AssocList<K, V>) EMPTY;
    }

    /** O(n). Returns the list of the pairs. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <K, V> AssocList<K, V> of(Map.Entry<? extends K, ? extends V>... pairs) {
        return copyOf(Arrays.asList(pairs));
    }

    /** O(n). Returns the list of the pairs, which may be the entries of a map. */
    public static <K, V> AssocList<K, V> copyOf(Iterable<? extends Map.Entry<? extends K, ? extends V>> pairs) {
        return AssocList.<K, V>empty().adopt(pairs);
    }

    /**
     * O(n). Pairs keys with values by position.
     *
     * @throws IllegalArgumentException if their numbers differ
     */
    public static <K, V> AssocList<K, V> ofCorresponding(Iterable<? extends K> keys, Iterable<? extends V> values) {
        return copyOf(RrbList.<K>copyOf(keys).<V>zip(values));
    }

    /** O(1). Returns an empty builder. */
    public static <K, V> CollectionBuilder<Pair<K, V>, AssocList<K, V>> builder() {
        return AssocList.<K, V>empty().newBuilder();
    }

    /** O(1). Returns a collector of a stream's pairs. */
    public static <K, V> Collector<Pair<K, V>, ?, AssocList<K, V>> toAssocList() {
        return BufferedBuilder.collector(AssocList::<K, V>builder);
    }

    @Override
    public AssocList<V, K> inverse() {
        return copyOf(map(pair -> Pair.of(pair.getValue(), pair.getKey())));
    }

    @Override
    public <R> AssocList<R, V> mapKeys(Function<? super K, ? extends R> function) {
        return ofCorresponding(keys().<R>map(function), values());
    }

    @Override
    public <R> AssocList<K, R> mapValues(Function<? super V, ? extends R> function) {
        return ofCorresponding(keys(), values().<R>map(function));
    }

    @Override
    public <R> AssocList<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function) {
        return ofCorresponding(keys(), keys().<V, R>zipWith(values(), function));
    }

    @Override
    public int size() {
        return pairs.size();
    }

    @Override
    public Iterator<Pair<K, V>> iterator() {
        return pairs.iterator();
    }

    @Override
    @Nullable
    V valueOf(Object key) {
        for (Pair<K, V> pair : pairs) {
            if (key.equals(pair.getKey())) {
                return pair.getValue();
            }
        }
        return null;
    }

    @Override
    Pair<K, V> elementAt(int index) {
        return pairs.elementAt(index);
    }

    @Override
    AssocList<K, V> load(Object[] elements) {
        return new AssocList<>(pairs.load(elements));
    }

    @Override
    AssocList<K, V> cons(Pair<K, V> pair) {
        return new AssocList<>(pairs.cons(pair));
    }

    @Override
    AssocList<K, V> suffix(int from) {
        return new AssocList<>(pairs.suffix(from));
    }

    @Override
    ListKind kind() {
        return ListKind.ASSOC_LIST;
    }
}
