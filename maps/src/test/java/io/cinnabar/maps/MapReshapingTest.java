package io.cinnabar.maps;

import static io.cinnabar.testkit.Fixtures.allocatedBy;
import static io.cinnabar.testkit.Fixtures.range;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.cinnabar.testkit.CountingKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Altering a key, mapping the keys, grouping, and slicing by rank. */
class MapReshapingTest {
    private static final List<String> TREES = List.of("oak", "ash", "alder", "Olive", "elm");

    @ParameterizedTest
    @EnumSource
    void alterAsksOnceAndAddsChangesOrRemoves(MapRepresentation representation) {
        PersistentMap<String, Integer> map =
                representation.<String, Integer>empty().with("a", 1);
        List<Optional<Integer>> asked = new ArrayList<>();
        for (String key : List.of("a", "b")) {
            assertSame(map, map.alter(key, old -> asked.add(old) ? old : null));
        }
        assertEquals(List.of(Optional.of(1), Optional.empty()), asked);
        assertEquals(Map.of("a", 1, "b", 2), map.alter("b", old -> Optional.of(2)));
        assertEquals(Map.of("a", 2), map.alter("a", old -> old.map(value -> value + 1)));
        assertEquals(Map.of(), map.alter("a", old -> Optional.empty()));
        for (String key : List.of("a", "b")) {
            assertThatThrownBy(() -> map.alter(key, old -> null))
                    .isInstanceOf(NullPointerException.class)
                    .hasMessage("the function returned null for " + key);
        }
        assertThrows(NullPointerException.class, () -> map.alter(null, old -> old));
        assertEquals(Map.of("a", 1), map);
    }

    @ParameterizedTest
    @EnumSource
    void alterRemovesInOneDescent(MapRepresentation representation) {
        AtomicLong calls = new AtomicLong();
        PersistentMap<CountingKey, Integer> map = representation.empty();
        for (int id = 0; id < 3000; id++) {
            map = map.with(new CountingKey(id, id * 0x9E3779B9, calls), id);
        }
        for (int id = 0; id < 3000; id += 7) {
            CountingKey key = new CountingKey(id, id * 0x9E3779B9, calls);
            calls.set(0);
            assertEquals(id, map.get(key));
            long lookup = calls.getAndSet(0);
            map = map.alter(key, old -> Optional.empty());
            assertEquals(lookup, calls.get());
        }
        MapInvariants.check(map);
    }

    @ParameterizedTest
    @EnumSource
    void mappedKeysMergeTheirValuesInIterationOrder(MapRepresentation representation) {
        PersistentMap<Integer, String> map = representation
                .<Integer, String>empty()
                .withAll(range(0, 100).stream().collect(Collectors.toMap(key -> key, key -> key + ";")));
        Map<Integer, String> expected = new HashMap<>();
        map.forEach((key, value) -> expected.merge(key % 7, value, String::concat));
        assertEquals(expected, map.mapKeysMerging(key -> key % 7, String::concat));
        assertThatThrownBy(() -> map.mapKeysMerging(key -> key == 3 ? null : key, String::concat))
                .hasMessage("the function returned null for 3");
        assertThrows(NullPointerException.class, () -> map.mapKeysMerging(key -> 0, (left, right) -> null));
        if (map instanceof PersistentSortedMap<Integer, String> sorted) {
            PersistentSortedMap<Integer, String> mapped =
                    sorted.mapKeysMerging(key -> key % 7, String::concat, Comparator.reverseOrder());
            assertEquals(expected, mapped);
            assertEquals(6, mapped.firstKey());
            assertEquals(map.getClass(), mapped.getClass());
        }
    }

    @Test
    void groupingAgreesWithTheJdksCollector() {
        List<Integer> items = range(0, 5000);
        Map<Integer, List<Integer>> expected = items.stream().collect(Collectors.groupingBy(item -> item % 37));
        assertEquals(expected, items.parallelStream().collect(PersistentMap.groupingBy(item -> item % 37)));
        assertEquals(expected, items.parallelStream().collect(PersistentSortedMap.groupingBy(item -> item % 37)));
        assertEquals(
                Map.of(3, 3L, 5, 2L), TREES.stream().collect(PersistentMap.groupingBy(String::length, counting())));
        assertThat(TREES.stream()
                        .collect(PersistentSortedMap.groupingBy(
                                String.CASE_INSENSITIVE_ORDER, tree -> tree.substring(0, 1), joining("+"))))
                .hasToString("{a=ash+alder, e=elm, o=oak+Olive}");
        assertEquals(Map.of(), Stream.<String>empty().collect(PersistentMap.groupingBy(String::length)));
    }

    @Test
    void groupingRefusesNull() {
        assertThatThrownBy(() -> assertThat(TREES.stream().collect(PersistentMap.groupingBy(tree -> null))))
                .hasMessage("a key must not be null");
        assertThatThrownBy(() -> assertThat(TREES.stream()
                        .collect(PersistentMap.groupingBy(
                                tree -> "all", Collectors.collectingAndThen(counting(), count -> null)))))
                .hasMessage("the value of the key all must not be null");
    }

    @ParameterizedTest
    @EnumSource(names = {"BTREE", "TREE234", "RB_TREE"})
    void aSliceByRankIsThatOfTheListOfEntries(MapRepresentation representation) {
        PersistentSortedMap<Integer, Integer> map = representation
                .<Integer, Integer>emptySorted(Comparator.reverseOrder())
                .withAll(range(0, 70).stream().collect(Collectors.toMap(key -> 3 * key, key -> key)));
        List<Map.Entry<Integer, Integer>> entries = List.copyOf(map.entrySet());
        for (int from = 0; from <= 70; from += 2) {
            for (int to = from; to <= 70; to++) {
                PersistentSortedMap<Integer, Integer> slice = map.sliceByRank(from, to);
                MapInvariants.check(slice);
                assertEquals(entries.subList(from, to), List.copyOf(slice.entrySet()));
                assertEquals(slice.keySet(), map.keySet().sliceByRank(from, to));
            }
        }
        assertSame(map, map.sliceByRank(0, 70));
        assertThrows(IndexOutOfBoundsException.class, () -> map.sliceByRank(0, 71));
        assertThrows(IndexOutOfBoundsException.class, () -> map.sliceByRank(2, 1));
    }

    @ParameterizedTest
    @EnumSource(names = {"BTREE", "RB_TREE"})
    void aTreeWithRanksCopiesOnlyPaths(MapRepresentation representation) {
        PersistentSortedMap<Integer, Integer> map = representation
                .<Integer, Integer>emptySorted(Comparator.naturalOrder())
                .withAll(range(0, 100_000).stream().collect(Collectors.toMap(key -> key, key -> key)));
        assertThat(allocatedBy(() -> map.sliceByRank(10_001, 80_003))).isLessThan(20_000);
    }
}
