package io.cinnabar.arrays.cells;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.nodes.Slots;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Makes the plain arrays that hold elements, and checks their sizes. */
public final class Cells {
    /** The longest array that every JVM can allocate. */
    public static final int MAX_SIZE = Integer.MAX_VALUE - 8;

    private Cells() {}

    @CanIgnoreReturnValue
    public static int checkSize(long size) {
        if (size < 0) {
            throw new IllegalArgumentException("the size is negative: " + size);
        }
        if (size > MAX_SIZE) {
            throw new IllegalArgumentException(
                    "a size of " + size + " would pass the limit of " + MAX_SIZE + " elements");
        }
        return (int) size;
    }

    public static Object[] filled(int size, Object element) {
        return resized(Slots.NONE, size, element);
    }

    public static Object[] generated(int size, IntFunction<?> generator) {
        requireNonNull(generator, "generator");
        Object[] cells = new Object[checkSize(size)];
        for (int i = 0; i < size; i++) {
            Object element = generator.apply(i);
            cells[i] = element != null ? element : Errors.checkResult(element, i);
        }
        return cells;
    }

    public static Object[] resized(Object[] cells, int size, Object filler) {
        Errors.checkElement(filler);
        Object[] result = Arrays.copyOf(cells, checkSize(size));
        Arrays.fill(result, Math.min(cells.length, size), size, filler);
        return result;
    }

    public static Object[] concat(Object[] front, Object[] back) {
        checkSize((long) front.length + back.length);
        return Slots.concat(front, back);
    }
}
