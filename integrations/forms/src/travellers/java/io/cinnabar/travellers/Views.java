package io.cinnabar.travellers;

import io.cinnabar.arrays.Grid;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.EquivalenceClasses;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.testkit.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;

/** Views of every kind, of every container that has them. */
public final class Views {
    private Views() {}

    /** Returns the views, some of which are of the JDK's classes. */
    public static List<Object> all() {
        List<Object> views = new ArrayList<>();
        for (Object sample : Samples.all().values()) {
            // A character is a string in JSON.
            if (!(sample instanceof EncodedSet<?>)) {
                addViews(sample, views);
            }
        }
        return views;
    }

    /** Returns the views whose classes are the library's. */
    public static List<Object> own() {
        return all().stream()
                .filter(view -> view.getClass().getName().startsWith("io.cinnabar."))
                .toList();
    }

    private static void addViews(Object container, List<Object> views) {
        if (container instanceof Map<?, ?> map) {
            Collections.addAll(views, map.keySet(), map.values(), map.entrySet());
        }
        if (container instanceof PersistentSortedMap<?, ?> map) {
            Collections.addAll(views, map.descendingMap(), map.descendingKeySet());
            addViews(map.descendingMap(), views);
        } else if (container instanceof NavigableSet<?> set) {
            views.add(set.descendingSet());
        } else if (container instanceof PersistentBag<?> bag) {
            Collections.addAll(views, bag.distinct(), bag.counts());
            addViews(bag.counts(), views);
        } else if (container instanceof Grid<?> grid) {
            Collections.addAll(views, grid.row(1), grid.column(1));
        } else if (container instanceof EquivalenceClasses<?> partition) {
            views.add(partition.elements());
        } else if (container instanceof Digraph<?> graph) {
            views.add(graph.vertices());
        }
    }
}
