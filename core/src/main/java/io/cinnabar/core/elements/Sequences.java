package io.cinnabar.core.elements;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.iteration.Compact;
import io.cinnabar.core.keys.EqualsIndex;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The parts of {@link List}'s contract that one pass of an iterator can answer. */
public final class Sequences {
    private Sequences() {}

    /** Returns whether the next {@code count} elements of two iterators, which have that many, are equal. */
    public static boolean match(Iterator<?> own, Iterator<?> other, int count) {
        for (int i = 0; i < count; i++) {
            if (!own.next().equals(other.next())) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether two collections have equal elements in the same order. The first holds no null. */
    public static boolean equal(Collection<?> own, Collection<?> other) {
        return own == other || (own.size() == other.size() && match(own.iterator(), other.iterator(), own.size()));
    }

    /** Implements {@link List#hashCode}. */
    public static int hash(Iterable<?> elements) {
        int hash = 1;
        for (Object element : elements) {
            hash = 31 * hash + element.hashCode();
        }
        return hash;
    }

    /** Returns the index of the first element that passes, or -1. */
    public static <E> int indexWhere(Iterable<E> elements, Predicate<? super E> test) {
        int index = 0;
        for (E element : elements) {
            if (test.test(element)) {
                return index;
            }
            index++;
        }
        return -1;
    }

    /** Returns, lazily, the indexes of the elements that equal a value. */
    public static IntStream indexesOf(Collection<?> elements, @Nullable Object value) {
        Iterator<?> all = elements.iterator();
        PrimitiveIterator.OfInt found = IntStream.range(0, elements.size())
                .filter(unused -> all.next().equals(value))
                .iterator();
        // Behind an iterator, the filter runs in order even if the caller makes the stream parallel.
        return StreamSupport.intStream(Spliterators.spliteratorUnknownSize(found, Spliterator.ORDERED), false);
    }

    /** Implements {@link Collection#containsAll}. */
    public static boolean containsAll(Collection<?> own, Collection<?> other) {
        EqualsIndex index = requireNonNull(other, "other").size() > 1 ? EqualsIndex.of(Compact.standInFor(own)) : null;
        return Compact.standInFor(other).stream()
                .allMatch(element -> index == null ? own.contains(element) : index.contains(element));
    }
}
