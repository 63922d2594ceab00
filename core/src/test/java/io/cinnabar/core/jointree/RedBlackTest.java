package io.cinnabar.core.jointree;

import static io.cinnabar.testkit.Fixtures.assertBroken;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.MapEngineContract;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.testkit.Key;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;

class RedBlackTest implements MapEngineContract<RedBlackNode> {
    private static final RedBlack TREES = new RedBlack(Order.NATURAL);

    @Test
    void theCheckerCanFail() {
        RedBlackNode red = new RedBlackNode(true, null, 1, 1, null);
        assertBroken("red child", () -> check(new RedBlackNode(true, red, 2, 2, null)));
        assertBroken("black nodes", () -> check(new RedBlackNode(false, red.blackened(), 2, 2, null)));
        assertBroken("ascend", () -> check(new RedBlackNode(false, red, 0, 0, null)));
    }

    @Test
    void aTreeStaysBalancedAsItDrainsFromEitherEndOrTheMiddle() {
        for (int end = 0; end <= 2; end++) {
            RedBlackNode tree = null;
            for (int key = 0; key < 300; key++) {
                tree = TREES.put(tree, key, Update.storing(2, key));
            }
            for (int size = 300; size > 0; size--) {
                assertEquals(size, check(tree));
                tree = TREES.remove(tree, TREES.keyOf(TREES.itemAt(tree, (size - 1) * end / 2)));
            }
            assertNull(tree);
        }
    }

    @Override
    public RedBlackNode load(SortedMap<Key, Integer> entries) {
        return TREES.load(entries.entrySet().toArray());
    }

    @Override
    public RedBlackNode put(RedBlackNode tree, Key key, Update update) {
        return TREES.put(tree, key, update);
    }

    @Override
    public RedBlackNode remove(RedBlackNode tree, Key key) {
        return TREES.remove(tree, key);
    }

    @Override
    public RedBlackNode merge(RedBlackNode left, RedBlackNode right, Merge merge) {
        return JoinMerge.merge(TREES, left, right, merge);
    }

    @Override
    public boolean yieldsAny(RedBlackNode left, RedBlackNode right, Merge merge) {
        return JoinMerge.yieldsAny(TREES, left, right, merge);
    }

    @Override
    public Object find(RedBlackNode tree, Key key) {
        return TREES.find(tree, key);
    }

    @CanIgnoreReturnValue
    @Override
    public int check(RedBlackNode tree) {
        return JoinTreeInvariants.checkRedBlack(TREES, tree);
    }
}
