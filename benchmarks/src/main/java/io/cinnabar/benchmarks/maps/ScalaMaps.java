package io.cinnabar.benchmarks.maps;

import io.cinnabar.benchmarks.model.ScalaOrder;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.BufferedIterator;
import scala.collection.Iterator;
import scala.collection.immutable.HashMap;
import scala.collection.immutable.HashMap$;
import scala.collection.immutable.Map;
import scala.collection.immutable.MapOps;
import scala.collection.immutable.TreeMap;
import scala.collection.immutable.TreeMap$;
import scala.collection.immutable.VectorMap$;
import scala.collection.mutable.Builder;
import scala.math.Ordering;

/** Scala's maps. Their overloaded methods are called through {@code MapOps}, where javac can tell them apart. */
record ScalaMaps(Supplier<Builder<Tuple2<Object, Object>, ? extends Map<Object, Object>>> builders)
        implements MapAdapter<Map<Object, Object>> {
    private static final Object ABSENT = new Object();

    static ScalaMaps hashed() {
        return new ScalaMaps(() -> HashMap$.MODULE$.<Object, Object>newBuilder());
    }

    static ScalaMaps insertionOrdered() {
        return new ScalaMaps(() -> VectorMap$.MODULE$.<Object, Object>newBuilder());
    }

    static ScalaMaps sorted(Comparator<Object> order) {
        Ordering<Object> ordering = ScalaOrder.of(order);
        return new ScalaMaps(() -> TreeMap$.MODULE$.<Object, Object>newBuilder(ordering));
    }

    @SuppressWarnings("unchecked")
    private static MapOps<Object, Object, ?, Map<Object, Object>> ops(Map<Object, Object> map) {
        return (MapOps<Object, Object, ?, Map<Object, Object>>) (Object) map;
    }

    @SuppressWarnings("unchecked")
    private static Map<Object, Object> asMap(Object result) {
        return (Map<Object, Object>) result;
    }

    @Override
    public Map<Object, Object> build(List<Object> keys) {
        Builder<Tuple2<Object, Object>, ? extends Map<Object, Object>> builder = builders.get();
        for (Object key : keys) {
            builder.addOne(new Tuple2<>(key, key));
        }
        return builder.result();
    }

    @Override
    public @Nullable Object get(Map<Object, Object> map, Object key) {
        Object value = map.getOrElse(key, () -> ABSENT);
        return value == ABSENT ? null : value;
    }

    @Override
    public int size(Map<Object, Object> map) {
        return map.size();
    }

    @Override
    public void forEach(Map<Object, Object> map, BiConsumer<Object, Object> action) {
        for (Iterator<Tuple2<Object, Object>> entries = map.iterator(); entries.hasNext(); ) {
            Tuple2<Object, Object> entry = entries.next();
            action.accept(entry._1(), entry._2());
        }
    }

    @Override
    public Map<Object, Object> put(Map<Object, Object> map, Object key, Object value) {
        return asMap(ops(map).updated(key, value));
    }

    @Override
    public Map<Object, Object> without(Map<Object, Object> map, Object key) {
        return ops(map).removed(key);
    }

    @Override
    public Map<Object, Object> union(Map<Object, Object> left, Map<Object, Object> right) {
        return asMap(
                left instanceof HashMap<Object, Object> hashed
                        ? hashed.concat(right)
                        : ((TreeMap<Object, Object>) left).concat(right));
    }

    @Override
    public Map<Object, Object> intersect(Map<Object, Object> left, Map<Object, Object> right) {
        return ops(left).filter(entry -> right.contains(entry._1()));
    }

    @Override
    public Map<Object, Object> difference(Map<Object, Object> left, Map<Object, Object> right) {
        return ops(left).removedAll(ops(right).keySet());
    }

    /** Two trees are walked in step, which needs no lookup. */
    @Override
    public int changes(Map<Object, Object> earlier, Map<Object, Object> later) {
        if (!(earlier instanceof TreeMap<Object, Object> tree)) {
            return MapAdapter.super.changes(earlier, later);
        }
        BufferedIterator<Tuple2<Object, Object>> left = earlier.iterator().buffered();
        BufferedIterator<Tuple2<Object, Object>> right = later.iterator().buffered();
        int changes = 0;
        while (left.hasNext() && right.hasNext()) {
            int side = tree.ordering().compare(left.head()._1(), right.head()._1());
            Object before = side <= 0 ? left.next()._2() : ABSENT;
            Object after = side >= 0 ? right.next()._2() : ABSENT;
            changes += before.equals(after) ? 0 : 1;
        }
        return changes + left.size() + right.size();
    }
}
