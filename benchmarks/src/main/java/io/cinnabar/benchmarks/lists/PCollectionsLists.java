package io.cinnabar.benchmarks.lists;

import java.util.List;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** The vector of PCollections. */
final class PCollectionsLists implements ListAdapter<PVector<Object>> {

    @Override
    public PVector<Object> build(List<Object> keys) {
        return TreePVector.from(keys);
    }

    @Override
    public Object get(PVector<Object> list, int index) {
        return list.get(index);
    }

    @Override
    public PVector<Object> withFirst(PVector<Object> list, Object element) {
        return list.plus(0, element);
    }

    @Override
    public PVector<Object> withLast(PVector<Object> list, Object element) {
        return list.plus(element);
    }

    @Override
    public PVector<Object> withoutFirst(PVector<Object> list) {
        return list.minus(0);
    }

    @Override
    public PVector<Object> withReplaced(PVector<Object> list, int index, Object element) {
        return list.with(index, element);
    }

    @Override
    public PVector<Object> withInserted(PVector<Object> list, int index, Object element) {
        return list.plus(index, element);
    }

    @Override
    public PVector<Object> concat(PVector<Object> left, PVector<Object> right) {
        return left.plusAll(right);
    }

    @Override
    public PVector<Object> subList(PVector<Object> list, int from, int to) {
        return list.subList(from, to);
    }

    @Override
    public PVector<Object> withoutIndex(PVector<Object> list, int size, int index) {
        return list.minus(index);
    }
}
