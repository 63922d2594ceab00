package io.cinnabar.testkit;

import static io.cinnabar.testkit.Fixtures.range;
import static java.util.Spliterator.DISTINCT;
import static java.util.Spliterator.IMMUTABLE;
import static java.util.Spliterator.NONNULL;
import static java.util.Spliterator.ORDERED;
import static java.util.Spliterator.SIZED;
import static java.util.Spliterator.SORTED;
import static org.assertj.core.api.Assertions.assertThat;

import io.cinnabar.core.Equivalence;
import io.cinnabar.maps.HashTrieMap;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.SetRepresentation;
import java.util.AbstractList;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The spliterator of every container and view reports what its interface specifies, and nothing that is untrue. */
class SpliteratorsTest {
    @Test
    void everyContainerAndView() {
        Map<String, Object> containers = new LinkedHashMap<>(Samples.all());
        Containers.of(Fixtures.shuffled(range(0, 150), 1))
                .forEach((name, large) -> containers.put("large " + name, large));
        Comparator<Integer> down = Comparator.reverseOrder();
        Stream.of(SetRepresentation.values())
                .filter(SetRepresentation::isSorted)
                .forEach(kind -> containers.put(
                        "reversed " + kind, kind.emptySorted(down).union(range(0, 50))));
        containers.put(
                "reversed map",
                PersistentSortedMap.<Integer, Integer>empty(down).with(1, 2).with(3, 2));
        containers.put(
                "sorted bimap", PersistentBimap.empty(down, down).with(1, 2).with(3, 4));
        containers.put("sorted bag", PersistentBag.copyOf(down, List.of(1, 2, 2)));
        Map<String, Object> views = new LinkedHashMap<>();
        containers.forEach((name, container) -> views.putAll(Reflected.withViews(name, container)));
        assertThat(views).containsKeys("BTreeMap.descendingMap.entrySet", "PersistentBag.counts.values");
        views.forEach((path, view) -> {
            if (view instanceof Collection<?> collection) {
                check(path, collection);
            } else if (view instanceof Map<?, ?> map && (map instanceof SortedMap || keepsInsertions(map))) {
                Stream.of(map.keySet(), map.values(), map.entrySet())
                        .forEach(part -> assertReports(path, part, ORDERED));
            }
        });
    }

    /** A stream skips {@code distinct} if the source reports it, and goes by {@code equals}. */
    @Test
    void keysThatAreEqualAreNotReportedAsDistinct() {
        var map = HashTrieMap.<List<Integer>, Integer>empty(Equivalence.identity())
                .with(new ArrayList<>(), 1)
                .with(new ArrayList<>(), 1);
        assertThat(map).hasSize(2);
        assertThat(map.keySet().stream().distinct()).hasSize(1);
        assertThat(map.entrySet().stream().distinct()).hasSize(1);
    }

    private static <E> void check(String path, Collection<E> view) {
        List<E> iterated = new ArrayList<>();
        view.iterator().forEachRemaining(iterated::add);
        Spliterator<E> whole = view.spliterator();
        assertReports(path, view, view instanceof Set ? DISTINCT : 0);
        assertReports(path, view, view instanceof List ? ORDERED | SIZED : keepsInsertions(view) ? ORDERED : 0);
        if (view.getClass().getName().startsWith("io.cinnabar.")
                && !(view instanceof AbstractList || view instanceof AbstractSet)) {
            assertReports(path, view, IMMUTABLE | NONNULL);
        }
        if (view instanceof SortedSet<E> sorted) {
            assertReports(path, view, SORTED | ORDERED);
            assertThat(whole.getComparator()).as(path).isEqualTo(sorted.comparator());
        }
        if (whole.hasCharacteristics(SORTED)) {
            List<E> inOrder = new ArrayList<>(iterated);
            inOrder.sort(whole.getComparator());
            assertThat(iterated).as(path).isEqualTo(inOrder);
        }
        if (whole.hasCharacteristics(DISTINCT)) {
            assertThat(iterated).as(path).doesNotHaveDuplicates();
        }
        assertThat(whole.getExactSizeIfKnown()).as(path).isIn(-1L, (long) iterated.size());
        boolean ordered = whole.hasCharacteristics(ORDERED);
        List<E> split =
                Fixtures.splitUp(whole, 3).stream().flatMap(List::stream).toList();
        if (ordered) {
            assertThat(split).as(path).isEqualTo(iterated);
        } else {
            assertThat(PersistentBag.copyOf(split)).as(path).isEqualTo(PersistentBag.copyOf(iterated));
        }
    }

    private static boolean keepsInsertions(Object container) {
        return Reflected.operations(container).stream()
                .anyMatch(method -> method.getName().equals("withLast"));
    }

    private static void assertReports(String path, Collection<?> view, int wanted) {
        assertThat(view.spliterator().characteristics() & wanted).as(path).isEqualTo(wanted);
    }
}
