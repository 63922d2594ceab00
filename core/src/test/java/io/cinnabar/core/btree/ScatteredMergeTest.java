package io.cinnabar.core.btree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ScatteredMergeTest {
    private static final BTree TREE = new BTree(Order.NATURAL, 2, 4);
    private static final List<Merge> MERGES = List.of(
            Merge.UNION,
            Merge.DIFFERENCE,
            Merge.SYMMETRIC_DIFFERENCE,
            new Merge(true, true, true, (left, right) -> right, true),
            new Merge(true, true, true, ScatteredMergeTest::sumIfEven, false),
            new Merge(true, true, false, ScatteredMergeTest::sumIfEven, false));

    /** The second tree may be the larger here, so that nodes of every level split, and more than once. */
    @Property(tries = 200, seed = "1")
    void agreesWithTheModelAndLeavesBothTreesAlone(
            @ForAll long seed, @ForAll @IntRange(max = 600) int manySize, @ForAll @IntRange(max = 200) int fewSize) {
        Random random = new Random(seed);
        Map<Object, Object> many = new TreeMap<>();
        Map<Object, Object> few = new TreeMap<>();
        Object left = fill(many, manySize, 100, 900, random);
        Object right = fill(few, fewSize, random.nextInt(150), 1 + random.nextInt(1000), random);
        for (Merge merge : MERGES) {
            Map<Object, Object> expected = new TreeMap<>(many);
            few.forEach((key, value) -> expected.compute(
                    key, (same, old) -> old != null ? merge.resolve(old, value) : merge.keepsRight() ? value : null));
            Object result = ScatteredMerge.merge(TREE, left, right, merge);
            assertEquals(expected, entries(result));
            assertEquals(many, entries(left));
            assertEquals(few, entries(right));
            if (expected.equals(many)) {
                assertSame(left, result);
            }
        }
    }

    private static Object sumIfEven(Object left, Object right) {
        int sum = (Integer) left + (Integer) right;
        return sum % 2 == 0 ? sum : null;
    }

    private static Object fill(Map<Object, Object> model, int count, int from, int span, Random random) {
        Object root = BTree.EMPTY;
        for (int i = 0; i < count; i++) {
            int key = from + random.nextInt(span);
            int value = random.nextInt(10);
            model.put(key, value);
            root = BTreeUpdate.put(TREE, root, key, new Update(value));
        }
        return root;
    }

    private static Map<Object, Object> entries(Object root) {
        BTreeInvariants.check(TREE, root);
        Map<Object, Object> entries = new TreeMap<>();
        for (KeyIterator<Object> keys = BTreeIterator.ascending(TREE, root, 0); keys.hasNext(); ) {
            entries.put(keys.next(), keys.value());
        }
        return entries;
    }
}
