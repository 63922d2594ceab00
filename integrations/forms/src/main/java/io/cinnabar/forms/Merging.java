package io.cinnabar.forms;

import static io.cinnabar.forms.Casts.cast;
import static java.util.Objects.requireNonNullElse;

import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.MutableArray;
import io.cinnabar.arrays.PersistentArray;
import io.cinnabar.arrays.VersionArray2d;
import io.cinnabar.lists.AssocList;
import io.cinnabar.lists.AssociationList;
import io.cinnabar.lists.ListChange;
import io.cinnabar.lists.ListDiff;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.AbstractMultiMap;
import io.cinnabar.maps.BTreeMap;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.DuplicateKeyTree;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.RTree;
import io.cinnabar.maps.SetMultiMap;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.PersistentQueue;
import io.cinnabar.queues.PrioritySearchQueue;
import io.cinnabar.sets.BTreeSet;
import io.cinnabar.sets.EquivalenceClasses;
import io.cinnabar.sets.InsertionOrderSet;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.PersistentSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.BiFunction;
import org.apache.commons.lang3.tuple.Pair;

/** Adds a draft to a container, with the result that {@code addAll} or {@code putAll} has on the JDK's. */
final class Merging {
    private Merging() {}

    static Object merge(Object old, Object draft) {
        if (draft instanceof Map<?, ?>) {
            return old instanceof Map<?, ?> ? intoMap(cast(old), cast(draft)) : intoGroups(old, cast(draft));
        }
        return old instanceof Collection<?> ? intoCollection(cast(old), cast(draft)) : intoRows(old, cast(draft));
    }

    /** Returns the entries of an R-tree. Any kind of region will do for {@code Box}, which is erased. */
    static List<Map.Entry<Box, Object>> places(Collection<?> draft) {
        return cast(draft.stream()
                .map(item -> item instanceof Placed<?, ?> placed ? Pair.of(placed.region(), placed.value()) : item)
                .toList());
    }

    private static Object intoCollection(Collection<Object> old, Collection<Object> more) {
        Object any = old;
        if (any instanceof PersistentIntSet set) {
            return set.union(Runs.read(more));
        }
        if (any instanceof AssociationList<?, ?>) {
            return Casts.<AssociationList<Object, Object>>cast(old).concat(AssocList.copyOf(entries(more)));
        }
        if (any instanceof PersistentPriorityQueue<?, ?> queue) {
            return queue.withAll(cast(more));
        }
        if (any instanceof PrioritySearchQueue<?, ?> queue) {
            return queue.withAll(cast(more));
        }
        if (any instanceof DuplicateKeyTree<?, ?>) {
            return withEach(
                    Casts.<DuplicateKeyTree<Object, Object>>cast(old),
                    entries(more),
                    (tree, entry) -> tree.with(entry.getKey(), entry.getValue()));
        }
        if (any instanceof RTree<?, ?>) {
            List<Map.Entry<Box, Object>> all = new ArrayList<>(places(old));
            all.addAll(places(more));
            return RTree.copyOf(all);
        }
        if (any instanceof ListDiff<?>) {
            return ListDiff.copyOf(Casts.<List<ListChange<Object>>>cast(joined(old, more)));
        }
        return intoElements(old, more);
    }

    private static Object intoElements(Collection<Object> old, Collection<Object> more) {
        if (old instanceof PersistentSet<Object> set) {
            return set.union(more);
        }
        if (old instanceof PersistentList<Object> list) {
            return list.concat(more);
        }
        if (old instanceof PersistentQueue<Object> queue) {
            return queue.concat(more);
        }
        if (old instanceof PersistentArray<Object> array) {
            return array.concat(more);
        }
        if (old instanceof MutableArray<Object> array) {
            return array.concat(more);
        }
        if (old instanceof PersistentBag<Object> bag) {
            return bag.withAll(more);
        }
        if (old instanceof SortedSet<Object> view) {
            return BTreeSet.copyOf(requireNonNullElse(view.comparator(), Casts.naturalOrder()), view)
                    .union(more);
        }
        if (Forms.isView(old.getClass())) {
            return old instanceof Set<?>
                    ? InsertionOrderSet.copyOf(old).union(more)
                    : PersistentList.copyOf(old).concat(more);
        }
        return joined(old, more);
    }

    private static Object intoMap(Map<Object, Object> old, Map<Object, Object> changes) {
        if (old instanceof PersistentMap<Object, Object> map) {
            return map.withAll(changes);
        }
        if (old instanceof PersistentBimap<Object, Object> bimap) {
            return bimap.withoutAll(changes.keySet()).withAllNew(changes);
        }
        if (old instanceof MutableHashTable<Object, Object> table) {
            table.putAll(changes);
            return table;
        }
        PersistentMap<Object, Object> empty = old instanceof SortedMap<Object, Object> view
                ? BTreeMap.empty(requireNonNullElse(view.comparator(), Casts.naturalOrder()))
                : PersistentMap.empty();
        return empty.withAll(old).withAll(changes);
    }

    /** Each row is whole: it starts with the key's old values, unless it is meant to replace them. */
    private static Object intoGroups(Object old, Map<Object, Collection<Object>> rows) {
        if (old instanceof OneOrMoreMap<?, ?> || old instanceof Injection<?, ?>) {
            rows.forEach((key, values) -> {
                if (values.isEmpty()) {
                    throw new Fault("a key needs at least one value", key);
                }
            });
        }
        if (old instanceof Digraph<?>) {
            return withEach(Casts.<Digraph<Object>>cast(old), rows.entrySet(), Merging::withSuccessors);
        }
        if (old instanceof Injection<?, ?>) {
            Injection<Object, Object> rest =
                    withEach(Casts.<Injection<Object, Object>>cast(old), rows.keySet(), Injection::without);
            return withEach(
                    rest,
                    rows.entrySet(),
                    (map, row) -> withEach(
                            map,
                            PersistentList.copyOf(row.getValue()).reverse(),
                            (grown, value) -> grown.with(row.getKey(), value)));
        }
        if (old instanceof SetMultiMap<?, ?>) {
            return withEach(
                    Casts.<SetMultiMap<Object, Object>>cast(old),
                    rows.entrySet(),
                    (map, row) -> map.withValues(row.getKey(), row.getValue()));
        }
        AbstractMultiMap<Object, Object, ?, ?> map = cast(old);
        for (Map.Entry<Object, Collection<Object>> row : rows.entrySet()) {
            map = map.withValues(row.getKey(), row.getValue());
        }
        return map;
    }

    private static Digraph<Object> withSuccessors(Digraph<Object> old, Map.Entry<Object, Collection<Object>> row) {
        Object from = row.getKey();
        Digraph<Object> graph = old.withVertex(from);
        graph = withEach(
                graph, graph.successors(from).difference(row.getValue()), (rest, to) -> rest.withoutEdge(from, to));
        return withEach(graph, row.getValue(), (grown, to) -> grown.withEdge(from, to));
    }

    private static Object intoRows(Object old, Collection<Collection<Object>> more) {
        List<Collection<Object>> rows = joined(StandIns.rows(old, ArrayList::new), more);
        if (old instanceof EquivalenceClasses<?>) {
            return EquivalenceClasses.ofClasses(rows);
        }
        return old instanceof Array2d<?> ? Array2d.ofRows(rows) : VersionArray2d.ofRows(rows);
    }

    private static Collection<Map.Entry<Object, Object>> entries(Collection<Object> draft) {
        return cast(draft);
    }

    private static <E> List<E> joined(Collection<? extends E> front, Collection<? extends E> back) {
        List<E> all = new ArrayList<>(front);
        all.addAll(back);
        return all;
    }

    private static <C, E> C withEach(C start, Iterable<E> items, BiFunction<C, E, C> step) {
        C result = start;
        for (E item : items) {
            result = step.apply(result, item);
        }
        return result;
    }
}
