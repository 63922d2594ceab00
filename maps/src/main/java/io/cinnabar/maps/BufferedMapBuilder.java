package io.cinnabar.maps;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.tables.PairBuffer;

/** The builder of every persistent map: it gathers entries in a buffer, and hands them over in bulk. */
final class BufferedMapBuilder<K, V, M extends PersistentMap<K, V>> implements MapBuilder<K, V, M> {
    private AbstractPersistentMap<K, V, ?> built;
    private PairBuffer buffer = new PairBuffer(0);

    BufferedMapBuilder(M empty) {
        built = Elements.cast(empty);
    }

    @CanIgnoreReturnValue
    @Override
    public MapBuilder<K, V, M> put(K key, V value) {
        buffer.add(key, value);
        if (buffer.size() >= Math.max(BufferedBuilder.MIN_BATCH, built.size())) {
            flush();
        }
        return this;
    }

    @Override
    public M build() {
        flush();
        return Elements.cast(built);
    }

    private void flush() {
        built = built.overlay(buffer.load(built.engine));
        buffer = new PairBuffer(0);
    }
}
