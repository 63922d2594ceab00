package io.cinnabar.queues.fifo;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.core.nodes.Cell;
import io.cinnabar.core.nodes.Slots;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks the front of a queue, then any chunks, then the back, which it turns round only when it gets there. */
public final class QueueIterator<E> extends ReadOnlyIterator<E> {
    private @Nullable Cell<E> front;
    private final Iterator<Object[]> chunks;
    private @Nullable Cell<E> back;
    private Object[] chunk = Slots.NONE;
    private int at;

    public QueueIterator(@Nullable Cell<E> front, Iterator<Object[]> chunks, @Nullable Cell<E> back) {
        this.front = front;
        this.chunks = chunks;
        this.back = back;
    }

    @Override
    public boolean hasNext() {
        return at < chunk.length || front != null || back != null || chunks.hasNext();
    }

    @Override
    public E next() {
        if (at == chunk.length) {
            Cell<E> cell = front;
            if (cell != null) {
                front = cell.tail;
                return cell.head;
            }
            if (chunks.hasNext()) {
                chunk = chunks.next();
            } else if (back != null) {
                chunk = Ends.toReversedArray(back);
                back = null;
            } else {
                throw new NoSuchElementException();
            }
            at = 0;
        }
        return Elements.cast(chunk[at++]);
    }
}
