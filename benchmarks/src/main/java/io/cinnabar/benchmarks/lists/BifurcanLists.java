package io.cinnabar.benchmarks.lists;

import io.lacuna.bifurcan.IList;
import java.util.List;

/** Bifurcan's list, a relaxed radix tree. It has no insertion, so that is two slices and a concatenation. */
final class BifurcanLists implements ListAdapter<IList<Object>> {

    @Override
    public IList<Object> build(List<Object> keys) {
        return io.lacuna.bifurcan.List.from(keys);
    }

    @Override
    public Object get(IList<Object> list, int index) {
        return list.nth(index);
    }

    @Override
    public IList<Object> withFirst(IList<Object> list, Object element) {
        return list.addFirst(element);
    }

    @Override
    public IList<Object> withLast(IList<Object> list, Object element) {
        return list.addLast(element);
    }

    @Override
    public IList<Object> withoutFirst(IList<Object> list) {
        return list.removeFirst();
    }

    @Override
    public IList<Object> withReplaced(IList<Object> list, int index, Object element) {
        return list.set(index, element);
    }

    @Override
    public IList<Object> withInserted(IList<Object> list, int index, Object element) {
        return list.slice(0, index).addLast(element).concat(list.slice(index, list.size()));
    }

    @Override
    public IList<Object> concat(IList<Object> left, IList<Object> right) {
        return left.concat(right);
    }

    @Override
    public IList<Object> subList(IList<Object> list, int from, int to) {
        return list.slice(from, to);
    }
}
