package io.cinnabar.kryo;

import io.cinnabar.arrays.Array2d;
import io.cinnabar.core.Equivalence;
import io.cinnabar.maps.MapRepresentation;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.PersistentSortedSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the classes of the views, which are hidden, by asking small containers for them. */
final class ViewClasses {
    static final Set<Class<?>> ALL = new ViewClasses().find();

    private final Set<Class<?>> found = new LinkedHashSet<>();

    private ViewClasses() {}

    private Set<Class<?>> find() {
        for (MapRepresentation kind : MapRepresentation.values()) {
            addViewsOf(kind.<String, String>empty().with("", ""));
        }
        addViewsOf(MutableHashTable.copyOf(Equivalence.identity(), Map.of("", "")));
        addViewsOf(PersistentBimap.of("", ""));
        addViewsOf(PersistentBag.of("").counts());
        addViewsOf(PersistentSortedMap.of("", "").descendingMap());
        Array2d<String> grid = Array2d.filled(1, 1, "");
        Stream.of(
                        PersistentSortedMap.of("", "").descendingMap(),
                        PersistentSortedSet.of("").descendingSet(),
                        PersistentIntSet.of(0).descendingSet(),
                        PersistentBag.of("").counts(),
                        VersionStore.empty().withRef("").store().refs(),
                        grid.row(0),
                        grid.column(0),
                        grid.cells().subList(0, 1))
                .forEach(view -> found.add(view.getClass()));
        Codecs.ALL.forEach(codec -> found.remove(codec.type()));
        return Collections.unmodifiableSet(found);
    }

    private void addViewsOf(Map<?, ?> map) {
        Collections.addAll(
                found,
                map.keySet().getClass(),
                map.values().getClass(),
                map.entrySet().getClass());
        Class<?> entry = map.entrySet().iterator().next().getClass();
        if (entry.getName().startsWith("io.cinnabar.")) {
            found.add(entry);
        }
    }
}
