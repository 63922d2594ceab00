package io.cinnabar.benchmarks.lists;

import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.IndexedAdapter;
import io.cinnabar.benchmarks.model.Step;
import io.cinnabar.benchmarks.model.Workload;
import java.util.List;
import java.util.stream.Stream;

/** A list type. No method changes its arguments, and a slice is a list of its own. */
public interface ListAdapter<L> extends IndexedAdapter<L> {

    L withFirst(L list, Object element);

    L withLast(L list, Object element);

    L withoutFirst(L list);

    L withInserted(L list, int index, Object element);

    L concat(L left, L right);

    L subList(L list, int from, int to);

    /** For a list of a size, which the caller knows. */
    default L withoutIndex(L list, int size, int index) {
        return concat(subList(list, 0, index), subList(list, index + 1, size));
    }

    @Override
    default L grow(List<Object> keys) {
        return Adapter.fold(build(List.of()), keys, this::withLast);
    }

    @Override
    default List<Step<L>> steps(Workload workload) {
        return Stream.concat(
                        IndexedAdapter.super.steps(workload).stream(),
                        Stream.<Step<L>>of(
                                Step.update("withFirst", 1, (list, key, index, sink) -> withFirst(list, key)),
                                Step.update("withLast", 1, (list, key, index, sink) -> withLast(list, key)),
                                Step.update(
                                        "withInserted", 1, (list, key, index, sink) -> withInserted(list, index, key)),
                                Step.update("withoutFirst", -1, (list, key, index, sink) -> withoutFirst(list)),
                                Step.query(
                                        "subList",
                                        (list, key, index, sink) -> sink.container(subList(list, index / 2, index))),
                                Step.binary("concat", this, workload, this::concat)))
                .toList();
    }
}
