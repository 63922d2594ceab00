package io.cinnabar.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Random histories, in which any old version may be used again, and the other side of an operation may be of any kind.
 */
class MapSequenceTest {
    private static int combine(int left, int right) {
        return (2 * left + right) % 7;
    }

    private record Version(PersistentMap<Key, Integer> map, TreeMap<Key, Integer> model) {}

    @Property(tries = 150, seed = "1")
    void historiesMatchTreeMaps(@ForAll MapRepresentation representation, @ForAll long seed) {
        Random random = new Random(seed);
        int universe = List.of(4, 40, 400, 2500).get(random.nextInt(4));
        List<Version> history = new ArrayList<>(List.of(new Version(representation.empty(), new TreeMap<>())));
        for (int step = 0; step < 40; step++) {
            Version old = history.get(random.nextInt(3) == 0 ? random.nextInt(history.size()) : history.size() - 1);
            Version other = history.get(random.nextInt(history.size()));
            TreeMap<Key, Integer> model = new TreeMap<>(old.model());
            PersistentMap<Key, Integer> map = step < 2 || random.nextBoolean()
                    ? updated(old.map(), model, random, universe)
                    : combined(old.map(), model, disguised(other, random), random);
            MapInvariants.check(map);
            assertEquals(old.map().getClass(), map.getClass());
            assertEquals(model, new TreeMap<>(map));
            assertEquals(model.equals(other.model()), map.equals(other.map()));
            checkDiff(new Version(map, model), other);
            history.add(new Version(map, model));
        }
        for (Version version : history) {
            assertEquals(version.model(), version.map());
            assertEquals(version.map(), version.model());
            assertEquals(version.model().hashCode(), version.map().hashCode());
            checkOrder(version, Key.clashing(random.nextInt(universe)));
        }
    }

    private static PersistentMap<Key, Integer> updated(
            PersistentMap<Key, Integer> start, Map<Key, Integer> model, Random random, int universe) {
        PersistentMap<Key, Integer> map = start;
        int removals = random.nextInt(5);
        for (int i = random.nextBoolean() ? 2 : random.nextInt(universe); i >= 0; i--) {
            Key key = Key.clashing(random.nextInt(universe));
            int value = random.nextInt(7);
            if (random.nextInt(5) < removals) {
                map = value < 4 ? map.without(key) : map.alter(key, old -> Optional.empty());
                model.remove(key);
            } else if (value == 0) {
                map = map.alter(key, old -> Optional.of(old.orElse(0) + 1).filter(next -> next < 3));
                model.compute(key, (same, old) -> old == null ? Integer.valueOf(1) : old < 2 ? old + 1 : null);
            } else if (value < 3) {
                map = map.with(key, value);
                model.put(key, value);
            } else if (value < 5) {
                map = map.withIfAbsent(key, value);
                model.putIfAbsent(key, value);
            } else {
                map = map.withMerged(key, value, MapSequenceTest::combine);
                model.merge(key, value, MapSequenceTest::combine);
            }
        }
        return map;
    }

    private static Map<Key, Integer> disguised(Version version, Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> new HashMap<>(version.model());
            case 1 -> version.model().descendingMap();
            case 2 ->
                Fixtures.shuffled(List.of(MapRepresentation.values()), random.nextLong())
                        .get(0)
                        .<Key, Integer>empty()
                        .withAll(version.model());
            default -> version.map();
        };
    }

    private static PersistentMap<Key, Integer> combined(
            PersistentMap<Key, Integer> map, NavigableMap<Key, Integer> model, Map<Key, Integer> other, Random random) {
        Map<Key, Integer> right = new TreeMap<>(other);
        switch (random.nextInt(10)) {
            case 0, 1 -> {
                model.putAll(right);
                return map.withAll(other);
            }
            case 2 -> {
                right.forEach((key, value) -> model.merge(key, value, MapSequenceTest::combine));
                return map.union(other, MapSequenceTest::combine);
            }
            case 3 -> {
                model.keySet().retainAll(right.keySet());
                model.replaceAll((key, value) -> combine(value, right.get(key)));
                return map.intersect(other, MapSequenceTest::combine);
            }
            case 4 -> {
                model.entrySet().retainAll(right.entrySet());
                return map.commonPairs(other);
            }
            case 5 -> {
                model.keySet().removeAll(right.keySet());
                return map.withoutAll(other.keySet());
            }
            case 6 -> {
                model.keySet().retainAll(right.keySet());
                return map.withOnly(other.keySet());
            }
            case 7 -> {
                model.values().removeIf(value -> value == 3);
                return map.filter((key, value) -> value != 3);
            }
            case 8 -> {
                model.replaceAll((key, value) -> key.id() % 50 == 0 ? (value + 1) % 7 : value);
                return map.mapValuesWithKey((key, value) -> key.id() % 50 == 0 ? (value + 1) % 7 : value);
            }
            default -> {
                if (!(map instanceof PersistentSortedMap<Key, Integer> sorted) || model.isEmpty()) {
                    return Serialization.copy(map);
                }
                Key from = Key.clashing(random.nextInt(model.lastKey().id() / 4 + 1));
                Key to = Key.clashing(
                        from.id() + random.nextInt(2 * model.lastKey().id() + 1));
                model.headMap(from, true).clear();
                model.tailMap(to, false).clear();
                return sorted.subMap(from, false, to, true);
            }
        }
    }

    private static void checkDiff(Version earlier, Version later) {
        List<Change<Key, Integer>> expected = new ArrayList<>();
        earlier.model().forEach((key, value) -> {
            Integer after = later.model().get(key);
            if (!value.equals(after)) {
                expected.add(
                        after == null ? new Change.Removed<>(key, value) : new Change.Updated<>(key, value, after));
            }
        });
        later.model().forEach((key, value) -> {
            if (!earlier.model().containsKey(key)) {
                expected.add(new Change.Added<>(key, value));
            }
        });
        expected.sort(Comparator.comparing(Change::key));
        List<Change<Key, Integer>> actual = new ArrayList<>(earlier.map().diff(later.map()));
        if (!(earlier.map() instanceof SortedMap)) {
            actual.sort(Comparator.comparing(Change::key));
        }
        assertEquals(expected, actual);
    }

    private static void checkOrder(Version version, Key key) {
        if (version.map() instanceof PersistentSortedMap<Key, Integer> map) {
            TreeMap<Key, Integer> model = version.model();
            assertEquals(model.toString(), map.toString());
            assertEquals(model.floorEntry(key), map.floorEntry(key));
            assertEquals(model.higherEntry(key), map.higherEntry(key));
            assertEquals(model.headMap(key).size(), map.rank(key));
            assertEquals(
                    new MapSplit<>(model.headMap(key), Optional.ofNullable(model.get(key)), model.tailMap(key, false)),
                    map.split(key));
            if (map.rank(key) < map.size()) {
                assertEquals(model.ceilingEntry(key), map.entryAt(map.rank(key)));
            }
        }
    }
}
