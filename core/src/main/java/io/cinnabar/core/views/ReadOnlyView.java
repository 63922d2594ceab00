package io.cinnabar.core.views;

import io.cinnabar.core.errors.Errors;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A collection that shows part of a container. Its mutators always throw, even where they would change nothing. */
public abstract class ReadOnlyView<E> extends AbstractCollection<E> {
    /** For subclasses. */
    protected ReadOnlyView() {}

    @Override
    public final boolean add(E element) {
        throw readOnly("add", "with");
    }

    @Override
    public final boolean addAll(Collection<? extends E> elements) {
        throw readOnly("addAll", "withAll");
    }

    @Override
    public final boolean remove(@Nullable Object element) {
        throw readOnly("remove", "without");
    }

    @Override
    public final boolean removeAll(Collection<?> elements) {
        throw readOnly("removeAll", "filter");
    }

    @Override
    public final boolean retainAll(Collection<?> elements) {
        throw readOnly("retainAll", "filter");
    }

    @Override
    public final boolean removeIf(Predicate<? super E> test) {
        throw readOnly("removeIf", "filter");
    }

    @Override
    public final void clear() {
        throw Errors.readOnly("clear", "empty");
    }

    /** Returns the refusal of a mutator. */
    protected final UnsupportedOperationException readOnly(String called, String instead) {
        return Errors.readOnly(called, Errors.advice(this, called, instead) + " on the container behind this view");
    }
}
