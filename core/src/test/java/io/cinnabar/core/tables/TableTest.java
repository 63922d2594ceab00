package io.cinnabar.core.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.btree.BTree;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every operation of every engine against a {@link TreeMap}, on tables that are small enough to check whole. */
class TableTest {
    private static final int UNIVERSE = 120;
    private static final List<Merge> MERGES = merges();

    enum Kind {
        TRIE(() -> TrieEngine.PLAIN),
        TRIE_BY_ID(() -> TrieEngine.of(Equivalence.<Key>of(key -> key.id() / 2 * 0x01000421, Key::equals))),
        BTREE(() -> BTreeEngine.of(Order.NATURAL)),
        NARROW_BTREE(() -> new BTreeEngine(new BTree(Order.NATURAL, 2, 4))),
        TREE234(() -> JoinEngine.tree234(Order.NATURAL)),
        RED_BLACK(() -> JoinEngine.redBlack(Order.NATURAL));

        @SuppressWarnings("ImmutableEnumChecker") // Engines never change.
        final MapEngine engine;

        Kind(Supplier<MapEngine> engine) {
            this.engine = engine.get();
        }
    }

    private record Version(Table table, NavigableMap<Key, Integer> model) {}

    static Stream<Kind> sorted() {
        return Stream.of(Kind.values()).filter(kind -> kind.engine instanceof SortedEngine);
    }

    @ParameterizedTest
    @EnumSource
    void aTableGrowsAndDrains(Kind kind) {
        Table table = Table.empty(kind.engine);
        NavigableMap<Key, Integer> model = new TreeMap<>();
        for (int id : Fixtures.shuffled(Fixtures.range(0, UNIVERSE), 1)) {
            Key key = Key.clashing(id);
            assertNull(table.find(key));
            assertSame(table, table.remove(key));
            assertSame(table, table.put(key, new Update(null, old -> -1)));
            table = table.put(key, new Update(id, old -> -1));
            model.put(key, id);
            TableInvariants.check(table);
        }
        for (Key key : model.keySet()) {
            assertSame(table, table.put(key, new Update(-1, old -> old)));
            table = table.put(key, new Update(-1, old -> (Integer) old / 2));
        }
        model.replaceAll((key, value) -> value / 2);
        check(model, table);
        for (int id : Fixtures.shuffled(Fixtures.range(0, UNIVERSE), 2)) {
            assertEquals(model.remove(Key.clashing(id)), table.find(Key.clashing(id)));
            table = table.remove(Key.clashing(id));
            TableInvariants.check(table);
        }
        check(model, table);
    }

    @ParameterizedTest
    @EnumSource
    void loadingKeepsTheLastValueOfEachKey(Kind kind) {
        Random random = new Random(1);
        for (int count = 0; count < 200; count += 1 + count / 10) {
            NavigableMap<Key, Integer> model = new TreeMap<>();
            PairBuffer pairs = new PairBuffer(count / 2);
            for (int i = 0; i < count; i++) {
                Key key = Key.clashing(random.nextInt(UNIVERSE));
                pairs.add(key, i);
                model.put(key, i);
            }
            assertEquals(count, pairs.size());
            check(model, pairs.load(kind.engine));
        }
    }

    @ParameterizedTest
    @EnumSource
    void filteringAndMappingShareATableThatTheyLeaveAlone(Kind kind) {
        Version all = grown(kind, Fixtures.shuffled(Fixtures.range(0, UNIVERSE), 3));
        Table table = all.table();
        assertSame(table.root(), table.filter((key, value) -> true).root());
        assertSame(table, table.mapValues((key, value) -> value));
        for (int step : new int[] {1, 2, 7, 50, 119}) {
            NavigableMap<Key, Integer> model = new TreeMap<>(all.model());
            model.replaceAll((key, value) -> key.id() % step == 0 ? -1 : value);
            Table marked = table.mapValues((key, value) -> ((Key) key).id() % step == 0 ? -1 : value);
            check(model, marked);
            model.values().removeIf(value -> value < 0);
            check(model, marked.filter((key, value) -> (Integer) value >= 0));
        }
        check(all.model(), table);
        List<Object> visited = new ArrayList<>();
        assertSame(table, table.mapValues((key, value) -> visited.add(key) ? value : -1));
        assertEquals(list(table.keys()), visited);
    }

    @ParameterizedTest
    @EnumSource
    void tinyTablesMergeInEveryWay(Kind kind) {
        List<Version> versions = Stream.<List<Integer>>of(
                        List.of(), List.of(0), List.of(3), List.of(0, 1), List.of(0, 3, 24), List.of(1, 2, 24, 25))
                .map(ids -> grown(kind, ids))
                .toList();
        for (Version left : versions) {
            for (Version right : versions) {
                MERGES.forEach(merge -> checkMerge(left, right, merge));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void relatedAndUnrelatedVersionsMerge(Kind kind) {
        Random random = new Random(1);
        for (int round = 0; round < 4 * MERGES.size(); round++) {
            Version left = edited(grown(kind, List.of()), random, random.nextInt(UNIVERSE));
            Version right = random.nextBoolean()
                    ? edited(left, random, random.nextInt(4))
                    : edited(grown(kind, List.of()), random, random.nextInt(UNIVERSE));
            checkMerge(left, right, MERGES.get(round % MERGES.size()));
            checkMerge(right, left, MERGES.get(round % MERGES.size()));
            assertEquals(left.model().equals(right.model()), left.table().hasEntriesOf(right.table()));
        }
    }

    @ParameterizedTest
    @MethodSource("sorted")
    void everyKeyAndEveryGapHasItsNeighbours(Kind kind) {
        SortedEngine engine = (SortedEngine) kind.engine;
        Version odd = grown(
                kind,
                Fixtures.shuffled(Fixtures.range(0, 40), 1).stream()
                        .map(i -> 2 * i + 1)
                        .toList());
        NavigableMap<Key, Integer> model = odd.model();
        Object root = odd.table().root();
        for (int id = 0; id <= 80; id++) {
            Key key = Key.clashing(id);
            assertEquals(id / 2, engine.rank(root, key));
            assertEquals(model.lowerKey(key), engine.neighbour(root, key, Neighbour.LOWER));
            assertEquals(model.floorKey(key), engine.neighbour(root, key, Neighbour.FLOOR));
            assertEquals(model.ceilingKey(key), engine.neighbour(root, key, Neighbour.CEILING));
            assertEquals(model.higherKey(key), engine.neighbour(root, key, Neighbour.HIGHER));
            for (Neighbour side : Neighbour.values()) {
                Table part = engine.side(root, key, side);
                check(side.below ? model.headMap(key, side.inclusive) : model.tailMap(key, side.inclusive), part);
                assertEquals(part.size() == model.size(), part.root() == root);
            }
        }
        for (int index = 0; index < model.size(); index++) {
            assertEquals(Key.clashing(2 * index + 1), engine.keyAt(root, index));
        }
        assertEquals(
                List.copyOf(model.descendingMap().entrySet()),
                list(Table.iterator(engine.descendingKeys(root), Map::entry)));
    }

    @ParameterizedTest
    @MethodSource("sorted")
    void aKeyThatCannotBeComparedIsRefusedOrAbsent(Kind kind) {
        Table empty = Table.empty(kind.engine);
        assertThrows(ClassCastException.class, () -> empty.put(new Object(), Update.storing(2, 1)));
        Table numbers = empty.put(1, Update.storing(2, 1));
        assertNull(numbers.find("one"));
        assertNull(numbers.find(null));
        assertFalse(numbers.hasEntriesOf(empty.put("one", Update.storing(2, 1))));
    }

    @Test
    void enginesAreEqualIfTheirTreesAndRulesAre() {
        Comparator<String> blind = String.CASE_INSENSITIVE_ORDER;
        MapEngine engine = JoinEngine.tree234(Order.of(blind));
        assertEquals(engine, JoinEngine.tree234(Order.of(blind)));
        assertEquals(engine.hashCode(), JoinEngine.tree234(Order.of(blind)).hashCode());
        assertNotEquals(engine, JoinEngine.redBlack(Order.of(blind)));
        assertNotEquals(engine, JoinEngine.tree234(Order.NATURAL));
        assertNotEquals(engine, BTreeEngine.of(Order.of(blind)));
        assertSame(blind, engine.rule());
    }

    @Test
    void aTrieEngineGoesByItsEquivalence() {
        Equivalence<String> byLength = Equivalence.of(String::length, (a, b) -> a.length() == b.length());
        TrieEngine engine = TrieEngine.of(byLength);
        assertSame(byLength, engine.rule());
        assertEquals(3, engine.hash("one"));
        assertTrue(engine.same("one", "two"));
        assertFalse(engine.same("one", "three"));
    }

    @Test
    void aBufferHandsOverItsPairsInOrder() {
        PairBuffer pairs = new PairBuffer(0);
        Fixtures.range(0, 20).forEach(i -> pairs.add(2 * i, 2 * i + 1));
        List<Object> seen = new ArrayList<>();
        pairs.forEach((key, value) -> Collections.addAll(seen, key, value));
        assertEquals(Fixtures.range(0, 40), seen);
        assertEquals(seen, List.of(pairs.toArray()));
    }

    @Test
    void theUnionOfEmptyTablesIsTheReceiver() {
        Table empty = Table.empty(TrieEngine.PLAIN);
        assertSame(empty, empty.merge(Table.empty(TrieEngine.PLAIN), Merge.UNION));
    }

    private static List<Merge> merges() {
        BiFunction<Object, Object, Object> mix = (a, b) -> {
            int value = (2 * (Integer) a + (Integer) b + 1) % 4;
            return value == 0 ? null : value;
        };
        List<Merge> merges = new ArrayList<>(List.of(Table.CHANGES));
        for (int bits = 0; bits < 8; bits++) {
            boolean left = (bits & 1) != 0;
            boolean both = (bits & 2) != 0;
            boolean right = (bits & 4) != 0;
            merges.add(new Merge(left, both, right, null, true));
            merges.add(new Merge(left, both, right, mix, false));
        }
        return merges;
    }

    private static Version grown(Kind kind, List<Integer> ids) {
        Table table = Table.empty(kind.engine);
        NavigableMap<Key, Integer> model = new TreeMap<>();
        for (int id : ids) {
            table = table.put(Key.clashing(id), Update.storing(2, id));
            model.put(Key.clashing(id), id);
        }
        return new Version(table, model);
    }

    /** The edits fall in a random range, so that two versions may lie apart. */
    private static Version edited(Version start, Random random, int edits) {
        Table table = start.table();
        NavigableMap<Key, Integer> model = new TreeMap<>(start.model());
        int from = random.nextInt(UNIVERSE / 2);
        int to = random.nextInt(from + 1, UNIVERSE);
        for (int i = 0; i < edits; i++) {
            Key key = Key.clashing(random.nextInt(from, to));
            int value = random.nextInt(4);
            table = value == 0 ? table.remove(key) : table.put(key, Update.storing(2, value));
            model.compute(key, (same, old) -> value == 0 ? null : value);
        }
        return new Version(table, model);
    }

    private static void checkMerge(Version left, Version right, Merge merge) {
        NavigableMap<Key, Integer> model = new TreeMap<>(left.model());
        if (!merge.keepsLeft()) {
            model.keySet().retainAll(right.model().keySet());
        }
        right.model()
                .forEach((key, value) -> model.compute(
                        key,
                        (same, old) ->
                                old != null ? (Integer) merge.resolve(old, value) : merge.keepsRight() ? value : null));
        Table result = left.table().merge(right.table(), merge);
        check(model, result);
        assertEquals(model.equals(left.model()), result.root() == left.table().root());
        assertEquals(!model.isEmpty(), left.table().yieldsAny(right.table(), merge));
    }

    private static void check(NavigableMap<Key, Integer> model, Table table) {
        TableInvariants.check(table);
        List<Map.Entry<Key, Object>> entries = new ArrayList<>();
        table.forEach((key, value) -> entries.add(Map.entry((Key) key, value)));
        assertEquals(entries, list(table.iterator(Map::entry)));
        if (!(table.engine() instanceof SortedEngine)) {
            entries.sort(Map.Entry.comparingByKey());
        }
        assertEquals(List.copyOf(model.entrySet()), entries);
    }

    private static List<Object> list(Iterator<?> iterator) {
        List<Object> elements = new ArrayList<>();
        iterator.forEachRemaining(elements::add);
        return elements;
    }
}
