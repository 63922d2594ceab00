package io.cinnabar.benchmarks.lists;

import io.cinnabar.benchmarks.model.IndexedAdapter;

/** A list type. No method changes its arguments, and a slice is a list of its own. */
interface ListAdapter<L> extends IndexedAdapter<L> {

    L withFirst(L list, Object element);

    L withLast(L list, Object element);

    L withoutFirst(L list);

    L withInserted(L list, int index, Object element);

    L concat(L left, L right);

    L subList(L list, int from, int to);
}
