package io.cinnabar.arrays;

import io.cinnabar.core.internal.Elements;
import io.cinnabar.core.internal.Errors;
import io.cinnabar.core.internal.ReadOnlyIterator;
import io.cinnabar.core.internal.Slots;
import java.util.ListIterator;
import java.util.NoSuchElementException;

/** Walks a persistent array in either direction, and reads it a block at a time. */
final class BlockIterator<E> extends ReadOnlyIterator<E> implements ListIterator<E> {
    private final AbstractPersistentArray<E, ?> array;
    private final int size;
    private Object[] block = Slots.NONE;
    private int blockStart;
    private int next;

    BlockIterator(AbstractPersistentArray<E, ?> array, int start) {
        this.array = array;
        this.size = array.size();
        this.next = start;
    }

    @Override
    public boolean hasNext() {
        return next < size;
    }

    @Override
    public E next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return read(next++);
    }

    @Override
    public boolean hasPrevious() {
        return next > 0;
    }

    @Override
    public E previous() {
        if (!hasPrevious()) {
            throw new NoSuchElementException();
        }
        return read(--next);
    }

    @Override
    public int nextIndex() {
        return next;
    }

    @Override
    public int previousIndex() {
        return next - 1;
    }

    @Override
    public void set(E element) {
        throw Errors.readOnly("ListIterator.set", "withReplaced");
    }

    @Override
    public void add(E element) {
        throw Errors.readOnly("ListIterator.add", "concat");
    }

    private E read(int index) {
        if (index < blockStart || index - blockStart >= block.length) {
            int length = array.blockLength();
            blockStart = index - index % length;
            block = array.read(blockStart, blockStart + Math.min(length, size - blockStart));
        }
        return Elements.cast(block[index - blockStart]);
    }
}
