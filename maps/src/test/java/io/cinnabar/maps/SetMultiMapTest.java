package io.cinnabar.maps;

import static io.cinnabar.testkit.Fixtures.oneShot;
import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.GuavaSuites;
import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The multimap of sets, and the builders of all three multimaps. */
class SetMultiMapTest {
    private record Version(SetMultiMap<Integer, Integer> map, SetMultimap<Integer, Integer> model) {}

    @Property(tries = 100, seed = "1")
    void historiesMatchGuavasMultimap(@ForAll long seed) {
        Random random = new Random(seed);
        int universe = List.of(3, 12, 150).get(random.nextInt(3));
        Comparator<Integer> down = Comparator.reverseOrder();
        List<Version> history = new ArrayList<>();
        for (SetMultiMap<Integer, Integer> empty : List.<SetMultiMap<Integer, Integer>>of(
                SetMultiMap.empty(), SetMultiMap.empty(down), SetMultiMap.empty(down, down))) {
            history.add(new Version(empty, HashMultimap.create()));
        }
        for (int step = 0; step < 60; step++) {
            Version old = history.get(random.nextBoolean() ? random.nextInt(history.size()) : history.size() - 1);
            SetMultimap<Integer, Integer> model = HashMultimap.create(old.model());
            SetMultiMap<Integer, Integer> map =
                    changed(old.map(), model, history.get(random.nextInt(history.size())), random, universe);
            MapInvariants.check(map);
            assertEquals(model.equals(old.model()), map == old.map());
            assertEquals(old.map().valueComparator(), map.valueComparator());
            history.add(new Version(map, model));
        }
        for (Version version : history) {
            assertEquals(version.model().asMap(), version.map().asMap());
            assertEquals(version.model().keySet().size(), version.map().keyCount());
            assertEquals(version.model().hashCode(), version.map().hashCode());
            assertEquals(version.model().size(), version.map().totalCount());
        }
        Version last = history.get(history.size() - 1);
        assertEquals(last.map(), Serialization.copy(last.map()));
        assertEquals(
                Multimaps.invertFrom(last.model(), HashMultimap.create()).asMap(),
                last.map().inverse().asMap());
    }

    private static SetMultiMap<Integer, Integer> changed(
            SetMultiMap<Integer, Integer> map,
            SetMultimap<Integer, Integer> model,
            Version other,
            Random random,
            int universe) {
        int key = random.nextInt(universe);
        int value = random.nextInt(universe);
        List<Integer> values =
                random.ints(random.nextInt(universe), 0, universe).boxed().toList();
        switch (random.nextInt(12)) {
            case 0 -> {
                model.remove(key, value);
                return map.without(key, value);
            }
            case 1 -> {
                model.removeAll(key);
                return map.without(key);
            }
            case 2 -> {
                model.putAll(key, values);
                return map.withAll(key, oneShot(values));
            }
            case 3 -> {
                model.replaceValues(key, values);
                return map.withValues(key, oneShot(values));
            }
            case 4 -> {
                model.putAll(other.model());
                return map.union(other.map());
            }
            case 5 -> {
                model.entries().retainAll(other.model().entries());
                return map.intersect(other.map());
            }
            case 6 -> {
                model.entries().removeAll(other.model().entries());
                return map.difference(other.map());
            }
            case 7 -> {
                model.entries().removeIf(entry -> (entry.getKey() + entry.getValue()) % 5 == 0);
                return map.filter((k, v) -> (k + v) % 5 != 0);
            }
            case 8 -> {
                model.keySet().retainAll(values);
                return map.withOnly(values);
            }
            default -> {
                values.forEach(each -> model.put(each, value));
                SetMultiMap<Integer, Integer> result = map;
                for (int each : values) {
                    result = result.with(each, value);
                }
                return result;
            }
        }
    }

    @Test
    void aKeysValuesAreAReadOnlySet() {
        GuavaSuites.run(SetTestSuiteBuilder.using(new TestStringSetGenerator() {
                    @Override
                    protected Set<String> create(String[] elements) {
                        return SetMultiMap.<Integer, String>empty()
                                .withAll(1, Arrays.asList(elements))
                                .get(1);
                    }
                })
                .named("SetMultiMap.get")
                .withFeatures(CollectionSize.ANY, CollectionFeature.SERIALIZABLE, CollectionFeature.ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }

    @Test
    void removingTheLastValueRemovesTheKey() {
        SetMultiMap<String, Integer> map = SetMultiMap.of("a", 1).with("a", 1).with("b", 2);
        assertEquals(Optional.empty(), map.without("a", 1).find("a"));
        assertEquals(Set.of("b"), map.without("a", 1).keySet());
        assertThrows(NoSuchElementException.class, () -> map.lookup("c"));
        assertThrows(IllegalArgumentException.class, () -> map.withNew("a", 2));
        assertEquals(
                1, map.with("b", 3).without("a").mapValues(value -> value / 2).totalCount());
        assertNotEquals(MultiMap.of("a", 1), SetMultiMap.of("a", 1));
    }

    @Test
    void nullIsNeverPresent() {
        SetMultiMap<String, Integer> map = SetMultiMap.of("a", 1);
        assertSame(map, map.without(null, 1).without("a", null).without(null));
        assertFalse(map.contains(null, 1) || map.contains("a", null));
        assertThatThrownBy(() -> map.with("b", null)).hasMessage("the value of the key b must not be null");
        assertThrows(NullPointerException.class, () -> map.with(null, 1));
        assertThrows(NullPointerException.class, () -> map.withAll("a", Arrays.asList(2, null)));
        assertThrows(NullPointerException.class, () -> SetMultiMap.builder().put("a", null));
        assertThrows(NullPointerException.class, () -> MultiMap.builder().put(null, 1));
    }

    @Test
    void theOrdersSurviveEmptyingStorageAndInversion() {
        SetMultiMap<String, Integer> map = SetMultiMap.<String, Integer>builder(
                        String.CASE_INSENSITIVE_ORDER, Comparator.reverseOrder())
                .put("b", 1)
                .put("A", 1)
                .put("B", 2)
                .build();
        assertThat(map).hasToString("{A=[1], b=[2, 1]}");
        assertThat(map.inverse()).hasToString("{2=[b], 1=[A, b]}");
        assertThat(Serialization.copy(map.withOnly(List.of())).union(map).with("a", 5))
                .hasToString("{A=[5, 1], b=[2, 1]}");
        assertThat(map.intersect(SetMultiMap.of("b", 1).with("B", 2))).hasToString("{b=[2, 1]}");
        assertNull(SetMultiMap.empty().valueComparator());
    }

    @Test
    void aBuilderKeepsTheOrderOfValuesAndMayBeUsedAgain() {
        for (MultiMapBuilder<String, Integer, ? extends AbstractMultiMap<String, Integer, ?, ?>> builder :
                List.<MultiMapBuilder<String, Integer, ? extends AbstractMultiMap<String, Integer, ?, ?>>>of(
                        MultiMap.builder(Comparator.naturalOrder()), OneOrMoreMap.builder(Comparator.naturalOrder()))) {
            builder.put("b", 1).putAll("a", oneShot(List.of(2, 3))).putAll("none", List.of());
            AbstractMultiMap<String, Integer, ?, ?> first = builder.build();
            builder.putEntries(List.of(Map.entry("b", 1))).putAll(Map.of("a", List.of(4)));
            assertThat(builder.build()).hasToString("{a=[2, 3, 4], b=[1, 1]}");
            assertThat(first).hasToString("{a=[2, 3], b=[1]}");
            MapInvariants.check(builder.build());
        }
    }

    @Test
    void collectorsJoinTheirPartsInOrder() {
        List<Integer> items = range(0, 5000);
        assertEquals(
                items.stream().collect(Collectors.groupingBy(item -> item % 7)),
                items.parallelStream()
                        .collect(MultiMap.toMultiMap(item -> item % 7, item -> item))
                        .asMap());
        SetMultiMap<Integer, Integer> sets =
                items.parallelStream().collect(SetMultiMap.toSetMultiMap(item -> item % 2, item -> item % 4));
        assertEquals(SetMultiMap.copyOf(Map.of(0, List.of(0, 2, 0), 1, List.of(1, 3), 2, List.of())), sets);
        assertEquals(sets, SetMultiMap.copyOfEntries(oneShot(sets.entries().toList())));
    }

    @Test
    void theCheckerCanFail() {
        PersistentSet<Integer> none = PersistentSet.empty();
        Fixtures.assertBroken(
                "empty", () -> MapInvariants.check(new SetMultiMap<>(PersistentMap.of(1, none), 0, none)));
        Fixtures.assertBroken(
                "total", () -> MapInvariants.check(new SetMultiMap<>(PersistentMap.of(1, none.with(1)), 2, none)));
    }
}
