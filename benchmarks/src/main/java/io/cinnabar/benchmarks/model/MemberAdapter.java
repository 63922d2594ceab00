package io.cinnabar.benchmarks.model;

/** A container of keys. Where a key needs a value, it is its own. No method changes its arguments. */
public interface MemberAdapter<C> extends Adapter<C> {
    boolean contains(C container, Object key);

    C with(C container, Object key);

    C without(C container, Object key);
}
