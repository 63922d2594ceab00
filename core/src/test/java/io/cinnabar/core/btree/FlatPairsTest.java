package io.cinnabar.core.btree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Update;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlatPairsTest {
    @Test
    void storesAsTheEngineDoes() {
        Random random = new Random(1);
        for (Order order : List.of(Order.NATURAL, Order.of(Comparator.reverseOrder()))) {
            Object[] slots = {};
            for (int step = 0; step < 300; step++) {
                Object key = random.nextInt(FlatPairs.LIMIT);
                Object value = random.nextInt(2);
                Object expected = BTreeUpdate.put(BTree.ofPairs(order), slots, key, new Update(value));
                Object[] actual = FlatPairs.with(order, slots, key, value);
                assertArrayEquals((Object[]) expected, actual);
                assertEquals(expected == slots, actual == slots);
                slots = actual;
            }
        }
    }

    @Test
    void refusesAFirstKeyThatHasNoOrder() {
        assertThrows(ClassCastException.class, () -> FlatPairs.with(Order.NATURAL, new Object[0], new Object(), 1));
    }

    @Test
    void aTreeThatShrinksBelowTheLimitIsOneLeaf() {
        BTree tree = BTree.ofPairs(Order.NATURAL);
        Object root = tree.load(IntStream.range(0, 400).map(i -> i / 2).boxed().toArray());
        for (int i = 0; tree.size(root) >= FlatPairs.LIMIT; i++) {
            root = BTreeUpdate.remove(tree, root, i * 37 % 200);
        }
        assertInstanceOf(Object[].class, root);
    }
}
