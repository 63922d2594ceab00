package io.cinnabar.core.btree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.testkit.Fixtures;
import java.util.NoSuchElementException;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches, walks and whole-tree edits of a map's tree, whose keys are the even numbers from 0. */
class BTreeReadingTest {
    private static final BTree PAIRS = new BTree(Order.NATURAL, 2, 4);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, 5, 70})
    void everyKeyAndEveryGapHasItsPositionAndNeighbours(int size) {
        Object root = load(size);
        TreeSet<Integer> model = new TreeSet<>();
        for (int i = 0; i < size; i++) {
            model.add(2 * i);
            assertEquals(2 * i, BTreeSearch.keyAt(PAIRS, root, i));
        }
        for (int key = -1; key <= 2 * size; key++) {
            int rank = model.headSet(key).size();
            assertEquals(model.contains(key) ? rank : ~rank, BTreeSearch.position(PAIRS, root, key));
            assertEquals(model.lower(key), BTreeSearch.neighbour(PAIRS, root, key, Neighbour.LOWER));
            assertEquals(model.floor(key), BTreeSearch.neighbour(PAIRS, root, key, Neighbour.FLOOR));
            assertEquals(model.ceiling(key), BTreeSearch.neighbour(PAIRS, root, key, Neighbour.CEILING));
            assertEquals(model.higher(key), BTreeSearch.neighbour(PAIRS, root, key, Neighbour.HIGHER));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, 5, 70})
    void aWalkDownEndsAtTheFirstKey(int size) {
        KeyIterator<Object> keys = BTreeIterator.descending(PAIRS, load(size));
        for (int i = size - 1; i >= 0; i--) {
            assertTrue(keys.hasNext());
            assertEquals(2 * i, keys.next());
            assertEquals(2 * i + 1, keys.value());
        }
        assertFalse(keys.hasNext());
        assertThrows(NoSuchElementException.class, keys::next);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 70})
    void anEditThatChangesNothingReturnsTheRoot(int size) {
        Object root = load(size);
        assertSame(root, BTreeValues.map(root, (key, value) -> value));
        assertSame(root, BTreeSelect.filter(PAIRS, root, (key, value) -> true));
        assertSame(root, BTreeSelect.slice(PAIRS, root, 0, size));
        assertSame(BTree.EMPTY, BTreeSelect.slice(PAIRS, root, 1, 1));
        assertSame(BTree.EMPTY, BTreeSelect.filter(PAIRS, root, (key, value) -> false));
    }

    @Test
    void valuesStayWithTheirKeys() {
        Object root = load(70);
        Object mapped = BTreeValues.map(root, (key, value) -> key.equals(40) ? "new" : value);
        Object filtered = BTreeSelect.filter(PAIRS, root, (key, value) -> (int) value % 5 != 0);
        Object slice = BTreeSelect.slice(PAIRS, root, 5, 61);
        assertEquals(70, BTreeInvariants.check(PAIRS, mapped));
        assertEquals(56, BTreeInvariants.check(PAIRS, filtered));
        assertEquals(56, BTreeInvariants.check(PAIRS, slice));
        for (int key = 0; key < 140; key += 2) {
            Object value = key + 1;
            assertEquals(value, BTreeSearch.find(PAIRS, root, key));
            assertEquals(key == 40 ? "new" : value, BTreeSearch.find(PAIRS, mapped, key));
            assertEquals(key % 5 == 4 ? null : value, BTreeSearch.find(PAIRS, filtered, key));
            assertEquals(key < 10 || key >= 122 ? null : value, BTreeSearch.find(PAIRS, slice, key));
        }
    }

    @Test
    void aFirstKeyThatHasNoOrderIsRefused() {
        assertThrows(ClassCastException.class, () -> BTreeUpdate.put(PAIRS, BTree.EMPTY, new Object(), new Update(1)));
        assertSame(BTree.EMPTY, BTreeUpdate.remove(PAIRS, BTree.EMPTY, new Object()));
    }

    private static Object load(int size) {
        return PAIRS.load(Fixtures.range(0, 2 * size).toArray());
    }
}
