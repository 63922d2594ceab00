package io.cinnabar.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.Folded;
import io.cinnabar.core.Partition;
import io.cinnabar.sets.BTreeSet;
import io.cinnabar.sets.HashTrieSet;
import io.cinnabar.sets.InsertionOrderSet;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import io.cinnabar.testkit.Serialization;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.tuple.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MapOperationsTest {
    private static PersistentMap<String, Integer> abc(MapRepresentation representation) {
        return representation.<String, Integer>empty().withAll(Map.of("a", 1, "b", 2, "c", 1));
    }

    @ParameterizedTest
    @EnumSource
    void errorsNameTheKeyAndItsValues(MapRepresentation representation) {
        PersistentMap<String, Integer> map = abc(representation);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> map.withNew("b", 7))
                .withMessage("the key b has two values: 2 and 7");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> map.withAllNew(Map.of("b", 2, "x", 0)))
                .withMessage("the key b has two values: 2 and 2");
        for (Executable miss : List.<Executable>of(
                () -> map.lookup("zed"),
                () -> map.withUpdated("zed", 1),
                () -> map.adjust("zed", x -> x),
                () -> map.withoutExisting("zed"))) {
            assertThat(assertThrows(NoSuchElementException.class, miss)).hasMessageContaining("zed");
        }
        for (Executable refused : List.<Executable>of(
                () -> map.with(null, 1),
                () -> map.with("a", null),
                () -> map.withMerged("a", 1, (x, y) -> null),
                () -> map.mapValues(x -> null),
                () -> map.union(map, (x, y) -> null),
                () -> map.withAll(Collections.singletonMap("x", null)))) {
            assertThrows(NullPointerException.class, refused);
        }
        Map<String, Integer> plain = map;
        assertThatThrownBy(() -> plain.put("a", 1)).hasMessageContaining("call with");
        assertEquals(Map.of("a", 1, "b", 2, "c", 1), map);
    }

    @ParameterizedTest
    @EnumSource
    void noChangeIsTheSameInstance(MapRepresentation representation) {
        PersistentMap<String, Integer> map = abc(representation);
        PersistentMap<String, Integer> twin = abc(representation);
        assertThat(List.of(
                        map.with("a", 1),
                        map.withIfAbsent("a", 9),
                        map.withUpdated("a", 1),
                        map.withMerged("b", 0, Math::max),
                        map.without("x"),
                        map.without(null),
                        map.withAll(twin),
                        map.withAll(Map.of()),
                        map.union(twin, Math::max),
                        map.intersect(twin, Math::max),
                        map.commonPairs(twin),
                        map.withOnly(twin.keySet()),
                        map.withoutAll(List.of("x", 5)),
                        map.filter((key, value) -> true),
                        map.mapValues(x -> x)))
                .allMatch(result -> result == map);
    }

    @ParameterizedTest
    @EnumSource
    void theRemainingOperations(MapRepresentation representation) {
        PersistentMap<String, Integer> map = abc(representation);
        assertEquals(Map.of("a", 2, "b", 4, "c", 2), map.union(map, Integer::sum));
        assertEquals(20, map.adjust("b", x -> x * 10).lookup("b"));
        assertThat(map.find("x")).isEmpty();
        assertEquals(4, map.withAllNew(Map.of("d", 0)).size());
        assertEquals(
                new Partition<>(Map.of("b", 2), Map.of("a", 1, "c", 1)), map.partition((key, value) -> value == 2));
        assertEquals(
                new Partition<>(Map.of("b", 2), Map.of("a", 1, "c", 1)),
                map.partitionBy(Arrays.asList("b", "x", null)));
        assertEquals(
                Map.of("b", "b2"),
                map.filterMapValuesWithKey((key, value) -> value == 2 ? Optional.of(key + value) : Optional.empty()));
        assertEquals(Map.of("a", "one", "b", "two", "c", "one"), map.compose(Map.of(1, "one", 2, "two")));
        assertThrows(NoSuchElementException.class, () -> map.compose(Map.of(1, "one")));
        assertEquals(Map.of(1, Set.of("a", "c"), 2, Set.of("b")), map.keysByValue());
        assertEquals(4, map.<Integer>fold(0, (sum, entry) -> sum + entry.getValue()));
    }

    @ParameterizedTest
    @EnumSource
    void mapFoldGoesInIterationOrder(MapRepresentation representation) {
        PersistentMap<Key, Integer> map = representation
                .<Key, Integer>empty()
                .withAll(IntStream.range(0, 3000).boxed().collect(Collectors.toMap(Key::clashing, id -> id)));
        var numbered = map.mapFold(0, (count, entry) -> new Folded<>(List.of(count, entry.getValue()), count + 1));
        assertEquals(
                Fixtures.range(0, 3000),
                numbered.result().values().stream().map(pair -> pair.get(0)).toList());
        assertEquals(map, numbered.result().mapValues(pair -> pair.get(1)));
    }

    @ParameterizedTest
    @EnumSource
    void theKeysAreAViewWhoseUpdatesAreOrdinarySets(MapRepresentation representation) {
        PersistentSet<String> keys = abc(representation).keySet();
        Class<?> ordinary = representation.isSorted()
                ? BTreeSet.class
                : representation == MapRepresentation.INSERTION_ORDER ? InsertionOrderSet.class : HashTrieSet.class;
        assertThat(List.of(
                        keys.with("d").without("d"),
                        Serialization.copy(keys),
                        keys.union(List.of("x")).difference(List.of("x"))))
                .allMatch(ordinary::isInstance)
                .containsOnly(PersistentSet.of("a", "b", "c"));
        assertThat(List.of(
                        keys.intersect(List.of("a", "x")),
                        keys.difference(Set.of("b", "c", "x", "y")),
                        keys.filter("a"::equals),
                        keys.withoutAllExisting(List.of("b", "c")),
                        keys.symmetricDifference(List.of("b", "c")),
                        keys.intersectAll(List.of(Set.of("a", "b"), Set.of("a"))),
                        keys.partition("a"::equals).matching(),
                        keys.overlap(List.of("a")).both(),
                        PersistentSet.of("a", "x").intersect(keys)))
                .allMatch(Set.of("a")::equals);
        assertThat(List.of(
                        keys.with("a"),
                        keys.without("x"),
                        keys.union(List.of("a")),
                        keys.intersect(keys),
                        keys.filter(key -> true)))
                .allMatch(result -> result == keys);
        assertTrue(keys.isSubsetOf(List.of("c", "b", "a")));
        assertTrue(keys.isDisjointFrom(
                representation.<Integer, Integer>empty().with(1, 1).keySet()));
        assertFalse(keys.isDisjointFrom(Set.of("a")));
        assertEquals(Set.of(1), keys.map(String::length));
    }

    @ParameterizedTest
    @EnumSource
    void collisionsInBulkLetTheOtherSideWin(MapRepresentation representation) {
        assertEquals(
                Map.of("Aa", 10, "BB", 20),
                representation
                        .<String, Integer>empty()
                        .with("Aa", 1)
                        .with("BB", 2)
                        .withAll(representation
                                .<String, Integer>empty()
                                .with("Aa", 10)
                                .with("BB", 20)));
    }

    @Test
    void theReceiverDecidesWhichKeysAreTheSame() {
        Equivalence<String> anyCase = Equivalence.by(text -> text.toLowerCase(Locale.ROOT));
        Map<String, Integer> other = new TreeMap<>(Map.of("A", 10, "a", 20, "z", 0));
        for (PersistentMap<String, Integer> empty : List.<PersistentMap<String, Integer>>of(
                HashTrieMap.empty(anyCase),
                VersionHashTable.empty(anyCase),
                BTreeMap.empty(String.CASE_INSENSITIVE_ORDER),
                RbTreeMap.empty(String.CASE_INSENSITIVE_ORDER))) {
            PersistentMap<String, Integer> map = empty.with("a", 1);
            assertEquals(Map.of("a", 31, "z", 0), new HashMap<>(map.union(other, Integer::sum)));
            assertEquals(
                    "{a=11}",
                    map.intersect(Map.of("A", 10, "z", 0), Integer::sum).toString());
            assertEquals("{a=1}", map.withOnly(List.of("A")).toString());
            assertEquals("{a=2}", map.with("A", 2).toString());
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> empty.withAllNew(other))
                    .withMessageContaining("10 and 20");
        }
    }

    @Test
    void factoriesBuildersAndCollectorsAgree() {
        MapBuilder<String, Integer, BTreeMap<String, Integer>> builder =
                BTreeMap.<String, Integer>builder().put("b", 0).put("a", 1).put("b", 2);
        BTreeMap<String, Integer> first = builder.build();
        assertEquals(3, builder.put("c", 3).build().size());
        assertThat(List.<Map<String, Integer>>of(
                        first,
                        PersistentMap.of("a", 1, "b", 2),
                        PersistentSortedMap.of("b", 2, "a", 1),
                        RbTreeMap.copyOf(first),
                        Tree234Map.copyOfSorted(first.descendingMap()),
                        VersionHashTable.copyOf(first).copy(),
                        PersistentMap.copyOfEntries(Fixtures.oneShot(List.of(Pair.of("a", 1), Pair.of("b", 2)))),
                        Stream.of("a", "b", "b")
                                .parallel()
                                .collect(PersistentMap.toPersistentMap(key -> key, key -> 1, Integer::sum)),
                        Stream.of("a", "b")
                                .parallel()
                                .collect(HashTrieMap.toHashTrieMap(key -> key, key -> key.charAt(0) - '`'))))
                .containsOnly(Map.of("a", 1, "b", 2));
        assertEquals(
                "b",
                Serialization.copy(Tree234Map.copyOfSorted(first.descendingMap()))
                        .firstKey());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PersistentMap.of("a", 1, "a", 2))
                .withMessage("the key a has two values: 1 and 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Stream.of("ab", "ac")
                        .collect(PersistentSortedMap.toPersistentSortedMap(word -> word.charAt(0), word -> word)))
                .withMessage("the key a has two values: ab and ac");
        assertEquals("ba", first.foldRight("", (text, entry) -> text + entry.getKey()));
        assertEquals(Map.of(), first.withoutFirst().withoutLast());
    }

    @Test
    void aMutableTableGrowsAndUsesItsEquivalence() {
        MutableHashTable<int[], Integer> table =
                MutableHashTable.empty(Equivalence.of(Arrays::hashCode, Arrays::equals));
        Map<Integer, Integer> model = new HashMap<>();
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            int key = random.nextInt(5000);
            if (i % 3 == 0) {
                assertEquals(model.remove(key), table.remove(new int[] {key / 70, key % 70}));
            } else {
                assertEquals(model.put(key, i), table.put(new int[] {key / 70, key % 70}, i));
            }
        }
        assertEquals(
                model,
                table.copy().entrySet().stream()
                        .collect(Collectors.toMap(
                                entry -> entry.getKey()[0] * 70 + entry.getKey()[1], Map.Entry::getValue)));
        assertThat(table.buckets.length).isGreaterThan(table.size());
        table.putNew(new int[0], 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.putNew(new int[0], 2))
                .withMessageContaining("1 and 2");
        assertEquals(1, table.lookup(new int[0]));
    }

    @Test
    void theResultDoesNotDependOnWhichMapIsLarger() {
        PersistentMap<String, Integer> map =
                BTreeMap.<String, Integer>empty(String.CASE_INSENSITIVE_ORDER).with("a", 1);
        Map<String, Integer> other = new TreeMap<>(Map.of("A", 10, "a", 20));
        assertEquals("{a=31}", map.intersect(other, Integer::sum).toString());
        assertEquals("{a=31}", map.with("z", 0).intersect(other, Integer::sum).toString());
        assertSame(map, map.filterMapValuesWithKey((key, value) -> Optional.of(value)));
    }

    @Test
    void containersMadeOfMapsKeepTheirOwnKeys() {
        assertEquals(
                "{a=2}",
                PersistentBimap.<String, Integer>empty(String.CASE_INSENSITIVE_ORDER, Comparator.naturalOrder())
                        .with("a", 1)
                        .with("A", 2)
                        .toString());
        assertEquals(
                "{a=[b], b=[]}",
                Digraph.<String>empty(String.CASE_INSENSITIVE_ORDER)
                        .withVertex("b")
                        .withEdge("a", "B")
                        .toString());
        Injection<String, Integer> injection = Injection.of("a", 1).with("a", 2);
        assertSame(injection, injection.withAll(injection));
        assertThrows(
                NullPointerException.class,
                () -> PersistentBimap.of("a", 1, "b", 2).withIfAbsent("a", null));
    }
}
