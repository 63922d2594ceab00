package io.cinnabar.maps;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The builder of every multimap: it gathers each key's values in a list, and hands the lists over in bulk. */
final class BufferedMultiMapBuilder<K, V, M extends AbstractGroupedMap<K, V, ?, M>>
        implements MultiMapBuilder<K, V, M> {
    private final Map<K, List<V>> buffer;
    private long buffered;
    private M built;

    BufferedMultiMapBuilder(M empty) {
        built = empty;
        buffer = MapCollectors.mutableLike(empty.asMap());
    }

    /** Copies groups, of which some may be huge. The builder is made late, so that a refusal lets go of its memory. */
    static <K, V, M> M copy(
            Supplier<MultiMapBuilder<K, V, M>> builder, Map<? extends K, ? extends Iterable<? extends V>> groups) {
        try {
            return builder.get().putAll(groups).build();
        } catch (OutOfMemoryError full) {
            long count = groups.values().stream()
                    .mapToLong(values -> values instanceof Collection<?> counted ? Limits.count(counted) : 0)
                    .sum();
            throw Limits.exhausted(count, "elements", full);
        }
    }

    @CanIgnoreReturnValue
    @Override
    public MultiMapBuilder<K, V, M> put(K key, V value) {
        Errors.checkValue(value, Errors.checkKey(key));
        buffer.computeIfAbsent(key, absent -> new ArrayList<>(2)).add(value);
        gained(1);
        return this;
    }

    @CanIgnoreReturnValue
    @Override
    public MultiMapBuilder<K, V, M> putAll(K key, Iterable<? extends V> values) {
        Object[] all = Elements.checkedCopy(Errors.checkValue(values, Errors.checkKey(key)));
        if (all.length > 0) {
            buffer.computeIfAbsent(key, absent -> new ArrayList<>(all.length))
                    .addAll(Elements.<List<V>>cast(Arrays.asList(all)));
            gained(all.length);
        }
        return this;
    }

    @Override
    public M build() {
        flush();
        return built;
    }

    private void gained(int count) {
        buffered += count;
        if (buffered >= Math.max(BufferedBuilder.MIN_BATCH, built.totalCount())) {
            flush();
        }
    }

    private void flush() {
        built = built.withGroups(buffer);
        buffer.clear();
        buffered = 0;
    }
}
