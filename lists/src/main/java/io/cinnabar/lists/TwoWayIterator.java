package io.cinnabar.lists;

import io.cinnabar.core.internal.Errors;
import io.cinnabar.core.internal.ReadOnlyIterator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.RandomAccess;

/** A list iterator. On a list without random access it remembers what it has passed, so a step back is O(1) too. */
final class TwoWayIterator<E> extends ReadOnlyIterator<E> implements ListIterator<E> {
    private final List<E> list;
    private final List<E> passed = new ArrayList<>();
    private final Iterator<E> ahead;
    private int next;

    TwoWayIterator(List<E> list, int start) {
        this.list = list;
        this.ahead = list.iterator();
        this.next = start;
    }

    @Override
    public boolean hasNext() {
        return next < list.size();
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
        throw Errors.readOnly("ListIterator.add", "withInserted");
    }

    private E read(int index) {
        if (list instanceof RandomAccess) {
            return list.get(index);
        }
        while (passed.size() <= index) {
            passed.add(ahead.next());
        }
        return passed.get(index);
    }
}
