package io.cinnabar.lists;

import io.cinnabar.core.PersistentCollection;
import io.cinnabar.core.errors.Errors;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What persistent lists and arrays have in common: a {@link List} whose mutators always throw
 * {@link UnsupportedOperationException}. It holds no null, and is safe to share between threads.
 *
 * <p>Do not implement this interface: it will gain methods.
 *
 * @param <E> the type of the elements
 */
public interface ReadOnlyList<E> extends List<E>, PersistentCollection<E> {
    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default boolean add(E element) {
        throw Errors.refused(this, "add", "withLast");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default void add(int index, E element) {
        throw Errors.refused(this, "add(index)", "withInserted");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default boolean addAll(Collection<? extends E> elements) {
        throw Errors.refused(this, "addAll", "concat");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default boolean addAll(int index, Collection<? extends E> elements) {
        throw Errors.refused(this, "addAll(index)", "splitAt and concat");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default E set(int index, E element) {
        throw Errors.refused(this, "set", "withReplaced");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default boolean remove(@Nullable Object element) {
        throw Errors.refused(this, "remove", "without");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default E remove(int index) {
        throw Errors.refused(this, "remove(index)", "withoutIndex");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default boolean removeAll(Collection<?> elements) {
        throw Errors.refused(this, "removeAll", "withoutAll");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default boolean retainAll(Collection<?> elements) {
        throw Errors.refused(this, "retainAll", "filter");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default void replaceAll(UnaryOperator<E> function) {
        throw Errors.refused(this, "replaceAll", "map");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default void sort(@Nullable Comparator<? super E> order) {
        throw Errors.refused(this, "sort", "sorted");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    @Override
    default void clear() {
        throw Errors.refused(this, "clear", "empty");
    }

    // The next four override methods that JDK 21 adds.

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    default void addFirst(E element) {
        throw Errors.refused(this, "addFirst", "withFirst");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    default void addLast(E element) {
        throw Errors.refused(this, "addLast", "withLast");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    default E removeFirst() {
        throw Errors.refused(this, "removeFirst", "withoutFirst");
    }

    /** @deprecated Always throws. Its message names the method to call instead. */
    @Deprecated
    default E removeLast() {
        throw Errors.refused(this, "removeLast", "withoutLast");
    }
}
