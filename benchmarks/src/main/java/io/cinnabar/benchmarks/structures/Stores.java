package io.cinnabar.benchmarks.structures;

import io.cinnabar.benchmarks.arrays.ArrayOperations;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.IndexedAdapter;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.maps.VersionStore.Ref;
import java.util.ArrayList;
import java.util.List;

/** A {@link VersionStore} with a reference for each key, used as an array. */
final class Stores implements IndexedAdapter<Stores.Heap> {
    record Heap(VersionStore store, List<Ref<Object>> refs) {}

    static Group<IndexedAdapter<?>> group() {
        return new Group<>(
                "Stores", List.of(Subject.of("VersionStore", Role.ALTERNATIVE, Stores::new)), ArrayOperations.newest());
    }

    @Override
    public Heap build(List<Object> keys) {
        VersionStore store = VersionStore.empty();
        List<Ref<Object>> refs = new ArrayList<>(keys.size());
        for (Object key : keys) {
            VersionStore.Allocated<Object> made = store.withRef(key);
            store = made.store();
            refs.add(made.ref());
        }
        return new Heap(store, refs);
    }

    @Override
    public void iterate(Heap heap, Sink sink) {
        heap.refs().forEach(ref -> sink.element(heap.store().get(ref)));
    }

    @Override
    public Object get(Heap heap, int index) {
        return heap.store().get(heap.refs().get(index));
    }

    @Override
    public Heap withReplaced(Heap heap, int index, Object element) {
        return new Heap(heap.store().with(heap.refs().get(index), element), heap.refs());
    }
}
