package io.cinnabar.core.hashtrie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.Table;
import io.cinnabar.core.tables.TrieEngine;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Keys that share hashes: in bins at every level, and on both sides of the size at which a bin becomes a crowd. */
class CollisionsTest {
    private static final int[] HASHES = {
        0, 1, 32, 1024, -1, Key.clashing(3).hash(), Key.clashing(6).hash()
    };

    /** Its order says nothing of its equality, changes from call to call, and sometimes throws. */
    private record Unruly(int id, int hash, Random random) implements Comparable<Unruly> {
        @Override
        public boolean equals(Object other) {
            return other instanceof Unruly key && key.id == id;
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public int compareTo(Unruly other) {
            return 1 / random.nextInt(-2, 3);
        }
    }

    /** Three ids in a row compare as equal. */
    private record Coarse(int id) implements Comparable<Coarse> {
        @Override
        public boolean equals(Object other) {
            return other instanceof Coarse key && key.id == id;
        }

        @Override
        public int hashCode() {
            return 7;
        }

        @Override
        public int compareTo(Coarse other) {
            return Integer.compare(id / 3, other.id / 3);
        }
    }

    @Property(tries = 40, seed = "1")
    void aFewKeysWithOneHashGoByEqualsAlone(@ForAll long seed) {
        Random random = new Random(seed);
        int hashes = random.nextInt(1, HASHES.length + 1);
        int universe = hashes * (random.nextBoolean() ? 3 : Collisions.MAX_FLAT);
        history(TrieEngine.PLAIN, id -> new Unruly(id, HASHES[id % hashes], random), universe, random);
    }

    @Property(tries = 40, seed = "1")
    void crowdsFormAndDisperse(@ForAll long seed) {
        Random random = new Random(seed);
        IntFunction<Object> keys = random.nextBoolean() ? Coarse::new : id -> new Key(id, HASHES[id < 70 ? 0 : id % 7]);
        TrieEngine engine = random.nextInt(4) > 0 ? TrieEngine.PLAIN : TrieEngine.of(Equivalence.by(key -> key));
        history(engine, keys, 80, random);
    }

    @Test
    void comparableKeysComeInOneOrderWhateverTheHistory() {
        for (int size : new int[] {5, Collisions.MAX_FLAT, 50}) {
            List<Key> keys =
                    Fixtures.range(0, size).stream().map(id -> new Key(id, 9)).toList();
            Table table = Table.empty(TrieEngine.PLAIN);
            for (Key key : Fixtures.shuffled(keys, size)) {
                table = table.put(key, new Update(key));
            }
            assertThat(table.<Key>keys()).toIterable().containsExactlyElementsOf(keys);
        }
    }

    @Test
    void aCrowdLetsGoOfTheRemovedFirstKeyOfAGroup() {
        Object[] group = {new Coarse(0), new Coarse(1)};
        Crowd rest = Crowd.of(group, 1).withGroup(group, new Object[] {group[1]}, 1);
        assertSame(group[1], rest.anyKey());
    }

    private static void history(TrieEngine engine, IntFunction<Object> keys, int universe, Random random) {
        List<Table> tables = new ArrayList<>(List.of(Table.empty(engine)));
        List<Map<Object, Object>> models = new ArrayList<>(List.of(Map.of()));
        for (int step = 0; step < 40; step++) {
            int index = random.nextInt(tables.size());
            Table before = tables.get(index);
            Table table = before;
            Map<Object, Object> model = new HashMap<>(models.get(index));
            int kind = random.nextInt(6);
            if (kind < 2) {
                int removals = random.nextInt(4);
                for (int i = random.nextInt(2 * universe); i >= 0; i--) {
                    int id = random.nextInt(universe);
                    Integer value = random.nextInt(4) < removals ? null : random.nextInt(3);
                    table = value == null && random.nextBoolean()
                            ? table.remove(keys.apply(id))
                            : table.put(keys.apply(id), Update.altering(() -> value, old -> value));
                    model.compute(id, (same, old) -> value);
                }
            } else if (kind == 2) {
                int unwanted = random.nextInt(4);
                table = table.filter((key, value) -> !value.equals(unwanted))
                        .mapValues((key, value) -> (int) value & 1);
                model.values().removeIf(value -> value.equals(unwanted));
                model.replaceAll((key, value) -> (int) value & 1);
            } else {
                int other = random.nextInt(tables.size());
                table = merge(table, model, tables.get(other), models.get(other), random);
            }
            if (kind >= 2 && model.equals(models.get(index))) {
                assertSame(before.root(), table.root());
            }
            tables.add(table);
            models.add(model);
        }
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            assertEquals(models.get(i).size(), table.size());
            assertEquals(table.size(), TrieInvariants.check(engine.trie(), (TrieNode) table.root()));
            assertThat(table.keys()).toIterable().hasSize(table.size());
            for (int id = 0; id < universe; id++) {
                assertEquals(models.get(i).get(id), table.find(keys.apply(id)));
            }
        }
    }

    private static Table merge(
            Table left, Map<Object, Object> model, Table right, Map<Object, Object> other, Random random) {
        BiFunction<Object, Object, Object> combiner = (a, b) -> a.equals(2) ? null : (2 * (int) a + (int) b) % 3;
        boolean combines = random.nextBoolean();
        Merge merge = new Merge(
                random.nextInt(4) > 0,
                random.nextInt(4) > 0,
                random.nextInt(3) > 0,
                combines ? combiner : null,
                !combines);
        Map<Object, Object> before = new HashMap<>(model);
        if (!merge.keepsLeft()) {
            model.keySet().retainAll(other.keySet());
        }
        other.forEach((id, value) -> model.compute(
                id,
                (same, old) -> before.containsKey(id) ? merge.resolve(old, value) : merge.keepsRight() ? value : null));
        assertEquals(!model.isEmpty(), left.yieldsAny(right, merge));
        return left.merge(right, merge);
    }
}
