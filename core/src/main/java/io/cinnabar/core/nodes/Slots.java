package io.cinnabar.core.nodes;

import java.util.Arrays;
import java.util.function.BinaryOperator;

/** Copying updates of the arrays inside nodes. An entry takes {@code stride} slots: a key, and in a map its value. */
public final class Slots {
    /** The one empty array. */
    @SuppressWarnings("MutablePublicArray") // There is nothing in it to change.
    public static final Object[] NONE = {};

    /** A loop moves this many slots faster than a call to {@code arraycopy}, with its write barrier, does. */
    private static final int SHORT = 12;

    private Slots() {}

    /** Returns the slots of one entry. */
    public static Object[] entry(int stride, Object key, Object value) {
        return stride == 1 ? new Object[] {key} : new Object[] {key, value};
    }

    /** Returns a copy with one slot changed. */
    public static Object[] replaced(Object[] slots, int at, Object value) {
        Object[] result = Arrays.copyOf(slots, slots.length, Object[].class);
        result[at] = value;
        return result;
    }

    /** Returns a copy with one more entry. Whole entries must follow it. With a stride of 1, the value is the key. */
    public static Object[] inserted(Object[] slots, int at, int stride, Object key, Object value) {
        if (stride == 1 && slots.length <= SmallSlots.KEYS) {
            return SmallSlots.withKey(slots, at, key);
        }
        if (stride > 1 && slots.length <= SmallSlots.PAIR_SLOTS && at % 2 == 0) {
            return SmallSlots.withPair(slots, at, key, value);
        }
        Object[] result = Arrays.copyOf(slots, slots.length + stride, Object[].class);
        if (slots.length - at > SHORT) {
            System.arraycopy(slots, at, result, at + stride, slots.length - at);
        } else if (stride == 1) {
            for (int i = slots.length; i != at; i--) {
                result[i] = slots[i - 1];
            }
        } else {
            for (int i = slots.length; i != at; i -= 2) {
                result[i] = slots[i - 2];
                result[i + 1] = slots[i - 1];
            }
        }
        setEntry(result, at, stride, key, value);
        return result;
    }

    /** Returns a copy with one more slot at the end. */
    public static Object[] appended(Object[] slots, Object value) {
        Object[] result = Arrays.copyOf(slots, slots.length + 1, Object[].class);
        result[slots.length] = value;
        return result;
    }

    /** Returns a copy with one more slot at the front. */
    public static Object[] prepended(Object value, Object[] slots) {
        Object[] result = new Object[slots.length + 1];
        System.arraycopy(slots, 0, result, 1, slots.length);
        result[0] = value;
        return result;
    }

    /** Returns a copy without {@code count} slots. */
    public static Object[] removed(Object[] slots, int at, int count) {
        Object[] result = Arrays.copyOf(slots, slots.length - count, Object[].class);
        System.arraycopy(slots, at + count, result, at, result.length - at);
        return result;
    }

    /** Returns a copy with {@code replacement} in place of {@code count} slots. */
    public static Object[] spliced(Object[] slots, int at, int count, Object[] replacement) {
        Object[] result = Arrays.copyOf(slots, slots.length - count + replacement.length, Object[].class);
        System.arraycopy(replacement, 0, result, at, replacement.length);
        System.arraycopy(slots, at + count, result, at + replacement.length, slots.length - at - count);
        return result;
    }

    /** Returns the slots of one array, then those of the other. */
    public static Object[] concat(Object[] left, Object[] right) {
        return spliced(left, left.length, 0, right);
    }

    /** Returns a copy of the slots from {@code from} up to {@code to}. */
    public static Object[] range(Object[] slots, int from, int to) {
        return Arrays.copyOfRange(slots, from, to, Object[].class);
    }

    /**
     * Returns a copy in which each pair from a slot on has a function's result for its value, or the same array if none
     * changes.
     */
    public static Object[] mapValues(Object[] slots, int from, BinaryOperator<Object> function) {
        Object[] result = slots;
        for (int at = from; at < slots.length; at += 2) {
            Object value = function.apply(slots[at], slots[at + 1]);
            if (value != slots[at + 1]) {
                result = result == slots ? slots.clone() : result;
                result[at + 1] = value;
            }
        }
        return result;
    }

    /** Writes an entry into an array that no version can see yet. */
    public static void setEntry(Object[] slots, int at, int stride, Object key, Object value) {
        slots[at] = key;
        if (stride > 1) {
            slots[at + 1] = value;
        }
    }
}
