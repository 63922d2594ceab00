package io.cinnabar.benchmarks.lists;

import io.cinnabar.benchmarks.model.Sink;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import scala.collection.Iterator;
import scala.collection.SeqOps;
import scala.collection.immutable.ArraySeq;
import scala.collection.immutable.List$;
import scala.collection.immutable.Seq;
import scala.collection.immutable.Vector$;
import scala.collection.immutable.VectorBuilder;
import scala.jdk.javaapi.CollectionConverters;

/** Scala's sequences. Their overloaded methods are called through {@code SeqOps}, where javac can tell them apart. */
record ScalaLists(Function<List<Object>, Seq<Object>> from) implements ListAdapter<Seq<Object>> {
    static ScalaLists vector() {
        return new ScalaLists(ScalaLists::vectorOf);
    }

    static ScalaLists linked() {
        return new ScalaLists(keys -> List$.MODULE$.from(CollectionConverters.asScala(keys)));
    }

    @SuppressWarnings("unchecked")
    private static SeqOps<Object, Seq<Object>, Seq<Object>> ops(Seq<Object> list) {
        return (SeqOps<Object, Seq<Object>, Seq<Object>>) (Object) list;
    }

    @Override
    public Seq<Object> build(List<Object> keys) {
        return from.apply(keys);
    }

    @Override
    public void iterate(Seq<Object> list, Sink sink) {
        for (Iterator<Object> elements = list.iterator(); elements.hasNext(); ) {
            sink.element(elements.next());
        }
    }

    @Override
    public Object get(Seq<Object> list, int index) {
        return ops(list).apply(index);
    }

    @Override
    public Seq<Object> withFirst(Seq<Object> list, Object element) {
        // The class is named because casting a linked list between two interfaces costs more than the operation.
        return list instanceof scala.collection.immutable.List<Object> linked
                ? new scala.collection.immutable.$colon$colon<>(element, linked)
                : ops(list).prepended(element);
    }

    @Override
    public Seq<Object> withLast(Seq<Object> list, Object element) {
        return ops(list).appended(element);
    }

    @Override
    public Seq<Object> withoutFirst(Seq<Object> list) {
        return list instanceof scala.collection.immutable.$colon$colon<Object> cell
                ? cell.next()
                : ops(list).tail();
    }

    @Override
    public Seq<Object> withReplaced(Seq<Object> list, int index, Object element) {
        return ops(list).updated(index, element);
    }

    @Override
    public Seq<Object> withInserted(Seq<Object> list, int index, Object element) {
        if (list instanceof scala.collection.immutable.List) {
            return ops(withFirst(ops(list).drop(index), element))
                    .prependedAll(ops(list).take(index));
        }
        return concat(withLast(ops(list).take(index), element), ops(list).drop(index));
    }

    @Override
    public Seq<Object> concat(Seq<Object> left, Seq<Object> right) {
        return ops(left).appendedAll(right);
    }

    @Override
    public Seq<Object> subList(Seq<Object> list, int from, int to) {
        return ops(list).slice(from, to);
    }

    /** The builder takes whole leaves faster than single elements. */
    private static Seq<Object> vectorOf(List<Object> keys) {
        VectorBuilder<Object> builder = new VectorBuilder<>();
        Object[] all = keys.toArray();
        for (int i = 0; i < all.length; i += 32) {
            builder.addAll(Vector$.MODULE$.from(
                    ArraySeq.<Object>unsafeWrapArray(Arrays.copyOfRange(all, i, Math.min(i + 32, all.length)))));
        }
        return builder.result();
    }
}
