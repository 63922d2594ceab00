package io.cinnabar.maps;

import static io.cinnabar.testkit.Fixtures.allocatedBy;
import static io.cinnabar.testkit.Fixtures.range;
import static io.cinnabar.testkit.Fixtures.shuffled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.Folded;
import io.cinnabar.sets.InsertionOrderSet;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.testkit.Serialization;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

/** The order of every result, and the cost of churn. What the map shares with the others is tested with them. */
class InsertionOrderMapTest {
    @Property(tries = 150, seed = "1")
    void everyOperationGivesTheOrderOfALinkedHashMap(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Integer, Integer> own = some(random);
        Map<Integer, Integer> given = some(random);
        InsertionOrderMap<Integer, Integer> map = InsertionOrderMap.copyOf(own);
        Map<Integer, Integer> other = switch (random.nextInt(3)) {
            case 0 -> given;
            case 1 -> BTreeMap.copyOf(given);
            default -> InsertionOrderMap.copyOf(given);
        };
        assertOrder(own, model -> model.putAll(other), map.withAll(other));
        assertOrder(
                own,
                model -> other.forEach((key, value) -> model.merge(key, value, (a, b) -> a - b)),
                map.union(other, (a, b) -> a - b));
        assertOrder(own, model -> model.keySet().retainAll(other.keySet()), map.intersect(other, (a, b) -> a));
        assertOrder(own, model -> model.keySet().retainAll(other.keySet()), map.withOnly(other.keySet()));
        assertOrder(own, model -> model.keySet().removeAll(other.keySet()), map.withoutAll(other.keySet()));
        assertOrder(own, model -> model.entrySet().retainAll(other.entrySet()), map.commonPairs(other));
        assertOrder(
                own,
                model -> model.values().removeIf(value -> value == 1),
                map.partition((key, value) -> value == 1).rest());
        assertOrder(own, model -> model.replaceAll(Integer::sum), map.mapValuesWithKey(Integer::sum));
        assertOrder(
                own,
                model -> model.values().removeIf(value -> value == 1),
                map.filterMapValuesWithKey((key, value) -> Optional.of(value).filter(kept -> kept != 1)));
        assertOrder(
                own,
                model -> model.replaceAll((key, value) -> -key),
                map.mapFold(0, (sum, entry) -> new Folded<>(-entry.getKey(), sum))
                        .result());
        assertOrder(
                Map.of(),
                model -> own.forEach((key, value) -> model.merge(key / 3, value, (a, b) -> a - b)),
                map.mapKeysMerging(key -> key / 3, (a, b) -> a - b));
        assertEquals(
                own.keySet().stream()
                        .collect(Collectors.groupingBy(own::get, LinkedHashMap::new, Collectors.toList()))
                        .toString(),
                map.keysByValue().toString());
        assertOrder(own, model -> {}, Serialization.copy(map));
    }

    private static Map<Integer, Integer> some(Random random) {
        int size = List.of(0, 3, 20, 40, 60, 400).get(random.nextInt(6));
        Map<Integer, Integer> map = new LinkedHashMap<>();
        random.ints(size, 0, 2 * size + 5).forEach(key -> map.put(key, random.nextInt(3)));
        return map;
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 20, 33, 5000})
    void buildersCollectorsAndViewsFollowTheSource(int size) {
        List<Integer> keys = shuffled(range(0, size), 1);
        List<Integer> twice = new ArrayList<>(keys);
        twice.addAll(shuffled(keys, 2));
        MapBuilder<Integer, Integer, InsertionOrderMap<Integer, Integer>> builder = InsertionOrderMap.builder();
        twice.forEach(key -> builder.put(key, key));
        InsertionOrderMap<Integer, Integer> map = builder.build();
        for (InsertionOrderMap<Integer, ?> each : List.of(
                map,
                InsertionOrderMap.copyOfEntries(map.entrySet()),
                keys.parallelStream().collect(InsertionOrderMap.toInsertionOrderMap(key -> key, key -> 1)),
                twice.parallelStream()
                        .collect(InsertionOrderMap.toInsertionOrderMap(key -> key, key -> 1, Integer::sum)),
                twice.parallelStream().collect(InsertionOrderMap.groupingBy(key -> key)))) {
            assertEquals(keys, List.copyOf(each.keySet()));
        }
        for (Collection<?> view : List.of(map.keySet(), map.values(), map.entrySet())) {
            assertTrue(view.spliterator().hasCharacteristics(Spliterator.ORDERED));
        }
        assertEquals(keys, map.values().parallelStream().toList());
        PersistentSet<Integer> view = map.keySet();
        for (PersistentSet<Integer> set : List.of(
                view.with(-1).without(-1),
                view.map(key -> key),
                view.mapFold(0, (sum, key) -> new Folded<>(key, sum)).result(),
                Serialization.copy(view))) {
            assertThat(set).isInstanceOf(InsertionOrderSet.class);
            assertEquals(keys, List.copyOf(set));
        }
        assertEquals(keys.subList(1, size), List.copyOf(view.difference(keys.subList(0, 1))));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20, 32, 100})
    void itIsAnLruCache(int capacity) {
        Random random = new Random(1);
        Map<Integer, Integer> model = new LinkedHashMap<>(16, 0.75f, true);
        InsertionOrderMap<Integer, Integer> cache = InsertionOrderMap.empty();
        for (int step = 0; step < 3000; step++) {
            int key = random.nextInt(2 * capacity);
            model.put(key, step);
            cache = cache.withLast(key, step);
            assertEquals(Map.entry(key, step), cache.lastEntry());
            assertSame(cache, cache.withLast(key, cache.lookup(key)));
            if (cache.size() > capacity) {
                assertEquals(model.entrySet().iterator().next(), cache.firstEntry());
                model.remove(cache.firstKey());
                cache = cache.withoutFirst();
            }
            assertEquals(List.copyOf(model.entrySet()), List.copyOf(cache.entrySet()));
        }
        assertEquals(cache.without(cache.lastKey()), cache.withoutLast());
    }

    @Test
    void theEmptyMapHasNoEnds() {
        InsertionOrderMap<String, Integer> empty = InsertionOrderMap.empty();
        assertNull(empty.firstEntry());
        assertNull(empty.lastEntry());
        assertThatThrownBy(empty::withoutFirst)
                .isInstanceOf(NoSuchElementException.class)
                .hasMessage("the map is empty");
        assertThrows(NoSuchElementException.class, empty::withoutLast);
        assertThrows(NullPointerException.class, () -> empty.withLast(null, 1));
        assertThrows(NullPointerException.class, () -> empty.withLast("a", null));
    }

    @Test
    void anEquivalenceKeepsTheFirstSpelling() {
        Equivalence<String> anyCase =
                Equivalence.by((Function<String, String> & Serializable) text -> text.toLowerCase(Locale.ROOT));
        InsertionOrderMap<String, Integer> headers = InsertionOrderMap.<String, Integer>empty(anyCase)
                .with("Host", 1)
                .with("Accept", 2);
        assertSame(anyCase, headers.equivalence());
        assertThat(Serialization.copy(headers).with("HOST", 3)).hasToString("{Host=3, Accept=2}");
        assertThat(headers.withLast("HOST", 3)).hasToString("{Accept=2, Host=3}");
        assertThat(headers.keySet().with("Via").without("host")).containsExactly("Accept", "Via");
    }

    @Test
    void aDiffIgnoresMovesAndListsAdditionsLast() {
        InsertionOrderMap<Integer, Integer> before = identity(50_000);
        InsertionOrderMap<Integer, Integer> after = before.with(-2, 0)
                .with(-1, 0)
                .withLast(5, 5)
                .filter((key, value) -> key != 40_000)
                .mapValuesWithKey((key, value) -> key == 7 ? Integer.valueOf(0) : value);
        assertThat(before.diff(after))
                .containsExactly(
                        new Change.Updated<>(7, 7, 0),
                        new Change.Removed<>(40_000, 40_000),
                        new Change.Added<>(-2, 0),
                        new Change.Added<>(-1, 0));
        assertThat(allocatedBy(() -> before.diff(after))).isLessThan(20_000);
    }

    @Test
    void afterChurnMemoryAndUpdatesFollowThePresentSize() {
        InsertionOrderMap<Integer, Integer> window = identity(200);
        InsertionOrderMap<Integer, Integer> sieved = InsertionOrderMap.empty();
        for (int key = 200; key < 200_000; key++) {
            window = window.with(key, key).withoutFirst();
            sieved = key % 1000 == 0
                    ? sieved.with(key, key)
                    : sieved.with(key, key).without(key);
            sieved = key == 200 ? identity(40) : sieved;
        }
        for (InsertionOrderMap<Integer, Integer> map :
                List.of(window, sieved, identity(200_000).filter((key, value) -> key % 1000 == 0))) {
            MapInvariants.check(map);
            long fresh = GraphLayout.parseInstance(InsertionOrderMap.copyOf(new LinkedHashMap<>(map)))
                    .totalSize();
            assertThat(GraphLayout.parseInstance(map).totalSize()).isLessThan(fresh * 2);
            for (Integer key : map.keySet()) {
                assertThat(allocatedBy(() -> map.without(key))).isLessThan(1500);
            }
        }
    }

    private static InsertionOrderMap<Integer, Integer> identity(int size) {
        return range(0, size).stream().collect(InsertionOrderMap.toInsertionOrderMap(key -> key, key -> key));
    }

    private static void assertOrder(
            Map<Integer, Integer> start,
            Consumer<Map<Integer, Integer>> change,
            InsertionOrderMap<Integer, Integer> actual) {
        Map<Integer, Integer> model = new LinkedHashMap<>(start);
        change.accept(model);
        MapInvariants.check(actual);
        assertEquals(List.copyOf(model.entrySet()), List.copyOf(actual.entrySet()));
    }
}
