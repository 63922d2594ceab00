package io.cinnabar.core.hashtrie;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.Equivalence;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paths that only numbers, small roots and unchanged subtrees take. */
class TrieShortcutsTest {
    private static final HashTrie KEYS = HashTrie.ofKeys(null);
    private static final HashTrie PAIRS = HashTrie.ofPairs(null);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 40, 400})
    void containsTellsNumbersFromTheirNeighbours(int count) {
        List<IntFunction<Object>> kinds = List.of(
                id -> id,
                id -> (long) id,
                id -> id % 2 == 0 ? (Object) (id / 2) : (Object) (id / 2L),
                id -> (long) (id % 3) << 32 | (id / 3 ^ id % 3),
                Integer::toString);
        for (IntFunction<Object> kind : kinds) {
            List<Integer> ids = Fixtures.shuffled(Fixtures.range(0, 600), count);
            TrieNode root = TrieLoad.load(
                            KEYS, ids.stream().limit(count).map(kind::apply).toArray())
                    .root();
            for (int i = 0; i < ids.size(); i++) {
                assertEquals(i < count, KEYS.contains(root, kind.apply(ids.get(i))));
            }
        }
    }

    @Test
    void numbersGoByAnEquivalenceIfThereIsOne() {
        HashTrie lastDigit = HashTrie.ofKeys(Equivalence.by((Number number) -> number.intValue() % 10));
        TrieNode root = TrieLoad.load(lastDigit, new Object[] {11, 12L}).root();
        assertTrue(lastDigit.contains(root, 22));
        assertTrue(lastDigit.contains(root, 21L));
        assertFalse(lastDigit.contains(root, 13));
    }

    @Test
    void aRootHasRoomOnlyAtAnEmptyBranch() {
        TrieNode root = TrieLoad.load(PAIRS, new Object[] {3, "entry", 7, "in", 39, "a child"})
                .root();
        for (int key = 0; key < 64; key++) {
            int hash = PAIRS.spread(key);
            assertTrue(TrieNode.EMPTY.hasRoomFor(hash));
            assertEquals(key % 32 != 3 && key % 32 != 7, root.hasRoomFor(hash));
            if (root.hasRoomFor(hash)) {
                TrieNode grown = root.withPair(hash, key, "new");
                assertEquals(4, TrieInvariants.check(PAIRS, grown));
                assertEquals("new", PAIRS.find(grown, key));
                assertEquals("entry", PAIRS.find(grown, 3));
                assertNull(PAIRS.find(root, key));
            }
        }
        TrieNode bin = TrieLoad.load(PAIRS, new Object[] {"Aa", 1, "BB", 2}).root();
        assertFalse(bin.hasRoomFor(PAIRS.spread("Aa")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 50})
    void mappingValuesLeavesTheOriginalAndSharesTheRest(int keysPerHash) {
        Object[] slots = IntStream.range(0, 200)
                .mapToObj(at -> at % 2 == 0 ? new Key(at / 2, at / 2 / keysPerHash) : "old")
                .toArray();
        TrieNode root = TrieLoad.load(PAIRS, slots).root();
        assertSame(root, TrieValues.map(PAIRS, root, (key, value) -> value));
        TrieNode mapped = TrieValues.map(PAIRS, root, (key, value) -> ((Key) key).id() == 64 ? "new" : value);
        for (int id = 0; id < 100; id++) {
            assertEquals("old", PAIRS.find(root, slots[2 * id]));
            assertEquals(id == 64 ? "new" : "old", PAIRS.find(mapped, slots[2 * id]));
        }
        assertEquals(
                1,
                IntStream.range(0, root.slots.length)
                        .filter(at -> root.slots[at] != mapped.slots[at])
                        .count());
    }
}
