package io.cinnabar.benchmarks.lists;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** Guava's immutable list, which shares nothing: an update makes a copy. */
final class GuavaLists implements ListAdapter<List<Object>> {
    @Override
    public List<Object> build(List<Object> keys) {
        return ImmutableList.copyOf(keys);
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
        return joined(list.subList(0, index), List.of(element), list.subList(index + 1, list.size()));
    }

    @Override
    public List<Object> withInserted(List<Object> list, int index, Object element) {
        return joined(list.subList(0, index), List.of(element), list.subList(index, list.size()));
    }

    @Override
    public List<Object> concat(List<Object> left, List<Object> right) {
        return joined(left, List.of(), right);
    }

    @Override
    public List<Object> subList(List<Object> list, int from, int to) {
        return ImmutableList.copyOf(list.subList(from, to));
    }

    private static List<Object> joined(List<Object> front, List<Object> middle, List<Object> back) {
        return ImmutableList.builderWithExpectedSize(front.size() + middle.size() + back.size())
                .addAll(front)
                .addAll(middle)
                .addAll(back)
                .build();
    }
}
