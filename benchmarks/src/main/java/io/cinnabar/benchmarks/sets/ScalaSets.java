package io.cinnabar.benchmarks.sets;

import io.cinnabar.benchmarks.model.ScalaOrder;
import io.cinnabar.benchmarks.model.Sink;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import scala.collection.IterableOnce;
import scala.collection.Iterator;
import scala.collection.immutable.HashSet;
import scala.collection.immutable.Set;
import scala.collection.immutable.SetOps;
import scala.collection.immutable.TreeSet;
import scala.collection.immutable.TreeSet$;
import scala.collection.mutable.Builder;
import scala.jdk.javaapi.CollectionConverters;
import scala.math.Ordering;

/** Scala's sets. Its overloaded methods are called through {@code SetOps}, where javac can tell them apart. */
record ScalaSets(Function<IterableOnce<Object>, Set<Object>> from) implements SetAdapter<Set<Object>> {
    static ScalaSets hashed() {
        return new ScalaSets(HashSet::from);
    }

    static ScalaSets sorted(Comparator<Object> order) {
        Ordering<Object> ordering = ScalaOrder.of(order);
        return new ScalaSets(keys -> {
            Builder<Object, TreeSet<Object>> builder = TreeSet$.MODULE$.newBuilder(ordering);
            builder.addAll(keys);
            return builder.result();
        });
    }

    @SuppressWarnings("unchecked")
    private static SetOps<Object, ?, Set<Object>> ops(Set<Object> set) {
        return (SetOps<Object, ?, Set<Object>>) (Object) set;
    }

    @Override
    public Set<Object> build(List<Object> keys) {
        return from.apply(CollectionConverters.asScala(keys));
    }

    @Override
    public void iterate(Set<Object> set, Sink sink) {
        for (Iterator<Object> elements = set.iterator(); elements.hasNext(); ) {
            sink.element(elements.next());
        }
    }

    @Override
    public boolean contains(Set<Object> set, Object key) {
        return set.contains(key);
    }

    @Override
    public int size(Set<Object> set) {
        return set.size();
    }

    @Override
    public Set<Object> with(Set<Object> set, Object key) {
        return ops(set).incl(key);
    }

    @Override
    public Set<Object> without(Set<Object> set, Object key) {
        return ops(set).excl(key);
    }

    @Override
    public Set<Object> union(Set<Object> left, Set<Object> right) {
        return ops(left).union(right);
    }

    @Override
    public Set<Object> intersect(Set<Object> left, Set<Object> right) {
        return ops(left).intersect(right);
    }

    @Override
    public Set<Object> difference(Set<Object> left, Set<Object> right) {
        // Between hash sets, filtering takes two thirds of the time of diff.
        return left instanceof HashSet<Object> hashed
                ? hashed.filterImpl(right::contains, true)
                : ops(left).diff(right);
    }
}
