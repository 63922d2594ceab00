package io.cinnabar.benchmarks.model;

/** A list or an array. */
public interface IndexedAdapter<L> extends Adapter<L> {
    Object get(L list, int index);

    /** Leaves the argument as it was, unless the type's group is one of mutable containers. */
    L withReplaced(L list, int index, Object element);
}
