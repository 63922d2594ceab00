package io.cinnabar.core.errors;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Collection;
import java.util.function.Supplier;

/**
 * Refuses a result that the heap cannot hold. A set of all ints, a bag or a list joined to itself stands for billions
 * of elements in a few bytes, so whatever spells out a collection asks here first.
 */
public final class Limits {
    /** From this count on a collection may be far larger than its memory. Nothing smaller is checked. */
    public static final int MANY = 1 << 20;

    /** The least that a reference takes. */
    public static final int REFERENCE_BYTES = 4;

    /** The least that an {@code Integer} or any other small object takes, with a reference to it. */
    public static final int BOXED_BYTES = 20;

    /** No JVM makes a longer array. */
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 2;

    private Limits() {}

    /** Returns the number of elements, even where {@code size} has stopped at the greatest int. */
    public static long count(Collection<?> elements) {
        int size = elements.size();
        if (size < Integer.MAX_VALUE) {
            return size;
        }
        long estimate = elements.spliterator().estimateSize();
        return estimate == Long.MAX_VALUE ? size : Math.max(size, estimate);
    }

    /** Returns the most items of a size that fit in one array, and in the heap if it held nothing else. */
    public static long most(int bytesEach) {
        return Math.min(MAX_LENGTH, Runtime.getRuntime().maxMemory() / bytesEach);
    }

    /**
     * Returns a count of items, unless it is more than the {@link #most}.
     *
     * @param bytesEach the least that an item takes, so that nothing is refused that could have been made
     * @param items what is counted, in the plural
     */
    @CanIgnoreReturnValue
    public static int check(long count, int bytesEach, String items) {
        if (count >= MANY && count > most(bytesEach)) {
            long limit = count > Integer.MAX_VALUE ? Integer.MAX_VALUE : most(bytesEach);
            throw new IllegalStateException("a result of " + count + " " + items + " would pass the limit of " + limit
                    + (limit < MAX_LENGTH ? " that " + heap() + " can hold" : ""));
        }
        return (int) count;
    }

    /** Makes a result of some elements, after a {@link #check} and as an {@link #attempt}. */
    public static <T> T make(long count, int bytesEach, Supplier<T> result) {
        return attempt(check(count, bytesEach, "elements"), result);
    }

    /** As {@link #make}, for a result that keeps something for each element of a source, if those can be counted. */
    public static <T> T makeFrom(Iterable<?> source, int bytesEach, Supplier<T> result) {
        return make(source instanceof Collection<?> elements ? count(elements) : 0, bytesEach, result);
    }

    /**
     * Makes a result from some elements. A check knows only the least that it needs, so if they are {@link #MANY},
     * running out of memory is a refusal too. The supplier must change nothing that outlives it.
     */
    public static <T> T attempt(long count, Supplier<T> result) {
        try {
            return result.get();
        } catch (OutOfMemoryError full) {
            throw exhausted(count, "elements", full);
        }
    }

    /** Returns the refusal of a result for which memory ran out. If the items were few, they are not to blame. */
    public static IllegalStateException exhausted(long count, String items, OutOfMemoryError full) {
        if (count < MANY) {
            throw full;
        }
        return new IllegalStateException(
                "a result made from " + count + " " + items + " would pass the limit of " + heap(), full);
    }

    /** Returns a new array for some elements. */
    public static Object[] newArray(long length) {
        return length < MANY ? new Object[(int) length] : make(length, REFERENCE_BYTES, () -> new Object[(int) length]);
    }

    private static String heap() {
        return "a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
    }
}
