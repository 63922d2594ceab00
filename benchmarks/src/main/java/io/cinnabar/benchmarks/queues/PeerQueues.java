package io.cinnabar.benchmarks.queues;

import clojure.lang.PersistentQueue;
import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Sink;
import io.lacuna.bifurcan.IList;
import io.vavr.collection.PriorityQueue;
import java.util.Comparator;
import java.util.List;
import org.pcollections.AmortizedPQueue;
import org.pcollections.PQueue;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.collection.immutable.Queue;
import scala.collection.immutable.Queue$;
import scala.jdk.javaapi.CollectionConverters;

/** Other libraries' queues. Bifurcan has none, but its list is quick at both ends. */
final class PeerQueues {
    private PeerQueues() {}

    static final class Scala implements QueueAdapter<Queue<Object>> {

        @Override
        public Queue<Object> build(List<Object> keys) {
            return Queue$.MODULE$.from(CollectionConverters.asScala(keys));
        }

        @Override
        public void iterate(Queue<Object> queue, Sink sink) {
            for (Iterator<Object> elements = queue.iterator(); elements.hasNext(); ) {
                sink.element(elements.next());
            }
        }

        @Override
        public Queue<Object> with(Queue<Object> queue, Object key) {
            return queue.enqueue(key);
        }

        @Override
        public Queue<Object> serve(Queue<Object> queue, Sink sink) {
            Tuple2<Object, Queue<Object>> served = queue.dequeue();
            sink.value(served._1());
            return served._2();
        }
    }

    static final class Vavr implements QueueAdapter<io.vavr.collection.Queue<Object>> {

        @Override
        public io.vavr.collection.Queue<Object> build(List<Object> keys) {
            return io.vavr.collection.Queue.ofAll(keys);
        }

        @Override
        public io.vavr.collection.Queue<Object> with(io.vavr.collection.Queue<Object> queue, Object key) {
            return queue.enqueue(key);
        }

        @Override
        public io.vavr.collection.Queue<Object> serve(io.vavr.collection.Queue<Object> queue, Sink sink) {
            sink.value(queue.head());
            return queue.tail();
        }
    }

    static final class PCollections implements QueueAdapter<PQueue<Object>> {

        @Override
        public PQueue<Object> build(List<Object> keys) {
            return AmortizedPQueue.empty().plusAll(keys);
        }

        @Override
        public PQueue<Object> with(PQueue<Object> queue, Object key) {
            return queue.plus(key);
        }

        @Override
        public PQueue<Object> serve(PQueue<Object> queue, Sink sink) {
            sink.value(queue.element());
            return queue.minus();
        }
    }

    static final class Bifurcan implements QueueAdapter<IList<Object>> {

        @Override
        public IList<Object> build(List<Object> keys) {
            return io.lacuna.bifurcan.List.from(keys);
        }

        @Override
        public IList<Object> with(IList<Object> queue, Object key) {
            return queue.addLast(key);
        }

        @Override
        public IList<Object> serve(IList<Object> queue, Sink sink) {
            sink.value(queue.first());
            return queue.removeFirst();
        }
    }

    record VavrHeap(Comparator<Object> order) implements QueueAdapter<PriorityQueue<Object>> {
        @Override
        public boolean servesLeast() {
            return true;
        }

        @Override
        public PriorityQueue<Object> build(List<Object> keys) {
            return PriorityQueue.ofAll(order, keys);
        }

        @Override
        public PriorityQueue<Object> with(PriorityQueue<Object> queue, Object key) {
            return queue.enqueue(key);
        }

        @Override
        public PriorityQueue<Object> serve(PriorityQueue<Object> queue, Sink sink) {
            io.vavr.Tuple2<Object, PriorityQueue<Object>> served = queue.dequeue();
            sink.value(served._1());
            return served._2();
        }
    }

    static final class Clojure implements QueueAdapter<PersistentQueue> {
        @Override
        public PersistentQueue build(List<Object> keys) {
            return Adapter.fold(PersistentQueue.EMPTY, keys, this::with);
        }

        @Override
        public PersistentQueue with(PersistentQueue queue, Object key) {
            return queue.cons(key);
        }

        @Override
        public PersistentQueue serve(PersistentQueue queue, Sink sink) {
            sink.value(queue.peek());
            return queue.pop();
        }
    }
}
