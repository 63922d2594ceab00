package io.cinnabar.benchmarks.arrays;

import io.cinnabar.arrays.MutableArray;
import io.cinnabar.arrays.PersistentArray;
import io.cinnabar.benchmarks.model.IndexedAdapter;
import io.cinnabar.benchmarks.model.Sink;
import java.util.List;
import java.util.function.Function;

/** Cinnabar's arrays, and the language's own. */
final class ArrayAdapters {
    private ArrayAdapters() {}

    record Persistent(Function<List<Object>, PersistentArray<Object>> copy)
            implements IndexedAdapter<PersistentArray<Object>> {
        @Override
        public PersistentArray<Object> build(List<Object> keys) {
            return copy.apply(keys);
        }

        @Override
        public Object get(PersistentArray<Object> array, int index) {
            return array.get(index);
        }

        @Override
        public PersistentArray<Object> withReplaced(PersistentArray<Object> array, int index, Object element) {
            return array.withReplaced(index, element);
        }
    }

    static final class Mutable implements IndexedAdapter<MutableArray<Object>> {
        @Override
        public MutableArray<Object> build(List<Object> keys) {
            return MutableArray.copyOf(keys);
        }

        @Override
        public Object get(MutableArray<Object> array, int index) {
            return array.get(index);
        }

        @Override
        public MutableArray<Object> withReplaced(MutableArray<Object> array, int index, Object element) {
            array.set(index, element);
            return array;
        }
    }

    /** An {@code Object[]}, which keeps an old version only if an update {@code copies} it. */
    record Plain(boolean copies) implements IndexedAdapter<Object[]> {
        @Override
        public Object[] build(List<Object> keys) {
            return keys.toArray();
        }

        @Override
        public void iterate(Object[] array, Sink sink) {
            for (Object element : array) {
                sink.element(element);
            }
        }

        @Override
        public Object get(Object[] array, int index) {
            return array[index];
        }

        @Override
        public Object[] withReplaced(Object[] array, int index, Object element) {
            Object[] result = copies ? array.clone() : array;
            result[index] = element;
            return result;
        }
    }
}
