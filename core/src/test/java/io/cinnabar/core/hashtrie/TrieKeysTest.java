package io.cinnabar.core.hashtrie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.iteration.TreeSpliterator;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Sized;
import io.cinnabar.testkit.CountingKey;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import java.lang.reflect.Proxy;
import java.time.chrono.ChronoLocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.concurrent.Delayed;
import java.util.concurrent.RunnableScheduledFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The trie with keys of several classes, with and without collisions. */
class TrieKeysTest {
    private static final HashTrie KEYS = HashTrie.ofKeys(null);

    private record Plain(int id) {}

    private record Generic<T>(T part) implements Comparable<Generic<T>> {
        @Override
        public int compareTo(Generic<T> other) {
            throw new ClassCastException("the parts cannot be compared");
        }
    }

    @Test
    void collidingKeysAreComparedOnlyWhereThatIsSafe() {
        Comparator<Object> order = CollisionOrder.INSTANCE;
        assertThat(order.compare("a", "b")).isNegative();
        assertEquals(0, order.compare(new Plain(1), new Plain(2)));
        assertEquals(0, order.compare(new Generic<>(1), new Generic<>(2)));
        assertEquals(-1, order.compare("a", new Plain(1)) * order.compare(new Plain(1), "a"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40})
    void aCollidingKeyIsFoundByAnEqualOneOfAnotherClass(int others) {
        List<Integer> array = new ArrayList<>(List.of(0, 31));
        List<Integer> view = new ArrayList<>(List.of(1, 0)).subList(0, 2);
        int hash = array.hashCode();
        List<Object> keys = new ArrayList<>(List.of(array, view, hash));
        IntStream.range(0, others).forEach(id -> keys.add(new Key(id, hash)));
        TrieNode root = TrieLoad.load(KEYS, keys.toArray()).root();
        assertEquals(3 + others, TrieInvariants.check(KEYS, root));
        assertSame(array, KEYS.find(root, new ArrayList<>(array).subList(0, 2)));
        assertSame(view, KEYS.find(root, new ArrayList<>(view)));
        assertSame(array, KEYS.find(root, List.of(0, 31)));
        assertNull(KEYS.find(root, List.of(2, -31)));
        assertNull(KEYS.find(root, (long) hash));
    }

    @Test
    void aMissAmongComparableCollisionsReadsFewKeys() {
        AtomicLong calls = new AtomicLong();
        TrieNode root = TrieLoad.load(
                        KEYS,
                        IntStream.range(0, 200)
                                .mapToObj(id -> new CountingKey(id, 1, calls))
                                .toArray())
                .root();
        calls.set(0);
        assertNull(KEYS.find(root, new CountingKey(-1, 1, calls)));
        assertThat(calls.get()).isLessThan(20);
    }

    @Test
    void numbersAndStringsGoByEqualsAndHashCode() {
        for (Object key : List.of(1000, "Aa", 1000L)) {
            assertEquals(key.hashCode(), KEYS.hash(key));
            assertTrue(KEYS.same(key, key));
            assertFalse(KEYS.same(key, "BB"));
        }
        assertTrue(KEYS.same(Integer.valueOf("1000"), Integer.valueOf("1000")));
        assertTrue(KEYS.same("aa", "a".repeat(2)));
    }

    @Test
    void containsFindsEntriesAndCollisionsAtEveryLevel() {
        Object[] keys = IntStream.range(0, 300)
                .filter(id -> id % 5 < 2)
                .mapToObj(Key::clashing)
                .toArray();
        TrieNode root = TrieLoad.load(KEYS, keys).root();
        for (int id = 0; id < 400; id++) {
            assertEquals(id < 300 && id % 5 < 2, KEYS.contains(root, Key.clashing(id)));
        }
    }

    @Test
    void aSetOfRandomHashesGrowsAndDrains() {
        List<Integer> keys = new Random(1).ints(150).boxed().toList();
        TrieNode root = TrieNode.EMPTY;
        for (Integer key : keys) {
            root = TrieUpdate.put(KEYS, root, key, null);
        }
        assertEquals(
                list(new TrieIterator<>(KEYS, root)),
                list(new TrieIterator<>(
                        KEYS, TrieLoad.load(KEYS, keys.toArray()).root())));
        int size = keys.size();
        for (Integer key : keys) {
            assertSame(key, KEYS.find(root, key));
            root = TrieUpdate.remove(KEYS, root, key);
            assertEquals(--size, TrieInvariants.check(KEYS, root));
        }
        assertThrows(NoSuchElementException.class, new TrieIterator<>(KEYS, root)::next);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void piecesDivideDownToSingleKeysInOrder(int stride) {
        HashTrie trie = new HashTrie(null, stride);
        for (Object[] slots : List.of(
                new Object[] {0, 1024, 2048, 3072},
                new Random(1).ints(200).boxed().toArray())) {
            TrieNode root = TrieLoad.load(trie, slots).root();
            assertEquals(list(new TrieIterator<>(trie, root)), singles(TrieIterator.piece(trie, root)));
        }
    }

    @Test
    void mergingReadsNoKeyInASharedSubtree() {
        AtomicLong calls = new AtomicLong();
        Object[] keys = IntStream.range(0, 300)
                .mapToObj(id -> new CountingKey(id, id / 2, calls))
                .toArray();
        TrieNode base = TrieLoad.load(KEYS, keys).root();
        TrieNode derived = TrieUpdate.remove(KEYS, base, keys[7]);
        calls.set(0);
        assertEquals(
                1,
                TrieMerge.merge(KEYS, base, 300, derived, 299, Merge.DIFFERENCE).size());
        assertFalse(TrieMerge.yieldsAny(KEYS, derived, base, Merge.DIFFERENCE));
        assertThat(calls.get()).isLessThan(40);
    }

    @Test
    void aClassIsOrderedTheFirstTimeThatItIsSeen() {
        assertEquals(1, compareWithItself(firstOfItsClass(Delayed.class)));
        assertEquals(1, compareWithItself(firstOfItsClass(RunnableScheduledFuture.class)));
        assertEquals(0, compareWithItself(firstOfItsClass(ChronoLocalDateTime.class)));
        assertEquals(0, compareWithItself(firstOfItsClass(Runnable.class)));
        assertNotEquals(
                0, CollisionOrder.INSTANCE.compare(firstOfItsClass(Runnable.class), firstOfItsClass(Runnable.class)));
    }

    @Test
    void aFilterReachesEntriesAtEveryLevel() {
        TrieNode root = TrieLoad.load(KEYS, Fixtures.range(0, 50).toArray()).root();
        Sized<TrieNode> kept = TrieFilter.filter(KEYS, root, (key, same) -> (Integer) key >= 25);
        assertEquals(25, kept.size());
        assertEquals(25, TrieInvariants.check(KEYS, kept.root()));
        assertThat(list(new TrieIterator<>(KEYS, kept.root()))).hasSameElementsAs(Fixtures.range(25, 50));
    }

    @Test
    void loadingDistinctHashesReadsEachKeyOnce() {
        AtomicLong calls = new AtomicLong();
        Object[] keys = IntStream.range(0, 200)
                .mapToObj(id -> new CountingKey(id, id, calls))
                .toArray();
        assertEquals(200, TrieLoad.load(KEYS, keys).size());
        assertEquals(200, calls.get());
    }

    @Test
    void aMergeOfCollisionsReadsTheSmallerSide() {
        AtomicLong calls = new AtomicLong();
        Object[] keys = IntStream.range(0, 200)
                .mapToObj(id -> new CountingKey(id, 1, calls))
                .toArray();
        TrieNode many = TrieLoad.load(KEYS, keys).root();
        TrieNode few = TrieLoad.load(KEYS, Arrays.copyOf(keys, 2)).root();
        calls.set(0);
        assertEquals(
                2, TrieMerge.merge(KEYS, many, 200, few, 2, Merge.INTERSECTION).size());
        assertThat(calls.get()).isLessThan(100);
    }

    @Test
    void anEquivalenceSuppliesTheHash() {
        Equivalence<String> byLength = Equivalence.by(String::length);
        assertEquals(byLength.hash("abc"), HashTrie.ofKeys(byLength).hash("xyz"));
    }

    @Test
    void collidingKeysWithoutAnOrderStayAsTheyCame() {
        record Fragile(int id) implements Comparable<Fragile> {
            @Override
            public boolean equals(Object other) {
                return other instanceof Fragile key && key.id == id;
            }

            @Override
            public int hashCode() {
                return 7;
            }

            @Override
            public int compareTo(Fragile other) {
                throw new IllegalStateException("no order");
            }
        }
        checkArrivalOrder(KEYS, List.of(1, 0), List.of(0, 31), List.of(2, -31));
        checkArrivalOrder(KEYS, new Fragile(1), new Fragile(0), new Fragile(2));
        checkArrivalOrder(HashTrie.ofKeys(Equivalence.by(key -> key)), new Key(1, 7), new Key(0, 7), new Key(2, 7));
    }

    private static void checkArrivalOrder(HashTrie trie, Object... keys) {
        TrieNode root = TrieLoad.load(trie, keys).root();
        assertTrue(root.isCollision());
        assertEquals(List.of(keys), list(new TrieIterator<>(trie, root)));
    }

    /** The order remembers what it learns of a class, so this makes a new one. Its {@code compareTo} returns 1. */
    private static Object firstOfItsClass(Class<?> type) {
        return Proxy.newProxyInstance(new ClassLoader() {}, new Class<?>[] {type}, (proxy, method, arguments) -> 1);
    }

    private static int compareWithItself(Object key) {
        return CollisionOrder.INSTANCE.compare(key, key);
    }

    private static List<Object> singles(TreeSpliterator.Piece<Object> piece) {
        if (piece.parts().equals(List.of(piece))) {
            assertThat(piece).hasSize(1);
            return list(piece.iterator());
        }
        return piece.parts().stream().flatMap(part -> singles(part).stream()).toList();
    }

    private static List<Object> list(Iterator<?> iterator) {
        List<Object> elements = new ArrayList<>();
        iterator.forEachRemaining(elements::add);
        return elements;
    }
}
