package io.cinnabar.lists;

import io.cinnabar.core.iteration.ReadOnlyIterator;
import java.util.NoSuchElementException;

/** Walks a list that is its own first cell. */
final class FrontIterator<E, T extends AbstractSequence<E, T>> extends ReadOnlyIterator<E> {
    private T rest;

    FrontIterator(T list) {
        rest = list;
    }

    @Override
    public boolean hasNext() {
        return !rest.isEmpty();
    }

    @Override
    public E next() {
        if (rest.isEmpty()) {
            throw new NoSuchElementException();
        }
        E element = rest.elementAt(0);
        rest = rest.suffix(1);
        return element;
    }
}
