package io.cinnabar.core.elements;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.Folded;
import io.cinnabar.core.PersistentCollection;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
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
        if (requireNonNull(elements, "elements") instanceof PersistentCollection<?> ours) {
            return ours.toArray();
        }
        Object[] result;
        if (elements instanceof Collection<?> collection) {
            Object[] foreign = collection.toArray();
            // A foreign toArray may keep the array, or give it a narrower type.
            result = Limits.newArray(foreign.length);
            System.arraycopy(foreign, 0, result, 0, foreign.length);
        } else {
            List<Object> copy = new ArrayList<>();
            elements.forEach(copy::add);
            result = copy.toArray();
        }
        for (Object element : result) {
            Errors.checkElement(element);
        }
        return result;
    }

    /** Implements {@link Collection#toArray()}. */
    public static Object[] toArray(Collection<?> elements) {
        Object[] result = Limits.newArray(Limits.count(elements));
        int at = 0;
        for (Object element : elements) {
            result[at++] = element;
        }
        return result;
    }

    /** Like {@link #toArray(Collection)}, for elements that are made as they are read, at some bytes each. */
    public static Object[] spellOut(Collection<?> elements, int bytesEach) {
        return Limits.make(Limits.count(elements), bytesEach, () -> toArray(elements));
    }

    /** Implements {@link Collection#toArray(Object[])}. */
    public static <T extends @Nullable Object> T[] toArray(Collection<?> elements, T[] target) {
        Object[] all = elements.toArray();
        return Limits.attempt(all.length, () -> Arrays.asList(all).toArray(target));
    }

    /** Prints the elements as the JDK's collections do. */
    public static String toString(Iterable<?> elements) {
        if (elements instanceof Collection<?> collection) {
            Text.checkCount(Limits.count(collection));
        }
        return Text.join(elements.iterator(), Object::toString, '[', ']');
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
        Object[] kept = Limits.newArray(elements.length);
        int count = 0;
        for (Object element : elements) {
            if (keep.test(Elements.<E>cast(element))) {
                kept[count++] = element;
            }
        }
        if (count == kept.length) {
            return kept;
        }
        Object[] result = Limits.newArray(count);
        System.arraycopy(kept, 0, result, 0, count);
        return result;
    }

    /** Returns a function's results, refusing null. */
    public static <E> Object[] map(Collection<E> elements, Function<? super E, ?> function) {
        requireNonNull(function, "function");
        Object[] results = elements.toArray();
        try {
            for (int i = 0; i < results.length; i++) {
                results[i] = Errors.checkResult(function.apply(Elements.<E>cast(results[i])), results[i]);
            }
        } catch (OutOfMemoryError full) {
            // The results hold the memory, and the refusal needs a little.
            Arrays.fill(results, null);
            throw Limits.exhausted(results.length, "elements", full);
        }
        return results;
    }

    /** Returns the results that a function gives. */
    public static <E> Object[] filterMap(Collection<E> elements, Function<? super E, ? extends Optional<?>> function) {
        requireNonNull(function, "function");
        return Limits.attempt(Limits.count(elements), () -> {
            List<Object> results = new ArrayList<>();
            for (E element : elements) {
                Errors.checkResult(function.apply(element), element).ifPresent(results::add);
            }
            return results.toArray();
        });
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
