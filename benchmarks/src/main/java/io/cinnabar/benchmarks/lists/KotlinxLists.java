package io.cinnabar.benchmarks.lists;

import java.util.List;
import kotlinx.collections.immutable.ExtensionsKt;
import kotlinx.collections.immutable.PersistentList;

/** The list of kotlinx.collections.immutable. Its {@code subList} is a view that cannot be updated, so it is copied. */
final class KotlinxLists implements ListAdapter<PersistentList<Object>> {

    @Override
    public PersistentList<Object> build(List<Object> keys) {
        return ExtensionsKt.toPersistentList(keys);
    }

    @Override
    public Object get(PersistentList<Object> list, int index) {
        return list.get(index);
    }

    @Override
    public PersistentList<Object> withFirst(PersistentList<Object> list, Object element) {
        return list.addingAt(0, element);
    }

    @Override
    public PersistentList<Object> withLast(PersistentList<Object> list, Object element) {
        return list.adding(element);
    }

    @Override
    public PersistentList<Object> withoutFirst(PersistentList<Object> list) {
        return list.removingAt(0);
    }

    @Override
    public PersistentList<Object> withReplaced(PersistentList<Object> list, int index, Object element) {
        return list.replacingAt(index, element);
    }

    @Override
    public PersistentList<Object> withInserted(PersistentList<Object> list, int index, Object element) {
        return list.addingAt(index, element);
    }

    @Override
    public PersistentList<Object> concat(PersistentList<Object> left, PersistentList<Object> right) {
        return left.addingAll(right);
    }

    @Override
    public PersistentList<Object> subList(PersistentList<Object> list, int from, int to) {
        return build(list.subList(from, to));
    }

    @Override
    public PersistentList<Object> withoutIndex(PersistentList<Object> list, int size, int index) {
        return list.removingAt(index);
    }
}
