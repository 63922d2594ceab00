package io.cinnabar.core.jointree;

import static io.cinnabar.testkit.Fixtures.assertBroken;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.MapEngineContract;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import java.util.Map;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;

class JoinTreeTest implements MapEngineContract<Node234> {
    private static final Tree234 PAIRS = new Tree234(Order.NATURAL, true);
    private static final Tree234 KEYS = new Tree234(Order.NATURAL, false);
    private static final WeightTree WEIGHTED = new WeightTree(Order.NATURAL);

    @Test
    void theCheckersCanFail() {
        Node234 leaf = new Node234(null, 1, null);
        assertBroken("level", () -> JoinTreeInvariants.check(KEYS, new Node234(leaf, 2, null)));
        assertBroken("ascend", () -> JoinTreeInvariants.check(KEYS, new Node234(leaf, 2, leaf)));
        assertBroken("marker", () -> JoinTreeInvariants.check(KEYS, new Node234.Raised(null, 1, null)));
        WeightTree.Node three = WEIGHTED.load(new Object[] {1, 2, 3}, 0, 3);
        assertBroken("balanced", () -> JoinTreeInvariants.check(WEIGHTED, new WeightTree.Node(three, 4, null)));
        assertBroken("ascend", () -> JoinTreeInvariants.check(WEIGHTED, new WeightTree.Node(three, 4, three)));
    }

    @Test
    void treesOfAnyTwoSizesJoinInBalance() {
        for (int left = 0; left < 100; left++) {
            for (int right = 0; right < 100; right++) {
                Object[] below = Fixtures.range(-left, 0).toArray();
                Object[] above = Fixtures.range(1, right + 1).toArray();
                WeightTree.Node weighted = WEIGHTED.join(grown(below), 0, grown(above));
                assertEquals(left + right + 1, JoinTreeInvariants.check(WEIGHTED, weighted));
                Node234 level = KEYS.join(KEYS.load(below), 0, KEYS.load(above));
                assertEquals(left + right + 1, JoinTreeInvariants.check(KEYS, level));
            }
        }
    }

    /** Ascending insertions make a tree lean as far as it may. */
    private static WeightTree.Node grown(Object[] keys) {
        WeightTree.Node tree = null;
        for (Object key : keys) {
            tree = WEIGHTED.put(tree, key, null);
        }
        return tree;
    }

    @Override
    public Node234 load(SortedMap<Key, Integer> entries) {
        return PAIRS.load(entries.entrySet().stream().map(Map.Entry::copyOf).toArray());
    }

    @Override
    public Node234 put(Node234 tree, Key key, Update update) {
        return PAIRS.put(tree, key, update);
    }

    @Override
    public Node234 remove(Node234 tree, Key key) {
        return PAIRS.remove(tree, key);
    }

    @Override
    public Node234 merge(Node234 left, Node234 right, Merge merge) {
        JoinMerge.Counted<Node234> result =
                JoinMerge.mergeCounting(PAIRS, left, check(left), right, check(right), merge);
        assertEquals(check(result.root()), result.size());
        return result.root();
    }

    @Override
    public boolean yieldsAny(Node234 left, Node234 right, Merge merge) {
        return JoinMerge.yieldsAny(PAIRS, left, right, merge);
    }

    @Override
    public Object find(Node234 tree, Key key) {
        return PAIRS.find(tree, key);
    }

    @Override
    public int check(Node234 tree) {
        return JoinTreeInvariants.check(PAIRS, tree);
    }
}
