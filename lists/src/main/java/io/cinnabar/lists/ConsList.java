package io.cinnabar.lists;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import java.io.Serial;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A singly linked list: Mercury's {@code list}, and its {@code stack}. Pick it where all the work is at the front: push
 * is {@code withFirst}, top is {@code first} and pop is {@code withoutFirst}. For anything else pick an
 * {@link RrbList}.
 *
 * <p>Those three and {@code size} are O(1) for every version. An operation at index i is O(i) and shares the cells
 * behind it, so whatever touches the end is O(n). {@code concat} copies the receiver and shares the argument.
 *
 * @param <E> the type of the elements
 */
public final class ConsList<E> extends AbstractPersistentList<E, ConsList<E>, ConsList<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final ConsList<?> EMPTY = new ConsList<>(null, null, 0);

    /** The list is its own first cell. Both are null in the one empty list, and only there. */
    final transient @Nullable E head;

    final transient @Nullable ConsList<E> tail;

    /** The field is free: it fills the object's padding. */
    private final transient int size;

    ConsList(@Nullable E head, @Nullable ConsList<E> tail, int size) {
        this.head = head;
        this.tail = tail;
        this.size = size;
    }

    /** O(1). Returns the empty list. */
    @SuppressWarnings("unchecked")
    public static <E> ConsList<E> empty() {
        return (ConsList<E>) EMPTY;
    }

    /** O(n). Returns the list of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> ConsList<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns the list of the elements. */
    public static <E> ConsList<E> copyOf(Iterable<? extends E> elements) {
        return ConsList.<E>empty().adopt(elements);
    }

    /** O(1). Returns an empty builder. */
    public static <E> CollectionBuilder<E, ConsList<E>> builder() {
        return ConsList.<E>empty().newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements. */
    public static <E> Collector<E, ?, ConsList<E>> toConsList() {
        return BufferedBuilder.collector(ConsList::<E>builder);
    }

    @Override
    public <R> ConsList<R> map(Function<? super E, ? extends R> function) {
        return loadResults(Elements.map(this, function));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Iterator<E> iterator() {
        return new FrontIterator<>(this);
    }

    @Override
    E elementAt(int index) {
        return requireNonNull(suffix(index).head);
    }

    @Override
    ConsList<E> load(Object[] elements) {
        return ConsList.<E>empty().prepend(elements);
    }

    @Override
    ConsList<E> cons(E element) {
        return new ConsList<>(element, this, Errors.checkSize(size + 1L));
    }

    @Override
    ConsList<E> suffix(int from) {
        ConsList<E> rest = this;
        for (int i = 0; i < from; i++) {
            rest = requireNonNull(rest.tail);
        }
        return rest;
    }

    @Override
    <R> ConsList<R> loadResults(Object[] results) {
        return ConsList.<R>empty().loadAll(results);
    }

    @Override
    ListKind kind() {
        return ListKind.CONS_LIST;
    }
}
