package io.cinnabar.benchmarks.lists;

import java.util.List;
import org.organicdesign.fp.collections.RrbTree;
import org.organicdesign.fp.collections.RrbTree.ImRrbt;

/** Paguro's relaxed radix tree. */
final class PaguroLists implements ListAdapter<ImRrbt<Object>> {

    @Override
    public ImRrbt<Object> build(List<Object> keys) {
        return RrbTree.emptyMutable().concat(keys).immutable();
    }

    @Override
    public Object get(ImRrbt<Object> list, int index) {
        return list.get(index);
    }

    @Override
    public ImRrbt<Object> withFirst(ImRrbt<Object> list, Object element) {
        return list.insert(0, element);
    }

    @Override
    public ImRrbt<Object> withLast(ImRrbt<Object> list, Object element) {
        return list.append(element);
    }

    @Override
    public ImRrbt<Object> withoutFirst(ImRrbt<Object> list) {
        return list.split(1)._2();
    }

    @Override
    public ImRrbt<Object> withReplaced(ImRrbt<Object> list, int index, Object element) {
        return list.replace(index, element);
    }

    @Override
    public ImRrbt<Object> withInserted(ImRrbt<Object> list, int index, Object element) {
        return list.insert(index, element);
    }

    @Override
    public ImRrbt<Object> concat(ImRrbt<Object> left, ImRrbt<Object> right) {
        return left.join(right);
    }

    @Override
    public ImRrbt<Object> subList(ImRrbt<Object> list, int from, int to) {
        return list.split(to)._1().split(from)._2();
    }

    @Override
    public ImRrbt<Object> withoutIndex(ImRrbt<Object> list, int size, int index) {
        return list.without(index);
    }
}
