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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the classes of the views, which are hidden, by asking small containers for them. */
final class ViewClasses {
    /** The library's own classes. */
    static final Set<Class<?>> OWN = new ViewClasses().find();

    /** The JDK's classes. Their places give their ids, which are part of the format, so add only at the end. */
    static final List<Class<?>> OF_THE_JDK = findThoseOfTheJdk();

    /** The classes that are entry sets. Any other set may hold entries too, and those keep their own classes. */
    static final Set<Class<?>> ENTRY_SETS = Stream.of(
                    PersistentSortedMap.of("", ""),
                    table(),
                    PersistentBag.of("").counts())
            .<Class<?>>map(map -> map.entrySet().getClass())
            .collect(Collectors.toUnmodifiableSet());

    private final Set<Class<?>> found = new LinkedHashSet<>();

    private ViewClasses() {}

    private Set<Class<?>> find() {
        for (MapRepresentation kind : MapRepresentation.values()) {
            addViewsOf(kind.<String, String>empty().with("", ""));
        }
        addViewsOf(table());
        addViewsOf(PersistentBimap.of("", ""));
        addViewsOf(PersistentSortedMap.of("", "").descendingMap());
        Stream.of(
                        PersistentSortedMap.of("", "").descendingMap(),
                        PersistentSortedSet.of("").descendingSet(),
                        PersistentIntSet.of(0).descendingSet(),
                        VersionStore.empty().withRef("").store().refs(),
                        Array2d.filled(1, 1, "").column(0))
                .forEach(view -> found.add(view.getClass()));
        Codecs.ALL.forEach(codec -> found.remove(codec.type()));
        found.removeIf(ViewCodec::isOfTheJdk);
        found.add(bagCounts());
        return Collections.unmodifiableSet(found);
    }

    private static List<Class<?>> findThoseOfTheJdk() {
        Map<String, ?> counts = PersistentBag.of("").counts();
        return List.of(
                counts.getClass(),
                counts.keySet().getClass(),
                counts.values().getClass(),
                counts.entrySet().getClass(),
                table().values().getClass(),
                Array2d.filled(1, 1, "").row(0).getClass());
    }

    private static Map<String, String> table() {
        return MutableHashTable.copyOf(Equivalence.identity(), Map.of("", ""));
    }

    /** No method returns it, but Spark's serializer of unmodifiable maps takes it out of its wrapper. */
    private static Class<?> bagCounts() {
        try {
            return Class.forName("io.cinnabar.sets.bags.BagCounts", false, PersistentBag.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("Cinnabar's jars are not all of one release", e);
        }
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
