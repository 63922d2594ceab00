package io.cinnabar.benchmarks.lists;

import java.util.ArrayList;
import java.util.List;

/** The JDK's {@code ArrayList}. It keeps an old version in the only way it can: an update works on a copy. */
final class JdkLists implements ListAdapter<List<Object>> {

    @Override
    public List<Object> build(List<Object> keys) {
        return new ArrayList<>(keys);
    }

    @Override
    public Object get(List<Object> list, int index) {
        return list.get(index);
    }

    @Override
    public List<Object> withFirst(List<Object> list, Object element) {
        return withInserted(list, 0, element);
    }

    @Override
    public List<Object> withLast(List<Object> list, Object element) {
        return withInserted(list, list.size(), element);
    }

    @Override
    public List<Object> withoutFirst(List<Object> list) {
        return subList(list, 1, list.size());
    }

    @Override
    public List<Object> withReplaced(List<Object> list, int index, Object element) {
        List<Object> result = new ArrayList<>(list);
        result.set(index, element);
        return result;
    }

    @Override
    public List<Object> withInserted(List<Object> list, int index, Object element) {
        List<Object> result = new ArrayList<>(list);
        result.add(index, element);
        return result;
    }

    @Override
    public List<Object> concat(List<Object> left, List<Object> right) {
        List<Object> result = new ArrayList<>(left);
        result.addAll(right);
        return result;
    }

    @Override
    public List<Object> subList(List<Object> list, int from, int to) {
        return new ArrayList<>(list.subList(from, to));
    }
}
