package io.cinnabar.benchmarks.lists;

import io.vavr.collection.Vector;
import java.util.List;

/** Vavr's vector. */
final class VavrLists implements ListAdapter<Vector<Object>> {

    @Override
    public Vector<Object> build(List<Object> keys) {
        return Vector.ofAll(keys);
    }

    @Override
    public Object get(Vector<Object> list, int index) {
        return list.get(index);
    }

    @Override
    public Vector<Object> withFirst(Vector<Object> list, Object element) {
        return list.prepend(element);
    }

    @Override
    public Vector<Object> withLast(Vector<Object> list, Object element) {
        return list.append(element);
    }

    @Override
    public Vector<Object> withoutFirst(Vector<Object> list) {
        return list.tail();
    }

    @Override
    public Vector<Object> withReplaced(Vector<Object> list, int index, Object element) {
        return list.update(index, element);
    }

    @Override
    public Vector<Object> withInserted(Vector<Object> list, int index, Object element) {
        return list.insert(index, element);
    }

    @Override
    public Vector<Object> concat(Vector<Object> left, Vector<Object> right) {
        return left.appendAll(right);
    }

    @Override
    public Vector<Object> subList(Vector<Object> list, int from, int to) {
        return list.slice(from, to);
    }

    @Override
    public Vector<Object> withoutIndex(Vector<Object> list, int size, int index) {
        return list.removeAt(index);
    }
}
