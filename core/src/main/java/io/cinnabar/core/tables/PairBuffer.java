package io.cinnabar.core.tables;

import io.cinnabar.core.errors.Errors;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Gathers keys and values for {@link MapEngine#load}, and refuses null. */
public final class PairBuffer {
    private Object[] slots;
    private int used;

    /** Makes room for a number of pairs. It grows past that. */
    public PairBuffer(int expected) {
        slots = new Object[2 * Math.min(expected, 1 << 24)];
    }

    /** Adds a pair. */
    public void add(@Nullable Object key, @Nullable Object value) {
        if (used == slots.length) {
            slots = Arrays.copyOf(slots, Errors.checkSize(Math.max(16, 2L * used)));
        }
        slots[used] = Errors.checkKey(key);
        slots[used + 1] = Errors.checkValue(value, key);
        used += 2;
    }

    /** Returns the number of pairs. */
    public int size() {
        return used / 2;
    }

    /** Hands over the pairs, in the order in which they came. */
    public void forEach(BiConsumer<Object, Object> action) {
        for (int at = 0; at < used; at += 2) {
            action.accept(slots[at], slots[at + 1]);
        }
    }

    /** Returns the keys and values in turn. The caller must not change the array. */
    public Object[] toArray() {
        return used == slots.length ? slots : Arrays.copyOf(slots, used);
    }

    /** Returns the table of the pairs. Of equal keys it keeps the first, with the last one's value. */
    public Table load(MapEngine engine) {
        return engine.load(toArray());
    }
}
