package io.cinnabar.queues.fifo;

import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.nodes.Cell;
import org.jspecify.annotations.Nullable;

/** Works on the linked lists at the ends of a queue. Each starts at its end, so the one at the back runs backwards. */
public final class Ends {
    private Ends() {}

    public static <E> Cell<E> notEmpty(@Nullable Cell<E> cells) {
        if (cells == null) {
            throw Errors.empty("queue");
        }
        return cells;
    }

    /** Returns the element that is furthest from the list's own end. */
    public static <E> E innermost(@Nullable Cell<E> cells) {
        return notEmpty(Cell.drop(cells, Cell.size(cells) - 1)).head;
    }

    public static <E> @Nullable Cell<E> reverse(@Nullable Cell<E> cells) {
        Cell<E> result = null;
        for (Cell<E> cell = cells; cell != null; cell = cell.tail) {
            result = new Cell<>(cell.head, result);
        }
        return result;
    }

    public static Object[] toReversedArray(@Nullable Cell<?> cells) {
        Object[] elements = new Object[Cell.size(cells)];
        for (Cell<?> cell = cells; cell != null; cell = cell.tail) {
            elements[cell.size - 1] = cell.head;
        }
        return elements;
    }
}
