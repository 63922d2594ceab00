package io.cinnabar.core;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/**
 * Collects elements and loads them in bulk, which is faster than adding them to a collection one at a time. A builder
 * is for one thread. Do not implement this interface: it will gain methods.
 *
 * @param <E> the type of the elements
 * @param <C> the type of the collection that it builds
 */
public interface CollectionBuilder<E, C> {
    /** Adds an element, which must not be null, and returns this builder. */
    @CanIgnoreReturnValue
    CollectionBuilder<E, C> add(E element);

    /** Adds the elements, reading them once, and returns this builder. */
    @CanIgnoreReturnValue
    CollectionBuilder<E, C> addAll(Iterable<? extends E> elements);

    /** Returns a collection of everything added so far. The builder can go on, and what it built does not change. */
    C build();
}
