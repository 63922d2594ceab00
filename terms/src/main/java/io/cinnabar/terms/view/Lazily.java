package io.cinnabar.terms.view;

import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Views that compute an element in {@code next}. A stream's iterator does so earlier, in {@code hasNext}. */
public final class Lazily {
    private Lazily() {}

    public static <T extends @Nullable Object, R> Iterator<R> map(
            Iterator<T> source, Function<? super T, ? extends R> function) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return source.hasNext();
            }

            @Override
            public R next() {
                return function.apply(source.next());
            }
        };
    }

    static <R extends @Nullable Object> Iterator<R> indexed(long count, LongFunction<R> function) {
        return new Iterator<>() {
            private long index;

            @Override
            public boolean hasNext() {
                return index < count;
            }

            @Override
            public R next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return function.apply(index++);
            }
        };
    }

    static <R> List<R> list(int size, IntFunction<R> function) {
        return new AbstractList<>() {
            @Override
            public R get(int index) {
                return function.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    static <R> Collection<R> collection(int size, Iterable<R> elements) {
        return new AbstractCollection<>() {
            @Override
            public Iterator<R> iterator() {
                return elements.iterator();
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
