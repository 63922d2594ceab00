package io.cinnabar.core.nodes;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a singly linked list. The empty list is null.
 *
 * @param <E> the type of the elements
 */
public final class Cell<E> {
    public final E head;
    public final @Nullable Cell<E> tail;

    /** The number of cells from this one to the end. The field is free: it fills the object's padding. */
    public final int size;

    /** O(1). */
    public Cell(E head, @Nullable Cell<E> tail) {
        this.head = head;
        this.tail = tail;
        this.size = Errors.checkSize(size(tail) + 1L);
    }

    /** O(1). */
    public static int size(@Nullable Cell<?> list) {
        return list == null ? 0 : list.size;
    }

    /** O(count). Returns the first {@code count} elements of the array in front of {@code tail}. */
    public static <E> @Nullable Cell<E> prepend(Object[] elements, int count, @Nullable Cell<E> tail) {
        Cell<E> list = tail;
        for (int i = count - 1; i >= 0; i--) {
            list = new Cell<>(Elements.<E>cast(elements[i]), list);
        }
        return list;
    }

    /** O(count). Returns a copy of the first {@code count} cells in front of {@code tail}. */
    public static <E> @Nullable Cell<E> copyOnto(@Nullable Cell<E> list, int count, @Nullable Cell<E> tail) {
        return prepend(toArray(list, count), count, tail);
    }

    /** O(count). Returns the list without its first {@code count} cells. */
    public static <E> @Nullable Cell<E> drop(@Nullable Cell<E> list, int count) {
        Cell<E> rest = list;
        for (int i = 0; i < count && rest != null; i++) {
            rest = rest.tail;
        }
        return rest;
    }

    /** O(count). Returns the first {@code count} elements. */
    public static Object[] toArray(@Nullable Cell<?> list, int count) {
        Object[] elements = new Object[count];
        Cell<?> cell = list;
        for (int i = 0; i < count && cell != null; i++, cell = cell.tail) {
            elements[i] = cell.head;
        }
        return elements;
    }

    /** O(n). Returns the elements that pass, sharing the cells behind the last one that does not. */
    public static <E> @Nullable Cell<E> filter(@Nullable Cell<E> list, Predicate<? super E> keep) {
        Object[] kept = new Object[size(list)];
        int count = 0;
        int copied = 0;
        Cell<E> shared = list;
        for (Cell<E> cell = list; cell != null; cell = cell.tail) {
            if (keep.test(cell.head)) {
                kept[count++] = cell.head;
            } else {
                copied = count;
                shared = cell.tail;
            }
        }
        return prepend(kept, copied, shared);
    }

    /** O(1) a step. */
    public static <E> Iterator<E> iterator(@Nullable Cell<E> list) {
        return new Walk<>(list);
    }

    private static final class Walk<E> extends ReadOnlyIterator<E> {
        private @Nullable Cell<E> rest;

        Walk(@Nullable Cell<E> list) {
            rest = list;
        }

        @Override
        public boolean hasNext() {
            return rest != null;
        }

        @Override
        public E next() {
            Cell<E> cell = rest;
            if (cell == null) {
                throw new NoSuchElementException();
            }
            rest = cell.tail;
            return cell.head;
        }
    }
}
