package io.cinnabar.benchmarks.lists;

import io.cinnabar.benchmarks.model.IndexedAdapter;
import java.util.List;
import org.organicdesign.fp.collections.PersistentVector;

/** Paguro's plain vector, which cannot be joined or sliced. */
final class PaguroVectors implements IndexedAdapter<PersistentVector<Object>> {
    @Override
    public PersistentVector<Object> build(List<Object> keys) {
        return PersistentVector.ofIter(keys);
    }

    @Override
    public Object get(PersistentVector<Object> vector, int index) {
        return vector.get(index);
    }

    @Override
    public PersistentVector<Object> withReplaced(PersistentVector<Object> vector, int index, Object element) {
        return vector.replace(index, element);
    }
}
