package io.cinnabar.maps;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.lists.PersistentList;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RepeatedKeysTest {
    @Property(tries = 40, seed = "1")
    void multimapsMatchAMapOfLists(@ForAll boolean sorted, @ForAll long seed) {
        check(
                sorted
                        ? MultiMap.<Integer, Integer>empty(Comparator.reverseOrder())
                        : MultiMap.<Integer, Integer>empty(),
                new Random(seed));
        check(
                sorted
                        ? OneOrMoreMap.<Integer, Integer>empty(Comparator.reverseOrder())
                        : OneOrMoreMap.<Integer, Integer>empty(),
                new Random(seed));
    }

    private static <L extends PersistentList<Integer>, M extends AbstractMultiMap<Integer, Integer, L, M>> void check(
            M empty, Random random) {
        M map = empty;
        Map<Integer, List<Integer>> model = new HashMap<>();
        IdentityHashMap<M, Map<Integer, List<Integer>>> history = new IdentityHashMap<>();
        for (int step = 0; step < 150; step++) {
            int key = random.nextInt(40);
            Integer value = random.nextInt(4);
            List<Integer> values = new ArrayList<>(model.getOrDefault(key, List.of()));
            switch (random.nextInt(8)) {
                case 0 -> {
                    map = map.without(key);
                    values.clear();
                }
                case 1 -> {
                    map = map.withoutEvery(key, value);
                    values.removeIf(value::equals);
                }
                case 2 -> {
                    map = map.withValues(key, Fixtures.range(0, value));
                    values = Fixtures.range(0, value);
                }
                case 3 -> {
                    map = map.concat(empty.with(key, value));
                    values.add(value);
                }
                case 4 -> {
                    map = map.filter((each, any) -> each != key || any < value);
                    values.removeIf(any -> any >= value);
                }
                default -> {
                    map = map.with(key, value);
                    values.add(0, value);
                }
            }
            model.put(key, values);
            model.values().removeIf(List::isEmpty);
            MapInvariants.check(map);
            assertEquals(values, map.get(key));
            history.put(map, Map.copyOf(model));
        }
        history.forEach((version, expected) -> assertEquals(expected, version.asMap()));
        M copy = Serialization.copy(map);
        assertEquals(map.toString(), copy.toString());
        assertEquals(map.getClass(), copy.getClass());
    }

    @Test
    void bulkLoadingKeepsTheOrderOfValues() {
        MultiMap<String, Integer> grown = MultiMap.of("k", 1).with("k", 2);
        assertEquals(
                "{k=[2, 1]}", MultiMap.copyOfEntries(grown.entries().toList()).toString());
        assertSame(grown, grown.withValues("k", List.of(2, 1)));
        OneOrMoreMap<Integer, String> byLength =
                Stream.of("ash", "oak", "birch").collect(OneOrMoreMap.toOneOrMoreMap(String::length, word -> word));
        assertEquals("oak", byLength.lookup(3).max(Comparator.naturalOrder()));
        assertEquals(
                MultiMap.copyOf(Map.of(3, List.of("ash", "oak"), 5, List.of("birch"), 9, List.<String>of())), byLength);
        assertEquals(
                "{5=[5]}",
                byLength.withOnly(List.of(5, 6)).mapValues(String::length).toString());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> byLength.withNew(5, "cedar"))
                .withMessageContaining("[birch] and cedar");
    }

    @Property(tries = 60, seed = "1")
    void aDuplicateKeyTreeMatchesASortedList(@ForAll long seed) {
        Random random = new Random(seed);
        DuplicateKeyTree<Integer, Integer> tree = DuplicateKeyTree.empty();
        List<Map.Entry<Integer, Integer>> model = new ArrayList<>();
        for (int step = 0; step < 300; step++) {
            int key = random.nextInt(25);
            int at = (int) model.stream().filter(entry -> entry.getKey() < key).count();
            List<Integer> values = model.stream()
                    .filter(entry -> entry.getKey() == key)
                    .map(Map.Entry::getValue)
                    .toList();
            assertEquals(values, tree.valuesOf(key));
            assertEquals(values.size(), tree.count(key));
            assertEquals(values.stream().findFirst(), tree.find(key));
            assertEquals(model.stream().skip(at).findFirst(), tree.findCeiling(key));
            assertEquals(
                    model.stream().limit(at + values.size()).reduce((first, second) -> second), tree.findFloor(key));
            switch (values.isEmpty() ? 9 : random.nextInt(20)) {
                case 0, 1, 2 -> {
                    tree = tree.without(key);
                    model.remove(at);
                }
                case 3 -> {
                    tree = tree.withoutEvery(key);
                    model.subList(at, at + values.size()).clear();
                }
                case 4 -> {
                    tree = tree.adjust(key, value -> -value);
                    model.set(at, Map.entry(key, -values.get(0)));
                }
                case 5 -> {
                    assertEquals(model.remove(0), tree.first());
                    tree = tree.withoutFirst();
                }
                case 6 -> {
                    assertEquals(model.remove(model.size() - 1), tree.last());
                    tree = tree.withoutLast();
                }
                case 7 -> tree = Serialization.copy(tree);
                default -> {
                    tree = tree.with(key, step);
                    model.add(at, Map.entry(key, step));
                }
            }
            MapInvariants.check(tree.tree);
            assertEquals(model, List.copyOf(tree));
        }
        assertEquals(DuplicateKeyTree.copyOf(model), tree);
        assertTrue(tree.containsAll(model));
    }
}
