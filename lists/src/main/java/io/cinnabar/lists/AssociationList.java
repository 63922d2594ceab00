package io.cinnabar.lists;

import io.cinnabar.core.Partition;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.tuple.ImmutablePair;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * A linked list of pairs that is searched by key. A key may be there many times, and its first pair is the one that
 * counts, so {@link #withFirst(Object, Object)} hides an older value and {@link #withoutKey} uncovers it. Pick it for
 * scopes, and for a handful of keys that have only {@code equals}.
 *
 * <p>Neither a key nor a value is null, and pairs are handed out as {@link ImmutablePair}. The representations are
 * {@link AssocList} and {@link KvList}. Operations that change the element type give a {@link ConsList}. Do not
 * implement this interface: it will gain methods.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public interface AssociationList<K, V> extends PersistentList<Pair<K, V>> {
    /** O(n). Returns whether a pair has the key. */
    boolean containsKey(@Nullable Object key);

    /** O(n). Returns the value of the first pair with a key. */
    Optional<V> find(K key);

    /**
     * O(n). Returns the value of the first pair with a key.
     *
     * @throws NoSuchElementException if there is none
     */
    V lookup(K key);

    /** O(1). Returns this list with a pair in front. */
    AssociationList<K, V> withFirst(K key, V value);

    /**
     * O(n). Returns this list with another value in the first pair with a key.
     *
     * @throws NoSuchElementException if there is none
     */
    AssociationList<K, V> withUpdated(K key, V value);

    /** O(n). Returns this list without the first pair with a key, which may be absent. */
    AssociationList<K, V> withoutKey(K key);

    /** O(n). Returns the keys in order, with their repeats. */
    ConsList<K> keys();

    /** O(n). Returns the values in order. */
    ConsList<V> values();

    /** O(n). Swaps the key and the value of each pair. */
    AssociationList<V, K> inverse();

    /** O(n). Replaces each key with a function's result. */
    <R> AssociationList<R, V> mapKeys(Function<? super K, ? extends R> function);

    /** O(n). Replaces each value with a function's result. */
    <R> AssociationList<K, R> mapValues(Function<? super V, ? extends R> function);

    /** O(n). Replaces each value with a function's result for its key and it. */
    <R> AssociationList<K, R> mapValuesWithKey(BiFunction<? super K, ? super V, ? extends R> function);

    /** O(n). Returns the pairs whose keys pass a test. */
    AssociationList<K, V> filterKeys(Predicate<? super K> keep);

    /**
     * O(n + m). Merges two lists that are sorted by key. Of pairs with equal keys, this list's come first.
     *
     * @throws IllegalArgumentException if a list is not sorted
     */
    AssociationList<K, V> mergeByKey(Iterable<? extends Pair<K, V>> other, Comparator<? super K> order);

    /** O(n + m), by hashing. Returns the pairs that the other has too, with an equal key and an equal value. */
    AssociationList<K, V> commonPairs(Collection<? extends Map.Entry<?, ?>> other);

    @Override
    AssociationList<K, V> withFirst(Pair<K, V> element);

    @Override
    AssociationList<K, V> withLast(Pair<K, V> element);

    @Override
    AssociationList<K, V> withoutFirst();

    @Override
    AssociationList<K, V> withoutLast();

    @Override
    AssociationList<K, V> withReplaced(int index, Pair<K, V> element);

    @Override
    AssociationList<K, V> withInserted(int index, Pair<K, V> element);

    @Override
    AssociationList<K, V> withoutIndex(int index);

    @Override
    AssociationList<K, V> concat(Iterable<? extends Pair<K, V>> other);

    @Override
    AssociationList<K, V> concatAll(Iterable<? extends Iterable<? extends Pair<K, V>>> others);

    @Override
    AssociationList<K, V> withAllFirst(Iterable<? extends Pair<K, V>> elements);

    @Override
    AssociationList<K, V> withEachFirst(Iterable<? extends Pair<K, V>> elements);

    @Override
    AssociationList<K, V> without(Pair<K, V> element);

    @Override
    AssociationList<K, V> withoutEvery(Pair<K, V> element);

    @Override
    AssociationList<K, V> withoutAll(Collection<?> elements);

    @Override
    AssociationList<K, V> withoutPrefix(List<?> prefix);

    @Override
    AssociationList<K, V> withoutSuffix(List<?> suffix);

    @Override
    AssociationList<K, V> withFirstReplaced(Pair<K, V> old, Pair<K, V> element);

    @Override
    AssociationList<K, V> withEveryReplaced(Pair<K, V> old, Pair<K, V> element);

    @Override
    AssociationList<K, V> subList(int from, int to);

    @Override
    AssociationList<K, V> take(int count);

    @Override
    AssociationList<K, V> drop(int count);

    @Override
    AssociationList<K, V> takeAtMost(int count);

    @Override
    AssociationList<K, V> dropAtMost(int count);

    @Override
    AssociationList<K, V> takeWhile(Predicate<? super Pair<K, V>> test);

    @Override
    AssociationList<K, V> dropWhile(Predicate<? super Pair<K, V>> test);

    @Override
    Cut<? extends AssociationList<K, V>> splitAt(int count);

    @Override
    Cut<? extends AssociationList<K, V>> splitWhile(Predicate<? super Pair<K, V>> test);

    @Override
    PersistentList<? extends AssociationList<K, V>> chunk(int length);

    @Override
    AssociationList<K, V> reverse();

    @Override
    AssociationList<K, V> distinct();

    @Override
    AssociationList<K, V> withoutAdjacentRepeats();

    @Override
    AssociationList<K, V> intersperse(Pair<K, V> separator);

    @Override
    AssociationList<K, V> intersperseAll(Iterable<? extends Pair<K, V>> separators);

    @Override
    AssociationList<K, V> intersperseAll(
            Iterable<? extends Pair<K, V>> separators, Iterable<? extends Pair<K, V>> lastSeparators);

    @Override
    AssociationList<K, V> interleave(Iterable<? extends Pair<K, V>> other);

    @Override
    Stream<? extends AssociationList<K, V>> permutations();

    @Override
    AssociationList<K, V> sorted();

    @Override
    AssociationList<K, V> sorted(Comparator<? super Pair<K, V>> order);

    @Override
    AssociationList<K, V> sortedDistinct(Comparator<? super Pair<K, V>> order);

    @Override
    AssociationList<K, V> mergeSorted(Iterable<? extends Pair<K, V>> other, Comparator<? super Pair<K, V>> order);

    @Override
    AssociationList<K, V> mergeAllSorted(
            Iterable<? extends Iterable<? extends Pair<K, V>>> others, Comparator<? super Pair<K, V>> order);

    @Override
    AssociationList<K, V> unionSorted(Iterable<? extends Pair<K, V>> other, Comparator<? super Pair<K, V>> order);

    @Override
    AssociationList<K, V> unionAllSorted(
            Iterable<? extends Iterable<? extends Pair<K, V>>> others, Comparator<? super Pair<K, V>> order);

    @Override
    AssociationList<K, V> intersectSorted(Iterable<? extends Pair<K, V>> other, Comparator<? super Pair<K, V>> order);

    @Override
    AssociationList<K, V> intersectAllSorted(
            Iterable<? extends Iterable<? extends Pair<K, V>>> others, Comparator<? super Pair<K, V>> order);

    @Override
    AssociationList<K, V> filter(Predicate<? super Pair<K, V>> keep);

    @Override
    Partition<? extends AssociationList<K, V>> partition(Predicate<? super Pair<K, V>> test);
}
