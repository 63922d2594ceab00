package io.cinnabar.kryo;

import static io.cinnabar.forms.Casts.cast;

import java.util.function.BiConsumer;
import java.util.function.Function;

/** How one class is taken apart and put together. Writing and copying both use it. */
record Codec<T>(Class<?> type, BiConsumer<T, Sink> writer, Function<Source, Object> reader) {
    void write(Object value, Sink out) {
        writer.accept(cast(value), out);
    }
}
