package io.cinnabar.core.insertion;

import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A few entries in one array, with a {@linkplain Tags tag} for each, so that a lookup seldom compares a wrong key. */
final class Flat extends Form {
    /** Up to here an update copies fewer bytes than two paths, and the updates so far pay for building the index. */
    static final int CAPACITY = 32;

    static final Flat EMPTY = new Flat(Tags.NONE, Slots.NONE, 0);

    final long[] tags;
    final Object[] slots;
    final int size;

    Flat(long[] tags, Object[] slots, int size) {
        this.tags = tags;
        this.slots = slots;
        this.size = size;
    }

    /** Loads entries that fit. Of equal keys it keeps the first, with the last one's value. */
    static Flat load(InsertionEngine engine, Object[] entries) {
        int stride = engine.stride();
        // A lookup in this draft finds only the entries whose tags are in place.
        Flat draft = new Flat(Tags.resized(Tags.NONE, entries.length / stride), new Object[entries.length], 0);
        int count = 0;
        for (int at = 0; at < entries.length; at += stride) {
            long tag = tag(engine, entries[at]);
            int index = draft.indexOf(engine, entries[at], tag);
            if (index < 0) {
                Tags.put(draft.tags, count, tag);
                Slots.setEntry(draft.slots, count++ * stride, stride, entries[at], entries[at + stride - 1]);
            } else if (stride == 2) {
                draft.slots[2 * index + 1] = entries[at + 1];
            }
        }
        return trimmed(draft.tags, draft.slots, stride, count);
    }

    private static Flat trimmed(long[] tags, Object[] slots, int stride, int size) {
        return size * stride == slots.length
                ? new Flat(tags, slots, size)
                : new Flat(Tags.resized(tags, size), Slots.range(slots, 0, size * stride), size);
    }

    static long tag(InsertionEngine engine, Object key) {
        return Tags.of(engine.trie().hash(key));
    }

    @Override
    @Nullable
    Object find(InsertionEngine engine, Object key) {
        int index = indexOf(engine, key, tag(engine, key));
        return index < 0 ? null : slots[(index + 1) * engine.stride() - 1];
    }

    @Override
    boolean contains(InsertionEngine engine, Object key) {
        return indexOf(engine, key, tag(engine, key)) >= 0;
    }

    @Override
    Form put(InsertionEngine engine, Object key, @Nullable Update update, boolean toEnd) {
        int stride = engine.stride();
        long tag = tag(engine, key);
        int index = indexOf(engine, key, tag);
        if (index < 0) {
            Object value = Update.ifAbsent(update, key);
            if (value == null) {
                return this;
            }
            return size < CAPACITY
                    ? withLast(stride, tag, key, value)
                    : Indexed.load(engine, Slots.inserted(slots, slots.length, stride, key, value), 0)
                            .root();
        }
        int at = (index + 1) * stride - 1;
        Object value = Update.replacing(update, slots[at]);
        if (value == null) {
            return without(stride, index);
        }
        if (toEnd && index < size - 1) {
            return without(stride, index).withLast(stride, tag, slots[index * stride], value);
        }
        return value == slots[at] ? this : of(tags, Slots.replaced(slots, at, value), size);
    }

    @Override
    Form remove(InsertionEngine engine, Object key) {
        int index = indexOf(engine, key, tag(engine, key));
        return index < 0 ? this : without(engine.stride(), index);
    }

    @Override
    Map.Entry<Object, Object> end(InsertionEngine engine, boolean last) {
        int at = last ? slots.length - engine.stride() : 0;
        return Map.entry(slots[at], slots[at + engine.stride() - 1]);
    }

    @Override
    Sized<Form> rewrite(InsertionEngine engine, BiFunction<Object, Object, @Nullable Object> function) {
        int stride = engine.stride();
        Object[] kept = new Object[slots.length];
        long[] keptTags = new long[tags.length];
        int count = 0;
        boolean changed = false;
        for (int index = 0, at = 0; index < size; index++, at += stride) {
            Object value = function.apply(slots[at], slots[at + stride - 1]);
            changed |= value != slots[at + stride - 1];
            if (value != null) {
                Tags.put(keptTags, count, Tags.get(tags, index));
                Slots.setEntry(kept, count++ * stride, stride, slots[at], value);
            }
        }
        return new Sized<>(changed ? trimmed(keptTags, kept, stride, count) : this, count);
    }

    /** Returns the index of a key's entry, or -1. */
    private int indexOf(InsertionEngine engine, Object key, long tag) {
        // The first word is all that most containers have, and a loop costs more to enter than it takes to search.
        int index = tags.length == 0 ? -1 : indexIn(0, engine, key, tag);
        for (int word = 1; index < 0 && word < tags.length; word++) {
            index = indexIn(word, engine, key, tag);
        }
        return index;
    }

    private int indexIn(int word, InsertionEngine engine, Object key, long tag) {
        for (long marks = Tags.matches(tags[word], tag); marks != 0; marks &= marks - 1) {
            int index = word * Long.BYTES + (Long.numberOfTrailingZeros(marks) >>> 3);
            if (engine.trie().same(key, slots[index * engine.stride()])) {
                return index;
            }
        }
        return -1;
    }

    private Flat withLast(int stride, long tag, Object key, Object value) {
        return of(Tags.appended(tags, size, tag), Slots.inserted(slots, slots.length, stride, key, value), size + 1);
    }

    private Flat without(int stride, int index) {
        return of(Tags.removed(tags, size, index), Slots.removed(slots, index * stride, stride), size - 1);
    }

    /** Made after its arguments, unlike with {@code new}, an object is filled without the collector's barriers. */
    private static Flat of(long[] tags, Object[] slots, int size) {
        return new Flat(tags, slots, size);
    }
}
