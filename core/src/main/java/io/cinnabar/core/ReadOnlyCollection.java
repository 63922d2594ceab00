package io.cinnabar.core;

import io.cinnabar.core.errors.Errors;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * What the persistent collections that are neither a {@code List} nor a {@code Set} have in common: mutators that
 * always throw {@link UnsupportedOperationException}. Declare variables as {@link PersistentCollection}.
 *
 * <p>Do not implement this interface: it will gain methods.
 *
 * @param <E> the type of the elements
 */
public interface ReadOnlyCollection<E> extends PersistentCollection<E> {
    /** @deprecated Always throws. Call one of the {@code with} methods, and keep its result. */
    @Deprecated
    @Override
    default boolean add(E element) {
        throw Errors.refused(this, "add", "with");
    }

    /** @deprecated Always throws. Call the method that joins two collections, and keep its result. */
    @Deprecated
    @Override
    default boolean addAll(Collection<? extends E> elements) {
        throw Errors.refused(this, "addAll", "withAll");
    }

    /** @deprecated Always throws. Call one of the {@code without} methods, and keep its result. */
    @Deprecated
    @Override
    default boolean remove(@Nullable Object element) {
        throw Errors.refused(this, "remove", "without");
    }

    /** @deprecated Always throws. Call {@code filter}, and keep its result. */
    @Deprecated
    @Override
    default boolean removeAll(Collection<?> elements) {
        throw Errors.refused(this, "removeAll", "filter");
    }

    /** @deprecated Always throws. Call {@code filter}, and keep its result. */
    @Deprecated
    @Override
    default boolean retainAll(Collection<?> elements) {
        throw Errors.refused(this, "retainAll", "filter");
    }

    /** @deprecated Always throws. Call the type's {@code empty}. */
    @Deprecated
    @Override
    default void clear() {
        throw Errors.refused(this, "clear", "empty");
    }
}
