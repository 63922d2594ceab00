package io.cinnabar.core.btree;

import static io.cinnabar.testkit.Fixtures.assertBroken;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.MapEngineContract;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BTreeTest implements MapEngineContract<Object> {
    private static final BTree PAIRS = new BTree(Order.NATURAL, 2, 4);
    private static final BTree KEYS = new BTree(Order.NATURAL, 1, 4);

    @Test
    void theCheckerCanFail() {
        Object[] low = {1, 2};
        Object[] high = {3, 4};
        assertBroken("keys ascend", () -> check(high, low));
        assertBroken("half full", () -> check(low, new Object[] {3}));
        assertBroken("level", () -> check(new Object[] {-1, 0}, Branch.of(KEYS, new Object[] {low, high})));
        Object[] children = {low, high};
        assertBroken("counts", () -> BTreeInvariants.check(KEYS, new Branch(new Object[] {1, 3}, children, 5)));
        assertBroken("first key", () -> BTreeInvariants.check(KEYS, new Branch(new Object[] {1, 2}, children, 4)));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6, 8, 32})
    void everySliceIsSound(int width) {
        BTree tree = new BTree(Order.NATURAL, 1, width);
        int size = 150;
        Object root = tree.load(Fixtures.range(0, size).toArray());
        for (int from = 0; from < size; from++) {
            for (int to = from + 1; to <= size; to++) {
                Object slice = BTreeSelect.slice(tree, root, from, to);
                assertEquals(to - from, BTreeInvariants.check(tree, slice));
                assertEquals(from, BTree.firstKey(slice));
                assertEquals(to - 1, tree.lastKey(slice));
            }
        }
    }

    private static void check(Object left, Object right) {
        BTreeInvariants.check(KEYS, Branch.of(KEYS, new Object[] {left, right}));
    }

    @Override
    public Object load(SortedMap<Key, Integer> entries) {
        return PAIRS.load(MapEngineContract.flatten(entries));
    }

    @Override
    public Object put(Object tree, Key key, Update update) {
        return BTreeUpdate.put(PAIRS, tree, key, update);
    }

    @Override
    public Object remove(Object tree, Key key) {
        return BTreeUpdate.remove(PAIRS, tree, key);
    }

    @Override
    public Object merge(Object left, Object right, Merge merge) {
        return BTreeMerge.merge(PAIRS, left, right, merge);
    }

    @Override
    public boolean yieldsAny(Object left, Object right, Merge merge) {
        return BTreeMerge.yieldsAny(PAIRS, left, right, merge);
    }

    @Override
    public Object find(Object tree, Key key) {
        return BTreeSearch.find(PAIRS, tree, key);
    }

    @Override
    public int check(Object tree) {
        return BTreeInvariants.check(PAIRS, tree);
    }
}
