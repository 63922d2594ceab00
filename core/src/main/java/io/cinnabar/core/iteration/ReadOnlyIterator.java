package io.cinnabar.core.iteration;

import io.cinnabar.core.errors.Errors;
import java.util.Iterator;

/** An iterator whose {@code remove} says what to do instead. */
public abstract class ReadOnlyIterator<E> implements Iterator<E> {
    /** For subclasses. */
    protected ReadOnlyIterator() {}

    @Override
    public final void remove() {
        throw Errors.readOnly("Iterator.remove", "filter");
    }
}
