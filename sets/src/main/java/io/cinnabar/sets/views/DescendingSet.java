package io.cinnabar.sets.views;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Instead;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.Compact;
import io.cinnabar.core.iteration.ViewSpliterator;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.views.ReadOnlyView;
import io.cinnabar.sets.PersistentSortedSet;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A read-only view of a sorted set in the opposite order. */
@SuppressWarnings("DoNotCallSuggester") // The methods that it means are called through the interfaces of JDK 21.
@Instead(of = "addAll", call = "union")
@Instead(of = "removeAll", call = "difference")
@Instead(of = "retainAll", call = "intersect")
public final class DescendingSet<E> extends ReadOnlyView<E> implements NavigableSet<E>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient PersistentSortedSet<E> forward;

    /** O(1). */
    public DescendingSet(PersistentSortedSet<E> forward) {
        this.forward = forward;
    }

    @Override
    public Comparator<? super E> comparator() {
        return Collections.reverseOrder(forward.comparator());
    }

    @Override
    public int size() {
        return forward.size();
    }

    @Override
    public boolean isEmpty() {
        return forward.isEmpty();
    }

    @Override
    public boolean contains(@Nullable Object element) {
        return forward.contains(element);
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        return forward.containsAll(other);
    }

    @Override
    public Iterator<E> iterator() {
        return forward.descendingIterator();
    }

    @Override
    public Iterator<E> descendingIterator() {
        return forward.iterator();
    }

    @Override
    public Spliterator<E> spliterator() {
        return ViewSpliterator.of(
                this,
                Limits.count(forward),
                Spliterator.DISTINCT | Spliterator.SORTED | Spliterator.ORDERED,
                comparator(),
                () -> Compact.standInFor(forward));
    }

    @Override
    public Stream<E> stream() {
        return ViewSpliterator.stream(spliterator());
    }

    @Override
    public Stream<E> parallelStream() {
        return stream().parallel();
    }

    @Override
    public Object[] toArray() {
        return Elements.reverse(forward.toArray());
    }

    @Override
    public <T extends @Nullable Object> T[] toArray(T[] target) {
        return Elements.toArray(this, target);
    }

    @Override
    public NavigableSet<E> descendingSet() {
        return forward;
    }

    @Override
    public E first() {
        return forward.last();
    }

    @Override
    public E last() {
        return forward.first();
    }

    @Override
    public @Nullable E lower(E element) {
        return forward.higher(element);
    }

    @Override
    public @Nullable E floor(E element) {
        return forward.ceiling(element);
    }

    @Override
    public @Nullable E ceiling(E element) {
        return forward.floor(element);
    }

    @Override
    public @Nullable E higher(E element) {
        return forward.lower(element);
    }

    @Override
    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        Order.of(comparator()).checkRange(from, to);
        return forward.subSet(to, toInclusive, from, fromInclusive).descendingSet();
    }

    @Override
    public NavigableSet<E> subSet(E from, E to) {
        return subSet(from, true, to, false);
    }

    @Override
    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return forward.tailSet(requireNonNull(to, "to"), inclusive).descendingSet();
    }

    @Override
    public NavigableSet<E> headSet(E to) {
        return headSet(to, false);
    }

    @Override
    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return forward.headSet(requireNonNull(from, "from"), inclusive).descendingSet();
    }

    @Override
    public NavigableSet<E> tailSet(E from) {
        return tailSet(from, true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return forward.equals(other);
    }

    @Override
    public int hashCode() {
        return forward.hashCode();
    }

    @Override
    public String toString() {
        return Elements.toString(this);
    }

    @Override
    public E pollFirst() {
        throw readOnly("pollFirst", "withoutLast");
    }

    @Override
    public E pollLast() {
        throw readOnly("pollLast", "withoutFirst");
    }

    // The next four override methods that JDK 21 adds.

    public E removeFirst() {
        throw readOnly("removeFirst", "withoutLast");
    }

    public E removeLast() {
        throw readOnly("removeLast", "withoutFirst");
    }

    public void addFirst(E element) {
        throw readOnly("addFirst", "with");
    }

    public void addLast(E element) {
        throw readOnly("addLast", "with");
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm<>(forward);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    private record SerialForm<E>(PersistentSortedSet<E> forward) implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(() -> forward.descendingSet());
        }
    }
}
