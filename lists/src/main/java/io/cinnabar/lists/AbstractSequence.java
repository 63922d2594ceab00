package io.cinnabar.lists;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.IndexSpliterator;
import io.cinnabar.core.iteration.ViewSpliterator;
import io.cinnabar.lists.algorithms.TwoWayIterator;
import io.cinnabar.lists.repeats.Stretch;
import io.cinnabar.lists.repeats.StretchMatch;
import io.cinnabar.lists.repeats.Stretches;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * What a representation of lists supplies, and {@link List}'s own methods on top of that. Each primitive has a default
 * that suits a linked list, where work at the front is cheap. It is public only so that the compiler can infer it.
 *
 * @param <E> the type of the elements
 * @param <T> the representation, in its form that may be empty
 */
public abstract class AbstractSequence<E, T extends AbstractSequence<E, T>> implements PersistentList<E>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    AbstractSequence() {}

    // The primitives. Their indexes are in bounds, and their elements have been accepted.

    abstract E elementAt(int index);

    /** Returns the list of the elements. It may keep the array. */
    abstract T load(Object[] elements);

    abstract T cons(E element);

    /** Returns the elements from an index on. */
    abstract T suffix(int from);

    abstract ListKind kind();

    /** Returns the elements before an index. */
    T prefix(int to) {
        return load(front(to));
    }

    T slice(int from, int to) {
        T back = from == 0 ? plain() : suffix(from);
        return to == size() ? back : back.prefix(to - from);
    }

    T snoc(E element) {
        return splice(size(), size(), new Object[] {element});
    }

    T replace(int index, E element) {
        return splice(index, index + 1, new Object[] {element});
    }

    /** Puts elements in place of a range. One of the two is not empty. It may keep the array. */
    T splice(int from, int to, Object[] inserted) {
        return suffix(to).prepend(inserted).prepend(front(from));
    }

    /** Concatenates two lists that are not empty. */
    T prependTo(T back) {
        Errors.checkSize((long) size() + back.size());
        return back.prepend(toArray());
    }

    /** Returns this list as a tree whose nodes may repeat, or null if it holds each element apart. */
    @Nullable
    Stretch stretch() {
        return this instanceof RrbList<?> radix ? Stretch.ofPieces(radix.pieces()) : null;
    }

    /** Returns this list in its form that may be empty. */
    @SuppressWarnings("unchecked")
    T plain() {
        return (T) this;
    }

    /** Checks an element from a user, and returns it as it is to be stored. */
    E accept(@Nullable Object element) {
        return Elements.cast(Errors.checkElement(element));
    }

    /** Reads elements once, and returns them as {@link #accept} does. */
    Object[] acceptAll(Iterable<?> elements) {
        return Elements.checkedCopy(elements);
    }

    /** Returns whether replacing one element with the other would change nothing. */
    boolean isSame(E stored, E element) {
        return stored == element;
    }

    @Override
    public final boolean isEmpty() {
        return size() == 0;
    }

    @Override
    public E get(int index) {
        return elementAt(Objects.checkIndex(index, size()));
    }

    @Override
    public final boolean contains(@Nullable Object element) {
        return indexOf(element) >= 0;
    }

    @Override
    public final boolean containsAll(Collection<?> other) {
        return Sequences.containsAll(this, other);
    }

    @Override
    public final int indexOf(@Nullable Object element) {
        if (element == null) {
            return -1;
        }
        Stretch repeats = longStretch();
        return repeats == null
                ? Sequences.indexWhere(this, element::equals)
                : Stretches.indexOf(repeats, element, false);
    }

    @Override
    public final int lastIndexOf(@Nullable Object element) {
        Stretch repeats = longStretch();
        if (repeats != null) {
            return element == null ? -1 : Stretches.indexOf(repeats, element, true);
        }
        if (this instanceof RandomAccess) {
            int index = size() - 1;
            while (index >= 0 && !elementAt(index).equals(element)) {
                index--;
            }
            return index;
        }
        return Sequences.indexesOf(this, element).max().orElse(-1);
    }

    @Override
    public final ListIterator<E> listIterator() {
        return listIterator(0);
    }

    @Override
    public final ListIterator<E> listIterator(int index) {
        return new TwoWayIterator<>(this, checkPosition(index));
    }

    @Override
    public final Spliterator<E> spliterator() {
        Spliterator<E> all = new IndexSpliterator<>(from -> range(from, size()).iterator(), 0, size(), 0, null);
        return size() < Limits.MANY ? all : ViewSpliterator.withStandIn(all, this::withoutRepeatedStretches);
    }

    @Override
    public Object[] toArray() {
        return Elements.toArray(this);
    }

    @Override
    public final <R extends @Nullable Object> R[] toArray(R[] target) {
        return Elements.toArray(this, target);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other == this || (other instanceof List<?> list && size() == list.size() && beginsWith(list));
    }

    @Override
    public final int hashCode() {
        Stretch repeats = longStretch();
        return repeats == null ? Sequences.hash(this) : Stretches.hash(repeats);
    }

    @Override
    public final String toString() {
        return Elements.toString(this);
    }

    /** Returns the elements as a list of this representation, without copying one that already is. */
    @SuppressWarnings("unchecked")
    final T adopt(Iterable<?> elements) {
        Object source = elements instanceof OneOrMore<?> list ? list.plain() : requireNonNull(elements, "elements");
        return source.getClass() == plain().getClass() ? (T) source : loadAll(acceptAll(elements));
    }

    /** Like {@link #load}, and refuses a list that the heap cannot hold. */
    final T loadAll(Object[] elements) {
        return elements.length < Limits.MANY
                ? load(elements)
                : Limits.make(elements.length, kind().bytesEach, () -> load(elements));
    }

    /** Returns whether this list starts with the elements of one that is no longer. */
    final boolean beginsWith(List<?> prefix) {
        Stretch other = prefix instanceof AbstractSequence<?, ?> ours ? ours.longStretch() : null;
        Stretch own = other == null ? null : stretch();
        return (own == null || other == null)
                ? Sequences.match(iterator(), prefix.iterator(), prefix.size())
                : StretchMatch.startsWith(
                        own, other, () -> Sequences.match(iterator(), prefix.iterator(), prefix.size()));
    }

    /**
     * Returns a list in which the same elements first appear in the same order: this one, unless it is mostly repeats.
     */
    final List<?> withoutRepeatedStretches() {
        Stretch repeats = longStretch();
        return repeats != null && Stretches.isMostlyRepeats(repeats) ? Stretches.withoutRepeats(repeats) : this;
    }

    final T range(int from, int to) {
        return to - from == size() ? plain() : slice(from, to);
    }

    final T join(T front, T back) {
        return back.isEmpty() ? front : front.isEmpty() ? back : front.prependTo(back);
    }

    final T prepend(Object[] elements) {
        return elements.length < Limits.MANY
                ? consAll(elements)
                : Limits.make(elements.length, kind().bytesEach, () -> consAll(elements));
    }

    private T consAll(Object[] elements) {
        T list = plain();
        for (int i = elements.length - 1; i >= 0; i--) {
            list = list.cons(Elements.cast(elements[i]));
        }
        return list;
    }

    /** Returns whether a list of these elements would be the same as this one. */
    final boolean hasExactly(Object[] elements) {
        Iterator<E> others = Elements.iterator(elements);
        return elements.length == size() && Sequences.indexWhere(this, own -> !isSame(own, others.next())) < 0;
    }

    /** Checks a position between elements, or a count of them. */
    final int checkPosition(int position) {
        if (position < 0 || position > size()) {
            throw new IndexOutOfBoundsException("Position " + position + " out of bounds for length " + size());
        }
        return position;
    }

    /** A short list is read faster than its repeats are found. */
    private @Nullable Stretch longStretch() {
        return size() < Limits.MANY ? null : stretch();
    }

    private Object[] front(int count) {
        Object[] elements = new Object[count];
        Iterator<E> all = iterator();
        Arrays.setAll(elements, unused -> all.next());
        return elements;
    }

    @Serial
    final Object writeReplace() {
        Stretch repeats = size() < SerialRepeats.MIN_SIZE ? null : stretch();
        return repeats != null && Stretches.isMostlyRepeats(repeats)
                ? new SerialRepeats(this)
                : new SerialList(kind(), this);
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
