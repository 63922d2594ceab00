package io.cinnabar.benchmarks.sets;

import clojure.lang.IEditableCollection;
import clojure.lang.IPersistentSet;
import clojure.lang.ITransientSet;
import clojure.lang.PersistentHashSet;
import clojure.lang.PersistentTreeSet;
import clojure.lang.RT;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Clojure's sets. The algebra is loops, as in {@code clojure.set}, but on the hash set's transient form. */
record ClojureSets(IPersistentSet empty) implements SetAdapter<IPersistentSet> {
    static ClojureSets hashed() {
        return new ClojureSets(PersistentHashSet.EMPTY);
    }

    static ClojureSets sorted(Comparator<Object> order) {
        // Clojure's runtime must start before the class of its trees does.
        return new ClojureSets(PersistentTreeSet.create(order, RT.seq(null)));
    }

    @Override
    public IPersistentSet build(List<Object> keys) {
        return adding(empty, keys, key -> true);
    }

    @Override
    public boolean contains(IPersistentSet set, Object key) {
        return set.contains(key);
    }

    @Override
    public int size(IPersistentSet set) {
        return set.count();
    }

    @Override
    public IPersistentSet with(IPersistentSet set, Object key) {
        return (IPersistentSet) set.cons(key);
    }

    @Override
    public IPersistentSet without(IPersistentSet set, Object key) {
        return set.disjoin(key);
    }

    @Override
    public IPersistentSet union(IPersistentSet left, IPersistentSet right) {
        return adding(left, (Iterable<?>) right, key -> true);
    }

    @Override
    public IPersistentSet intersect(IPersistentSet left, IPersistentSet right) {
        return adding(empty, (Iterable<?>) left, right::contains);
    }

    @Override
    public IPersistentSet difference(IPersistentSet left, IPersistentSet right) {
        return adding(empty, (Iterable<?>) left, key -> !right.contains(key));
    }

    private IPersistentSet adding(IPersistentSet start, Iterable<?> keys, Predicate<Object> wanted) {
        if (start instanceof IEditableCollection editable) {
            ITransientSet set = (ITransientSet) editable.asTransient();
            for (Object key : keys) {
                set = wanted.test(key) ? (ITransientSet) set.conj(key) : set;
            }
            return (IPersistentSet) set.persistent();
        }
        IPersistentSet set = start;
        for (Object key : keys) {
            set = wanted.test(key) ? with(set, key) : set;
        }
        return set;
    }
}
