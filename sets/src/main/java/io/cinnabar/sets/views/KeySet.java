package io.cinnabar.sets.views;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.Folded;
import io.cinnabar.core.Overlap;
import io.cinnabar.core.Partition;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.insertion.InsertionEngine;
import io.cinnabar.core.iteration.Compact;
import io.cinnabar.core.keys.KeyRule;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.tables.PairBuffer;
import io.cinnabar.core.tables.SortedEngine;
import io.cinnabar.core.tables.Table;
import io.cinnabar.sets.HashTrieSet;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.PersistentSortedSet;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a table, as a set that takes O(1) to make. An update that changes something copies the keys, and gives an
 * ordinary set. So does serialization.
 *
 * @param <E> the type of the keys
 * @param <S> what an update returns
 */
public class KeySet<E, S extends PersistentSet<E>> implements PersistentSet<E>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    final transient Table table;

    KeySet(Table table) {
        this.table = table;
    }

    /** O(1). Returns the keys of a table: a {@link PersistentSortedSet} if its engine is sorted. */
    public static <E> KeySet<E, ?> of(Table table) {
        if (table.engine() instanceof InsertionEngine) {
            return new InsertionKeySet<>(table);
        }
        return table.engine() instanceof SortedEngine
                ? new SortedKeySet<>(table)
                : new KeySet<E, PersistentSet<E>>(table);
    }

    /** Returns how it tells keys apart. */
    public final KeyRule keyRule() {
        return new KeyRule(table.engine() instanceof SortedEngine, rule());
    }

    /** Returns the comparator or equivalence that tells keys apart, or null for natural order or equals. */
    public final @Nullable Object rule() {
        return table.engine().rule();
    }

    /**
     * Returns a table of the same engine that has every key which a collection shares with this one. It reads the
     * smaller of the two where it can.
     */
    public final Table operand(Collection<?> other) {
        if (requireNonNull(other, "keys") instanceof KeySet<?, ?> keys
                && keys.table.engine().equals(table.engine())
                && (keys.isEmpty() || canCompare(keys.iterator().next()))) {
            return keys.table;
        }
        PairBuffer common = new PairBuffer(0);
        Collection<?> read = isSmallerThan(other) ? copy().intersect(other) : other;
        Table own = table.forLookups(read.size());
        for (Object key : read) {
            if (own.find(key) != null) {
                common.add(key, key);
            }
        }
        return common.load(table.engine());
    }

    /** Returns an equal view on which many lookups are cheap. */
    public final KeySet<E, ?> forLookups() {
        Table quick = table.forLookups(Integer.MAX_VALUE);
        return quick == table ? this : of(quick);
    }

    /** O(n). Returns an ordinary set of the keys. */
    PersistentSet<E> copy() {
        Object rule = rule();
        return rule == null ? HashTrieSet.copyOf(this) : HashTrieSet.copyOf(Elements.<Equivalence<E>>cast(rule), this);
    }

    /** Returns the set that {@link #mapFold} makes of its results. */
    <R> PersistentSet<R> setOf(List<R> results) {
        return PersistentSet.copyOf(results);
    }

    @Override
    public final int size() {
        return table.size();
    }

    @Override
    public final boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public final boolean contains(@Nullable Object key) {
        return table.find(key) != null;
    }

    @Override
    public final boolean containsAll(Collection<?> other) {
        Table own = table.forLookups(other.size());
        return Compact.standInFor(other).stream().allMatch(key -> own.find(key) != null);
    }

    @Override
    public final Iterator<E> iterator() {
        return table.keys();
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(
                this, Spliterator.IMMUTABLE | Spliterator.NONNULL | (rule() == null ? Spliterator.DISTINCT : 0));
    }

    @Override
    public final Optional<E> findOnly() {
        return Elements.findOnly(iterator());
    }

    @Override
    public final S with(E element) {
        return cast(contains(element) ? this : copy().with(element));
    }

    @Override
    public final S withNew(E element) {
        return cast(copy().withNew(element));
    }

    @Override
    public final S without(E element) {
        return cast(contains(element) ? copy().without(element) : this);
    }

    @Override
    public final S withoutExisting(E element) {
        return cast(copy().withoutExisting(element));
    }

    @Override
    public final S withoutAllExisting(Iterable<? extends E> elements) {
        return unlessSameSize(copy().withoutAllExisting(elements));
    }

    @Override
    public final S union(Collection<? extends E> other) {
        return unlessSameSize(copy().union(other));
    }

    @Override
    public final S unionAll(Iterable<? extends Collection<? extends E>> others) {
        return unlessSameSize(copy().unionAll(others));
    }

    @Override
    public final S intersect(Collection<?> other) {
        return part(table.merge(operand(other), Merge.INTERSECTION));
    }

    @Override
    public final S intersectAll(Iterable<? extends Collection<?>> others) {
        PersistentSet<E> result = this;
        for (Collection<?> other : others) {
            result = result.intersect(other);
        }
        return cast(result);
    }

    @Override
    public final S difference(Collection<?> other) {
        return part(table.merge(operand(other), Merge.DIFFERENCE));
    }

    @Override
    public final S symmetricDifference(Collection<? extends E> other) {
        return cast(other.isEmpty() ? this : copy().symmetricDifference(other));
    }

    @Override
    public final Overlap<S> overlap(Collection<? extends E> other) {
        return Elements.cast(copy().overlap(other));
    }

    @Override
    public final boolean isSubsetOf(Collection<?> other) {
        return !table.yieldsAny(operand(other), Merge.DIFFERENCE);
    }

    @Override
    public final boolean isDisjointFrom(Collection<?> other) {
        return !table.yieldsAny(operand(other), Merge.INTERSECTION);
    }

    @Override
    public final S filter(Predicate<? super E> keep) {
        requireNonNull(keep, "keep");
        return part(table.filter((key, value) -> keep.test(Elements.<E>cast(key))));
    }

    @Override
    public final Partition<S> partition(Predicate<? super E> test) {
        return Elements.cast(copy().partition(test));
    }

    @Override
    public final Partition<S> partitionBy(Collection<?> divider) {
        return Elements.cast(copy().partitionBy(divider));
    }

    @Override
    public final <R> PersistentSet<R> map(Function<? super E, ? extends R> function) {
        return copy().map(function);
    }

    @Override
    public final <R> PersistentSet<R> filterMap(Function<? super E, ? extends Optional<? extends R>> function) {
        return copy().filterMap(function);
    }

    @Override
    public final <R, A extends @Nullable Object> Folded<PersistentSet<R>, A> mapFold(
            A initial, BiFunction<? super A, ? super E, Folded<R, A>> step) {
        Folded<Object[], A> folded = Elements.<E, R, A>mapFold(toArray(), initial, step);
        return new Folded<>(setOf(Elements.<List<R>>cast(Arrays.asList(folded.result()))), folded.accumulator());
    }

    @Override
    public final Object[] toArray() {
        return Elements.toArray(this);
    }

    @Override
    public final <T extends @Nullable Object> T[] toArray(T[] target) {
        return Elements.toArray(this, target);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Set<?> set
                && size() == set.size()
                && ((set instanceof KeySet<?, ?> keys && keys.table.engine().equals(table.engine()))
                        ? isSubsetOf(keys)
                        : containsAll(set));
    }

    @Override
    public final int hashCode() {
        return stream().mapToInt(Object::hashCode).sum();
    }

    @Override
    public final String toString() {
        return Elements.toString(this);
    }

    /** Returns the keys of a part of the table. */
    final S part(Table kept) {
        return cast(kept.size() == size() ? this : KeySet.<E>of(kept).copy());
    }

    /** Counts no further than it must, because some sorted sets take linear time to tell their size. */
    private boolean isSmallerThan(Collection<?> other) {
        if (!(other instanceof SortedSet) || other instanceof KeySet) {
            return size() < other.size();
        }
        long count = 0;
        for (Iterator<?> elements = other.iterator(); count <= size() && elements.hasNext(); elements.next()) {
            count++;
        }
        return size() < count;
    }

    private boolean canCompare(Object key) {
        try {
            var unused = table.engine().find(table.root(), key);
            return true;
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    private S unlessSameSize(PersistentSet<E> result) {
        return cast(result.size() == size() ? this : result);
    }

    private S cast(PersistentSet<E> set) {
        return Elements.cast(set);
    }

    @Serial
    final Object writeReplace() {
        return copy();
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
