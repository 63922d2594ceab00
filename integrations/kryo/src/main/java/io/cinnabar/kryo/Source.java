package io.cinnabar.kryo;

import static io.cinnabar.forms.Casts.cast;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the parts of a container come from, as a {@link Sink} took them. A count allocates nothing in advance. */
interface Source {
    long number();

    double real();

    byte[] bytes();

    @Nullable
    Object objectOrNull();

    @Nullable
    Object rule();

    default int count() {
        long count = number();
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(count + " is no count");
        }
        return (int) count;
    }

    default Object object() {
        return requireNonNull(objectOrNull(), "it cannot hold null");
    }

    default Comparator<Object> order() {
        return cast(requireNonNull(rule(), "it needs an order"));
    }

    default void repeat(Runnable item) {
        for (int left = count(); left > 0; left--) {
            item.run();
        }
    }

    default <E> List<E> each(Supplier<E> item) {
        List<E> items = new ArrayList<>();
        repeat(() -> items.add(item.get()));
        return items;
    }

    default List<Object> elements() {
        return each(this::object);
    }

    default List<Map.Entry<Object, Object>> entries() {
        return each(() -> Map.entry(object(), object()));
    }
}
