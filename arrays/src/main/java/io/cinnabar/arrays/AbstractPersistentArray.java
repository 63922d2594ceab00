package io.cinnabar.arrays;

import io.cinnabar.arrays.cells.Bisection;
import io.cinnabar.arrays.cells.Cells;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.IndexSpliterator;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The operations of every persistent array, built on reading a range. It is public only so that the compiler can infer
 * it: declare variables as {@link PersistentArray} or as one representation.
 *
 * @param <E> the type of the elements
 * @param <S> the representation, which every update returns
 */
public abstract class AbstractPersistentArray<E, S extends AbstractPersistentArray<E, S>>
        implements PersistentArray<E>, RandomAccess, Serializable {
    /** How many elements an iterator reads at once, where reading a few is cheap. */
    static final int BLOCK = 128;

    @Serial
    private static final long serialVersionUID = 1;

    AbstractPersistentArray() {}

    /** Returns a new array of the elements in a range that is in bounds. */
    abstract Object[] read(int from, int to);

    /** Returns an array of this representation. It may keep the argument. */
    abstract S load(Object[] elements);

    /** Returns how many elements an iterator should read at once. */
    abstract int blockLength();

    abstract SerialArray serialForm();

    @Override
    public abstract S withReplaced(int index, E element);

    @Override
    public S resize(int size, E filler) {
        Errors.checkElement(filler);
        return size == size()
                ? self()
                : load(Cells.resized(read(0, Math.min(Cells.checkSize(size), size())), size, filler));
    }

    @Override
    public final S concat(Iterable<? extends E> other) {
        Object[] added = Elements.checkedCopy(other);
        return added.length == 0 ? self() : load(Cells.concat(toArray(), added));
    }

    @Override
    public final S subList(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        return to - from == size() ? self() : slice(from, to);
    }

    S slice(int from, int to) {
        return load(read(from, to));
    }

    @Override
    public final <A extends @Nullable Object> A foldRight(
            A initial, BiFunction<? super A, ? super E, ? extends A> step) {
        return Elements.fold(Elements.<E>iterator(Elements.reverse(toArray())), initial, step);
    }

    @Override
    public final OptionalInt binarySearch(E key, Comparator<? super E> order) {
        return Bisection.first(this, key, order);
    }

    @Override
    public final OptionalInt floorIndex(E key, Comparator<? super E> order) {
        return Bisection.floor(this, key, order);
    }

    @Override
    public final boolean isEmpty() {
        return size() == 0;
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
        return element == null ? -1 : Sequences.indexWhere(this, element::equals);
    }

    @Override
    public final int lastIndexOf(@Nullable Object element) {
        for (ListIterator<E> elements = listIterator(size()); elements.hasPrevious(); ) {
            if (elements.previous().equals(element)) {
                return elements.nextIndex();
            }
        }
        return -1;
    }

    @Override
    public final Iterator<E> iterator() {
        return listIterator(0);
    }

    @Override
    public final ListIterator<E> listIterator() {
        return listIterator(0);
    }

    @Override
    public final ListIterator<E> listIterator(int index) {
        Objects.checkFromToIndex(index, size(), size());
        return new BlockIterator<>(this, index);
    }

    @Override
    public final Spliterator<E> spliterator() {
        return new IndexSpliterator<>(this::listIterator, 0, size(), 0, null);
    }

    @Override
    public final Object[] toArray() {
        return read(0, size());
    }

    @Override
    public final <T extends @Nullable Object> T[] toArray(T[] target) {
        return Elements.toArray(this, target);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof List<?> list && Sequences.equal(this, list);
    }

    @Override
    public final int hashCode() {
        return Sequences.hash(this);
    }

    @Override
    public final String toString() {
        return Elements.toString(this);
    }

    @SuppressWarnings("unchecked")
    final S self() {
        return (S) this;
    }

    @Serial
    final Object writeReplace() {
        return serialForm();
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
