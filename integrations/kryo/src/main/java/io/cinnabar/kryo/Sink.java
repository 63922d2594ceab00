package io.cinnabar.kryo;

import io.cinnabar.forms.WriteLimit;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where the parts of a container go. */
interface Sink {
    /** Takes a number that is not negative. */
    void number(long number);

    void real(double number);

    void bytes(byte[] bytes);

    void object(@Nullable Object object);

    /** Takes a comparator, an equivalence, an encoding, or null. */
    void rule(@Nullable Object rule);

    /** Returns whether what it takes is known to stay in the heap. */
    boolean isInMemory();

    /** Takes a count, and then each item. */
    default <E> void each(Collection<E> items, Consumer<? super E> item) {
        WriteLimit.write(items, this::isInMemory, () -> {
            number(items.size());
            items.forEach(item);
        });
    }

    default void elements(Collection<?> elements) {
        each(elements, this::object);
    }

    default void entries(Collection<? extends Map.Entry<?, ?>> entries) {
        each(entries, entry -> {
            object(entry.getKey());
            object(entry.getValue());
        });
    }
}
