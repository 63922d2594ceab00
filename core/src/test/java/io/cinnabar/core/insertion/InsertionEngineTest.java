package io.cinnabar.core.insertion;

import static io.cinnabar.testkit.Fixtures.assertBroken;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.PairBuffer;
import io.cinnabar.core.tables.Table;
import io.cinnabar.core.tables.TableInvariants;
import io.cinnabar.testkit.Key;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Histories against a {@link LinkedHashMap}, in which any old version may be used again. */
class InsertionEngineTest {
    private static final InsertionEngine ENGINE = InsertionEngine.PAIRS;

    /** Just short of the stamps at which the tree gains a level, or an int overflows. */
    private static final long[] FIRST_STAMPS = {0, 1000, 32_700, (1L << 31) - 50, (1L << 32) - 50, (1L << 60) - 50};

    private record Version(Table table, Map<Object, Object> model) {}

    @Property(tries = 100, seed = "1")
    void historiesMatchLinkedHashMaps(@ForAll long seed) {
        Random random = new Random(seed);
        int universe = List.of(10, 40, 70, 300, 1500).get(random.nextInt(5));
        List<Version> history = new ArrayList<>();
        for (int step = 0; step < 30; step++) {
            Version next;
            if (step < 2) {
                next = loaded(random, universe);
            } else {
                Version old = history.get(random.nextBoolean() ? random.nextInt(step) : step - 1);
                Version other = history.get(random.nextBoolean() ? random.nextInt(step) : step - 2);
                next = switch (random.nextInt(6)) {
                    case 0, 1 -> merged(old, other, random);
                    case 2 -> rewritten(old, random);
                    default -> updated(old, random, universe);
                };
            }
            check(next);
            history.add(next);
        }
        history.forEach(InsertionEngineTest::check);
    }

    private static Version loaded(Random random, int universe) {
        Map<Object, Object> model = new LinkedHashMap<>();
        PairBuffer pairs = new PairBuffer(0);
        for (int i = random.nextInt(random.nextBoolean() ? universe : universe / 5 + 1); i >= 0; i--) {
            Key key = Key.clashing(random.nextInt(universe));
            pairs.add(key, i % 9);
            model.put(key, i % 9);
        }
        if (random.nextBoolean()) {
            return new Version(pairs.load(ENGINE), model);
        }
        Sized<Form> form = Indexed.load(ENGINE, pairs.toArray(), FIRST_STAMPS[random.nextInt(FIRST_STAMPS.length)]);
        return new Version(new Table(ENGINE, form.root(), form.size()), model);
    }

    private static Version updated(Version old, Random random, int universe) {
        Table table = old.table();
        Map<Object, Object> model = new LinkedHashMap<>(old.model());
        int removals = random.nextInt(5);
        for (int i = random.nextBoolean() ? 2 : random.nextInt(2 * universe); i >= 0; i--) {
            Key key = Key.clashing(random.nextInt(universe));
            int value = random.nextInt(9);
            if (random.nextInt(5) < removals) {
                table = table.remove(key);
                model.remove(key);
            } else if (random.nextInt(3) == 0) {
                Update update = new Update(value);
                Object root = ENGINE.putLast(table.root(), key, update);
                table = new Table(ENGINE, root, (int) update.sizeAfter(table.size()));
                model.remove(key);
                model.put(key, value);
            } else {
                table = table.put(key, new Update(value, present -> combine(present, value)));
                model.merge(key, value, InsertionEngineTest::combine);
            }
        }
        return new Version(table, model);
    }

    private static Version rewritten(Version old, Random random) {
        int step = 1 + random.nextInt(40);
        boolean sparse = random.nextBoolean();
        BiFunction<Object, Object, Object> change =
                (key, value) -> (((Key) key).id() % step == 0) == sparse ? value : combine(value, step % 2 * 7);
        Map<Object, Object> model = new LinkedHashMap<>(old.model());
        old.model().keySet().forEach(key -> model.compute(key, change));
        boolean drops = random.nextBoolean();
        model.keySet().removeIf(key -> drops && ((Key) key).id() % step != 0);
        Table table = ENGINE.rewrite(old.table().root(), change);
        return new Version(table.filter((key, value) -> !drops || ((Key) key).id() % step == 0), model);
    }

    private static Version merged(Version left, Version right, Random random) {
        Merge merge = switch (random.nextInt(5)) {
            case 0 -> Table.CHANGES;
            case 1 -> new Merge(true, true, true, (mine, theirs) -> theirs, true);
            case 2 -> new Merge(random.nextBoolean(), true, random.nextBoolean(), InsertionEngineTest::combine, false);
            default -> new Merge(random.nextBoolean(), random.nextBoolean(), random.nextBoolean(), null, true);
        };
        Map<Object, Object> model = new LinkedHashMap<>();
        left.model().forEach((key, value) -> {
            Object other = right.model().get(key);
            model.compute(
                    key,
                    (same, none) -> other != null ? merge.resolve(value, other) : merge.keepsLeft() ? value : null);
        });
        right.model().forEach((key, value) -> {
            if (merge.keepsRight() && !left.model().containsKey(key)) {
                model.put(key, value);
            }
        });
        assertEquals(!model.isEmpty(), left.table().yieldsAny(right.table(), merge));
        Table result = left.table().merge(right.table(), merge);
        if (model.equals(left.model())) {
            assertSame(left.table().root(), result.root());
        }
        return new Version(result, model);
    }

    /** Now and then it drops the key. */
    private static Object combine(Object left, Object right) {
        int value = (2 * (Integer) left + (Integer) right) % 9;
        return value == 0 ? null : value;
    }

    private static void check(Version version) {
        Table table = version.table();
        TableInvariants.check(table);
        List<Map.Entry<Object, Object>> entries = new ArrayList<>();
        table.forEach((key, value) -> entries.add(Map.entry(key, value)));
        assertEquals(List.copyOf(version.model().entrySet()), entries);
        version.model().forEach((key, value) -> assertEquals(value, table.find(key)));
        if (!entries.isEmpty()) {
            assertEquals(entries.get(0), ENGINE.first(table.root()));
            assertEquals(entries.get(entries.size() - 1), ENGINE.last(table.root()));
        }
    }

    @Test
    void aSetsStampsOutgrowAnInt() {
        InsertionEngine engine = InsertionEngine.KEYS;
        Object root =
                Indexed.load(engine, new Object[] {0}, Integer.MAX_VALUE - 50).root();
        for (int key = 1; key < 100; key++) {
            root = engine.put(root, key, null);
            root = key % 2 == 0 ? engine.remove(root, key / 2 - 1) : root;
            assertEquals(key + 1 - key / 2, InsertionInvariants.check(engine, root));
            assertEquals(key / 2, engine.first(root).getKey());
            assertEquals(key, engine.last(root).getKey());
        }
    }

    @Test
    void theCheckerCanFail() {
        Indexed form =
                (Indexed) Indexed.load(ENGINE, new Object[] {"a", 1, "b", 2}, 0).root();
        StampNode lone = new StampNode(0, 5, 1, new Object[] {form.tail});
        StampNode twice = new StampNode(0, 5, 3, new Object[] {form.tail, form.tail});
        assertFails("tags", new Flat(new long[1], new Object[] {"a", 1}, 1));
        assertFails("newest block", new Indexed(form.index, form.tail, null, Slots.NONE, 2));
        assertFails("below the next", new Indexed(form.index, null, form.tail, Slots.NONE, 1));
        assertFails("index", new Indexed(form.index, null, new StampNode(0, 0, 5, form.tail.slots), Slots.NONE, 3));
        assertFails("size", new Indexed(form.index, null, form.tail.replace(0, null), Slots.NONE, 2));
        assertFails("two children", new Indexed(form.index, lone, null, Slots.NONE, 64));
        assertFails("paths", new Indexed(form.index, twice, null, Slots.NONE, 64));
    }

    private static void assertFails(String invariant, Form form) {
        assertBroken(invariant, () -> assertEquals(2, InsertionInvariants.check(ENGINE, form)));
    }
}
