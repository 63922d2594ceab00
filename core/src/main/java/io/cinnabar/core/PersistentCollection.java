package io.cinnabar.core;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import java.util.Collection;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A collection that never changes: an update returns a new version, which shares most of its memory with the old one.
 *
 * <p>Every version is safe to share between threads without synchronisation, and holds no null. The mutators that
 * {@link Collection} declares always throw {@link UnsupportedOperationException}.
 *
 * <p>Do not implement this interface: it will gain methods.
 *
 * @param <E> the type of the elements
 */
public interface PersistentCollection<E> extends Collection<E> {
    /** O(n). Passes an accumulator through {@code step} with each element, in iteration order. */
    default <A extends @Nullable Object> A fold(A initial, BiFunction<? super A, ? super E, ? extends A> step) {
        return Elements.fold(iterator(), initial, step);
    }

    /** @deprecated Always throws. Call one of the {@code with} methods, and keep its result. */
    @Deprecated
    @Override
    boolean add(E element);

    /** @deprecated Always throws. Call the method that joins two collections, and keep its result. */
    @Deprecated
    @Override
    boolean addAll(Collection<? extends E> elements);

    /** @deprecated Always throws. Call one of the {@code without} methods, and keep its result. */
    @Deprecated
    @Override
    boolean remove(@Nullable Object element);

    /** @deprecated Always throws. Call {@code filter}, and keep its result. */
    @Deprecated
    @Override
    boolean removeAll(Collection<?> elements);

    /** @deprecated Always throws. Call {@code filter}, and keep its result. */
    @Deprecated
    @Override
    boolean retainAll(Collection<?> elements);

    /** @deprecated Always throws. Call {@code filter}, and keep its result. */
    @Deprecated
    @Override
    default boolean removeIf(Predicate<? super E> test) {
        throw Errors.refused(this, "removeIf", "filter");
    }

    /** @deprecated Always throws. Call the type's {@code empty}. */
    @Deprecated
    @Override
    void clear();
}
