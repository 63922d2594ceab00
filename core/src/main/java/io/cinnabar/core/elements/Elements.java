package io.cinnabar.core.elements;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.Folded;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What every cluster does with a plain sequence of elements. */
public final class Elements {
    private Elements() {}

    /** Gives an element that was stored as an {@code Object} its type back. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public static <E> E cast(Object element) {
        return (E) element;
    }

    /** Reads the elements once into a new {@code Object[]}, refusing null. */
    public static Object[] checkedCopy(Iterable<?> elements) {
        List<Object> copy;
        if (requireNonNull(elements, "elements") instanceof Collection<?> collection) {
            // A foreign toArray may keep the array, or give it a narrower type; this constructor guards against both.
            copy = new ArrayList<>(collection);
        } else {
            copy = new ArrayList<>();
            elements.forEach(copy::add);
        }
        Object[] result = copy.toArray();
        for (Object element : result) {
            Errors.checkElement(element);
        }
        return result;
    }

    /** Implements {@link Collection#toArray()}. */
    public static Object[] toArray(Collection<?> elements) {
        Object[] result = new Object[elements.size()];
        int at = 0;
        for (Object element : elements) {
            result[at++] = element;
        }
        return result;
    }

    /** Implements {@link Collection#toArray(Object[])}. */
    public static <T extends @Nullable Object> T[] toArray(Collection<?> elements, T[] target) {
        return Arrays.asList(elements.toArray()).toArray(target);
    }

    /** Prints the elements as the JDK's collections do. */
    public static String toString(Iterable<?> elements) {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (Object element : elements) {
            text.add(element.toString());
        }
        return text.toString();
    }

    /** Returns a read-only iterator over an array. */
    public static <E> Iterator<E> iterator(Object[] elements) {
        return new ReadOnlyIterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < elements.length;
            }

            @Override
            public E next() {
                if (next == elements.length) {
                    throw new NoSuchElementException();
                }
                return cast(elements[next++]);
            }
        };
    }

    /** Reverses an array in place, and returns it. */
    public static Object[] reverse(Object[] elements) {
        Collections.reverse(Arrays.asList(elements));
        return elements;
    }

    /** Passes an accumulator through {@code step} with each element. */
    public static <E, A extends @Nullable Object> A fold(
            Iterator<E> elements, A initial, BiFunction<? super A, ? super E, ? extends A> step) {
        requireNonNull(step, "step");
        A result = initial;
        while (elements.hasNext()) {
            result = step.apply(result, elements.next());
        }
        return result;
    }

    /** Returns a new array of the elements that pass. */
    public static <E> Object[] filter(Object[] elements, Predicate<? super E> keep) {
        Object[] kept = new Object[elements.length];
        int count = 0;
        for (Object element : elements) {
            if (keep.test(Elements.<E>cast(element))) {
                kept[count++] = element;
            }
        }
        return count == kept.length ? kept : Arrays.copyOf(kept, count);
    }

    /** Returns a function's results, refusing null. */
    public static <E> Object[] map(Collection<E> elements, Function<? super E, ?> function) {
        requireNonNull(function, "function");
        Object[] results = elements.toArray();
        for (int i = 0; i < results.length; i++) {
            results[i] = Errors.checkResult(function.apply(Elements.<E>cast(results[i])), results[i]);
        }
        return results;
    }

    /** Returns the results that a function gives. */
    public static <E> Object[] filterMap(Iterable<E> elements, Function<? super E, ? extends Optional<?>> function) {
        requireNonNull(function, "function");
        List<Object> results = new ArrayList<>();
        for (E element : elements) {
            Errors.checkResult(function.apply(element), element).ifPresent(results::add);
        }
        return results.toArray();
    }

    /** Replaces each element of the array with the result of its step, and returns it with the last accumulator. */
    public static <E, R, A extends @Nullable Object> Folded<Object[], A> mapFold(
            Object[] results, A initial, BiFunction<? super A, ? super E, Folded<R, A>> step) {
        requireNonNull(step, "step");
        A accumulator = initial;
        for (int i = 0; i < results.length; i++) {
            Folded<R, A> folded = Errors.checkResult(step.apply(accumulator, Elements.<E>cast(results[i])), results[i]);
            results[i] = Errors.checkResult(folded.result(), results[i]);
            accumulator = folded.accumulator();
        }
        return new Folded<>(results, accumulator);
    }

    /** Returns the element of an iterator that has exactly one. */
    public static <E> Optional<E> findOnly(Iterator<E> elements) {
        Optional<E> first = elements.hasNext() ? Optional.of(elements.next()) : Optional.empty();
        return elements.hasNext() ? Optional.empty() : first;
    }
}
