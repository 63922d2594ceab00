package io.cinnabar.benchmarks.sets;

import io.cinnabar.benchmarks.model.MemberAdapter;
import java.util.Set;

/** A set type. No method changes its arguments. */
interface SetAdapter<S> extends MemberAdapter<S> {

    int size(S set);

    S union(S left, S right);

    S intersect(S left, S right);

    S difference(S left, S right);

    /** For a type that is a {@code java.util.Set}. */
    interface OfJavaSet<S extends Set<Object>> extends SetAdapter<S> {
        @Override
        default boolean contains(S set, Object key) {
            return set.contains(key);
        }

        @Override
        default int size(S set) {
            return set.size();
        }
    }
}
