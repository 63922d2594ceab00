package io.cinnabar.benchmarks.lists;

import clojure.lang.IPersistentVector;
import clojure.lang.ITransientCollection;
import clojure.lang.PersistentVector;
import clojure.lang.RT;
import java.util.List;

/** Clojure's vector. It grows at its end alone, so joining and inserting copy. */
final class ClojureLists implements ListAdapter<IPersistentVector> {
    @Override
    public IPersistentVector build(List<Object> keys) {
        return PersistentVector.create(keys);
    }

    @Override
    public Object get(IPersistentVector list, int index) {
        return list.nth(index);
    }

    @Override
    public IPersistentVector withFirst(IPersistentVector list, Object element) {
        return concat(PersistentVector.EMPTY.cons(element), list);
    }

    @Override
    public IPersistentVector withLast(IPersistentVector list, Object element) {
        return list.cons(element);
    }

    @Override
    public IPersistentVector withoutFirst(IPersistentVector list) {
        return RT.subvec(list, 1, list.count());
    }

    @Override
    public IPersistentVector withReplaced(IPersistentVector list, int index, Object element) {
        return list.assocN(index, element);
    }

    @Override
    public IPersistentVector withInserted(IPersistentVector list, int index, Object element) {
        return concat(subList(list, 0, index).cons(element), RT.subvec(list, index, list.count()));
    }

    @Override
    public IPersistentVector concat(IPersistentVector left, IPersistentVector right) {
        ITransientCollection joined = whole(left).asTransient();
        for (Object element : (Iterable<?>) right) {
            joined = joined.conj(element);
        }
        return (IPersistentVector) joined.persistent();
    }

    /** The view that {@code subvec} gives would keep the whole list alive, so it is copied. */
    @Override
    public IPersistentVector subList(IPersistentVector list, int from, int to) {
        return whole(RT.subvec(list, from, to));
    }

    private static PersistentVector whole(IPersistentVector list) {
        return list instanceof PersistentVector vector ? vector : PersistentVector.create((Iterable<?>) list);
    }
}
