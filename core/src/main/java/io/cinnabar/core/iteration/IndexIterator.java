package io.cinnabar.core.iteration;

import io.cinnabar.core.errors.Errors;
import java.util.ListIterator;
import java.util.NoSuchElementException;

/** A read-only list iterator over whatever can be read by index. */
public abstract class IndexIterator<E> extends ReadOnlyIterator<E> implements ListIterator<E> {
    private final int size;
    private final String insteadOfAdd;
    private int next;

    /** {@code insteadOfAdd} names the method to call in place of {@link #add}. */
    protected IndexIterator(int size, int start, String insteadOfAdd) {
        this.size = size;
        this.next = start;
        this.insteadOfAdd = insteadOfAdd;
    }

    /** Returns the element at an index that is in bounds. */
    protected abstract E read(int index);

    @Override
    public final boolean hasNext() {
        return next < size;
    }

    @Override
    public final E next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return read(next++);
    }

    @Override
    public final boolean hasPrevious() {
        return next > 0;
    }

    @Override
    public final E previous() {
        if (!hasPrevious()) {
            throw new NoSuchElementException();
        }
        return read(--next);
    }

    @Override
    public final int nextIndex() {
        return next;
    }

    @Override
    public final int previousIndex() {
        return next - 1;
    }

    @Override
    public final void set(E element) {
        throw Errors.readOnly("ListIterator.set", "withReplaced");
    }

    @Override
    public final void add(E element) {
        throw Errors.readOnly("ListIterator.add", insteadOfAdd);
    }
}
