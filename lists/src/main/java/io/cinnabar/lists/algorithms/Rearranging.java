package io.cinnabar.lists.algorithms;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.nodes.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.apache.commons.lang3.Validate;

/** The list operations that only move elements about, on arrays. */
public final class Rearranging {
    private Rearranging() {}

    public static boolean isSubsequence(Iterator<?> wanted, Iterator<?> offered) {
        while (wanted.hasNext()) {
            Object element = wanted.next();
            do {
                if (!offered.hasNext()) {
                    return false;
                }
            } while (!element.equals(offered.next()));
        }
        return true;
    }

    /** Keeps the first of each run of elements that count as the same. The argument is used up. */
    public static Object[] withoutAdjacent(Object[] elements, BiPredicate<Object, Object> same) {
        int count = 0;
        for (Object element : elements) {
            if (count == 0 || !same.test(elements[count - 1], element)) {
                elements[count++] = element;
            }
        }
        return Arrays.copyOf(elements, count);
    }

    public static Object[] intersperse(Object[] elements, Object[] gap, Object[] lastGap) {
        if (elements.length < 2) {
            return elements;
        }
        Object[] result = Limits.newArray(elements.length + (elements.length - 2L) * gap.length + lastGap.length);
        result[0] = elements[0];
        for (int i = 1, at = 1; i < elements.length; i++) {
            Object[] separators = i == elements.length - 1 ? lastGap : gap;
            System.arraycopy(separators, 0, result, at, separators.length);
            at += separators.length;
            result[at++] = elements[i];
        }
        return result;
    }

    public static Object[] interleave(Object[] first, Object[] second) {
        Object[] result = Limits.newArray((long) first.length + second.length);
        for (int i = 0, at = 0; at < result.length; i++) {
            if (i < first.length) {
                result[at++] = first[i];
            }
            if (i < second.length) {
                result[at++] = second[i];
            }
        }
        return result;
    }

    public static Object[] chunks(Object[] elements, int length, Function<Object[], Object> toList) {
        Validate.isTrue(length > 0, "the length of a chunk must be positive, not %d", length);
        Object[] chunks = new Object[(int) ((elements.length + (long) length - 1) / length)];
        Arrays.setAll(
                chunks,
                i -> toList.apply(
                        Slots.range(elements, i * length, (int) Math.min(elements.length, (i + 1L) * length))));
        return chunks;
    }

    /** Each element of the argument is an {@link Iterable}. */
    public static Object[] flatten(Object[] parts) {
        long known = 0;
        for (Object part : parts) {
            known += part instanceof Collection<?> collection ? Limits.count(collection) : 0;
        }
        return Limits.make(known, Limits.REFERENCE_BYTES, () -> {
            List<Object> elements = new ArrayList<>();
            for (Object part : parts) {
                ((Iterable<?>) part).forEach(element -> elements.add(Errors.checkElement(element)));
            }
            return elements.toArray();
        });
    }

    public static <L, R> Object[] zip(Object[] left, Object[] right, BiFunction<? super L, ? super R, ?> function) {
        requireNonNull(function, "function");
        Validate.isTrue(left.length == right.length, "the lengths differ: %d and %d", left.length, right.length);
        return Limits.attempt(left.length, () -> {
            Object[] results = new Object[left.length];
            Arrays.setAll(
                    results,
                    i -> Errors.checkResult(
                            function.apply(Elements.<L>cast(left[i]), Elements.<R>cast(right[i])), left[i]));
            return results;
        });
    }
}
