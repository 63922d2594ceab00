package io.cinnabar.terms.view;

import io.cinnabar.terms.Term.Kind;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The shape of the containers of one type, which have any number of arguments. */
final class Container<T> extends Shape {
    /** Reads an item without going through those before it. */
    interface Indexer<T> {
        @Nullable
        Object at(T container, int index);
    }

    private final Class<? super T> type;
    private final ToLongFunction<T> size;
    private final Function<T, Iterator<?>> items;
    private final @Nullable Indexer<T> indexer;

    /** From the container's type, as a {@link #type}, to that of its items. */
    private final UnaryOperator<Declared> itemType;

    Container(
            Kind kind,
            String name,
            Class<? super T> type,
            ToLongFunction<T> size,
            Function<T, Iterator<?>> items,
            @Nullable Indexer<T> indexer,
            UnaryOperator<Declared> itemType) {
        super(kind, name, List.of());
        this.type = type;
        this.size = size;
        this.items = items;
        this.indexer = indexer;
        this.itemType = itemType;
    }

    boolean covers(Class<?> other) {
        return type.isAssignableFrom(other);
    }

    @Override
    public Declared generalize(Declared declared) {
        return declared.raw().isArray() ? declared : declared.as(type);
    }

    @Override
    public List<Declared> argumentTypes(Declared declared) {
        return List.of(itemType.apply(generalize(declared)));
    }

    @Override
    long arity(Object value) {
        return size.applyAsLong(cast(value));
    }

    @Override
    Iterator<?> arguments(Object value) {
        return items.apply(cast(value));
    }

    @Override
    @Nullable
    Object argument(Object value, long index) {
        if (indexer != null && index <= Integer.MAX_VALUE) {
            return indexer.at(cast(value), (int) index);
        }
        Iterator<?> rest = arguments(value);
        for (long skipped = 0; skipped < index; skipped++) {
            rest.next();
        }
        return rest.next();
    }

    @SuppressWarnings("unchecked") // T is the class, with wildcards for its parameters.
    private T cast(Object value) {
        return (T) value;
    }
}
