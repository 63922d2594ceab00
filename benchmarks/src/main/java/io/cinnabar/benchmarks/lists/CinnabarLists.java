package io.cinnabar.benchmarks.lists;

import io.cinnabar.lists.PersistentList;
import java.util.List;

/** Cinnabar's lists. */
record CinnabarLists(PersistentList<Object> empty) implements ListAdapter<PersistentList<Object>> {

    @Override
    public PersistentList<Object> build(List<Object> keys) {
        return empty.concat(keys);
    }

    @Override
    public Object get(PersistentList<Object> list, int index) {
        return list.get(index);
    }

    @Override
    public PersistentList<Object> withFirst(PersistentList<Object> list, Object element) {
        return list.withFirst(element);
    }

    @Override
    public PersistentList<Object> withLast(PersistentList<Object> list, Object element) {
        return list.withLast(element);
    }

    @Override
    public PersistentList<Object> withoutFirst(PersistentList<Object> list) {
        return list.withoutFirst();
    }

    @Override
    public PersistentList<Object> withReplaced(PersistentList<Object> list, int index, Object element) {
        return list.withReplaced(index, element);
    }

    @Override
    public PersistentList<Object> withInserted(PersistentList<Object> list, int index, Object element) {
        return list.withInserted(index, element);
    }

    @Override
    public PersistentList<Object> concat(PersistentList<Object> left, PersistentList<Object> right) {
        return left.concat(right);
    }

    @Override
    public PersistentList<Object> subList(PersistentList<Object> list, int from, int to) {
        return list.subList(from, to);
    }

    @Override
    public PersistentList<Object> withoutIndex(PersistentList<Object> list, int size, int index) {
        return list.withoutIndex(index);
    }
}
