package io.cinnabar.benchmarks.queues;

import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.PersistentQueue;
import io.cinnabar.queues.Prioritized;
import io.cinnabar.queues.PrioritySearchQueue;
import java.util.Comparator;
import java.util.List;

/** Cinnabar's queues. */
final class CinnabarQueues {
    private CinnabarQueues() {}

    record Fifo(PersistentQueue<Object> empty) implements QueueAdapter<PersistentQueue<Object>> {

        @Override
        public PersistentQueue<Object> build(List<Object> keys) {
            return empty.concat(keys);
        }

        @Override
        public boolean holds(PersistentQueue<Object> queue, Object key) {
            return queue.contains(key);
        }

        @Override
        public PersistentQueue<Object> with(PersistentQueue<Object> queue, Object key) {
            return queue.withLast(key);
        }

        @Override
        public PersistentQueue<Object> serve(PersistentQueue<Object> queue, Sink sink) {
            sink.value(queue.first());
            return queue.withoutFirst();
        }
    }

    record Heap(Comparator<Object> order) implements QueueAdapter<PersistentPriorityQueue<Object, Object>> {
        @Override
        public boolean servesLeast() {
            return true;
        }

        @Override
        public PersistentPriorityQueue<Object, Object> build(List<Object> keys) {
            return PersistentPriorityQueue.copyOf(
                    order, keys.stream().map(key -> new Prioritized<>(key, key)).toList());
        }

        @Override
        public void iterate(PersistentPriorityQueue<Object, Object> queue, Sink sink) {
            queue.forEach(entry -> sink.element(entry.item()));
        }

        @Override
        public boolean holds(PersistentPriorityQueue<Object, Object> queue, Object key) {
            return queue.contains(new Prioritized<>(key, key));
        }

        @Override
        public PersistentPriorityQueue<Object, Object> with(PersistentPriorityQueue<Object, Object> queue, Object key) {
            return queue.with(key, key);
        }

        @Override
        public PersistentPriorityQueue<Object, Object> serve(PersistentPriorityQueue<Object, Object> queue, Sink sink) {
            sink.value(queue.first().item());
            return queue.withoutFirst();
        }
    }

    record Search(Comparator<Object> order) implements QueueAdapter<PrioritySearchQueue<Object, Object>> {
        @Override
        public boolean servesLeast() {
            return true;
        }

        @Override
        public PrioritySearchQueue<Object, Object> build(List<Object> keys) {
            return PrioritySearchQueue.copyOf(
                    order,
                    order,
                    keys.stream().map(key -> new Prioritized<>(key, key)).toList());
        }

        @Override
        public void iterate(PrioritySearchQueue<Object, Object> queue, Sink sink) {
            queue.forEach(entry -> sink.element(entry.item()));
        }

        @Override
        public boolean holds(PrioritySearchQueue<Object, Object> queue, Object key) {
            return queue.containsItem(key);
        }

        @Override
        public PrioritySearchQueue<Object, Object> with(PrioritySearchQueue<Object, Object> queue, Object key) {
            return queue.with(key, key);
        }

        @Override
        public PrioritySearchQueue<Object, Object> serve(PrioritySearchQueue<Object, Object> queue, Sink sink) {
            sink.value(queue.first().item());
            return queue.withoutFirst();
        }
    }
}
