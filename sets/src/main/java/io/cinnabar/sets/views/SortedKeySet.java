package io.cinnabar.sets.views;

import io.cinnabar.core.Split;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.ViewSpliterator;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.tables.SortedEngine;
import io.cinnabar.core.tables.Table;
import io.cinnabar.sets.BTreeSet;
import io.cinnabar.sets.PersistentSortedSet;
import java.io.Serial;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys of a sorted table. A range of it is again a view, of that range of the table. */
final class SortedKeySet<E> extends KeySet<E, PersistentSortedSet<E>> implements PersistentSortedSet<E> {
    @Serial
    private static final long serialVersionUID = 1;

    SortedKeySet(Table table) {
        super(table);
    }

    @Override
    PersistentSortedSet<E> copy() {
        return BTreeSet.copyOfSorted(this);
    }

    @Override
    public @Nullable Comparator<? super E> comparator() {
        return engine().order().comparator();
    }

    @Override
    public Spliterator<E> spliterator() {
        return ViewSpliterator.of(
                this,
                size(),
                Spliterator.DISTINCT | Spliterator.SORTED | Spliterator.ORDERED,
                comparator(),
                () -> this);
    }

    @Override
    public Iterator<E> descendingIterator() {
        return engine().descendingKeys(table.root());
    }

    @Override
    public NavigableSet<E> descendingSet() {
        return new DescendingSet<>(this);
    }

    @Override
    public Optional<E> findFirst() {
        return isEmpty() ? Optional.empty() : Optional.of(iterator().next());
    }

    @Override
    public Optional<E> findLast() {
        return isEmpty() ? Optional.empty() : Optional.of(descendingIterator().next());
    }

    @Override
    public E first() {
        return findFirst().orElseThrow(() -> Errors.empty("set"));
    }

    @Override
    public E last() {
        return findLast().orElseThrow(() -> Errors.empty("set"));
    }

    @Override
    public PersistentSortedSet<E> withoutFirst() {
        return without(first());
    }

    @Override
    public PersistentSortedSet<E> withoutLast() {
        return without(last());
    }

    @Override
    public @Nullable E lower(E key) {
        return neighbour(key, Neighbour.LOWER);
    }

    @Override
    public @Nullable E floor(E key) {
        return neighbour(key, Neighbour.FLOOR);
    }

    @Override
    public @Nullable E ceiling(E key) {
        return neighbour(key, Neighbour.CEILING);
    }

    @Override
    public @Nullable E higher(E key) {
        return neighbour(key, Neighbour.HIGHER);
    }

    @Override
    public int rank(E key) {
        return engine().rank(table.root(), Errors.checkKey(key));
    }

    @Override
    public E elementAt(int index) {
        return Elements.cast(engine().keyAt(table.root(), Objects.checkIndex(index, size())));
    }

    @Override
    public PersistentSortedSet<E> sliceByRank(int from, int to) {
        return RankSlice.<E, PersistentSortedSet<E>>of(
                this, this, from, to, PersistentSortedSet::headSet, PersistentSortedSet::tailSet);
    }

    @Override
    public Split<PersistentSortedSet<E>> split(E pivot) {
        return new Split<>(headSet(pivot, false), contains(pivot), tailSet(pivot, false));
    }

    @Override
    public PersistentSortedSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        engine().order().checkRange(from, to);
        return tailSet(from, fromInclusive).headSet(to, toInclusive);
    }

    @Override
    public PersistentSortedSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    @Override
    public PersistentSortedSet<E> headSet(E to, boolean inclusive) {
        return side(to, inclusive ? Neighbour.FLOOR : Neighbour.LOWER);
    }

    @Override
    public PersistentSortedSet<E> headSet(E to) {
        return headSet(to, false);
    }

    @Override
    public PersistentSortedSet<E> tailSet(E from, boolean inclusive) {
        return side(from, inclusive ? Neighbour.CEILING : Neighbour.HIGHER);
    }

    @Override
    public PersistentSortedSet<E> tailSet(E from) {
        return tailSet(from, true);
    }

    @Override
    public <A extends @Nullable Object> A foldRight(A initial, BiFunction<? super A, ? super E, ? extends A> step) {
        return Elements.fold(descendingIterator(), initial, step);
    }

    @Override
    public <R> PersistentSortedSet<R> map(Function<? super E, ? extends R> function, Comparator<? super R> order) {
        return copy().map(function, order);
    }

    private SortedEngine engine() {
        return (SortedEngine) table.engine();
    }

    private @Nullable E neighbour(E key, Neighbour wanted) {
        Object found = engine().neighbour(table.root(), Errors.checkKey(key), wanted);
        return found == null ? null : Elements.cast(found);
    }

    private PersistentSortedSet<E> side(E key, Neighbour side) {
        Table kept = engine().side(table.root(), Errors.checkKey(key), side);
        return kept.size() == size() ? this : new SortedKeySet<>(kept);
    }
}
