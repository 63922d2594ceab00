package io.cinnabar.core.hashtrie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.testkit.CountingKey;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which very objects a merge keeps, what it shares, and how little it reads. */
class TrieMergeTest {
    private static final HashTrie KEYS = HashTrie.ofKeys(null);
    private static final HashTrie PAIRS = HashTrie.ofPairs(null);

    private record Version(TrieNode root, Map<Object, Object> model) {}

    /** Equal keys of unrelated tries are distinct objects here, so a key from the wrong side shows. */
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "1, 2", "2, 2", "1, 8", "2, 8"})
    void everyMergeKeepsTheLeftKeyAndSharesWhatItLeavesAlone(int stride, int scale) {
        HashTrie trie = new HashTrie(null, stride);
        Random random = new Random(scale);
        List<IntFunction<Object>> kinds = List.of(
                id -> new Key(id, id),
                id -> new Key(id, id % 3 + id / 3 * 32),
                id -> new Key(id, id % 2 * 32),
                id -> new Key(id, 5),
                Key::clashing);
        for (IntFunction<Object> kind : kinds) {
            for (int round = 0; round < 8; round++) {
                Version base = grow(trie, new Version(TrieNode.EMPTY, Map.of()), kind, 8 * scale, 8 * scale, random);
                Version derived = grow(trie, base, kind, 3, 8 * scale, random);
                Version other =
                        grow(trie, new Version(TrieNode.EMPTY, Map.of()), kind, round * scale, 8 * scale, random);
                for (Merge merge : merges(stride)) {
                    check(trie, base, base, merge);
                    check(trie, base, derived, merge);
                    check(trie, derived, base, merge);
                    check(trie, base, other, merge);
                    check(trie, other, base, merge);
                }
            }
        }
    }

    @Test
    void anOverlayNoticesOneChangedValueAnywhere() {
        Object[] slots = IntStream.range(0, 80)
                .mapToObj(at -> at % 2 == 0 ? at / 2 : "old")
                .toArray();
        TrieNode base = TrieLoad.load(PAIRS, slots).root();
        for (int key = 0; key < 40; key++) {
            TrieNode same = TrieLoad.load(PAIRS, new Object[] {key, "old"}).root();
            TrieNode changed = TrieLoad.load(PAIRS, new Object[] {key, "new"}).root();
            assertSame(
                    base,
                    TrieMerge.merge(PAIRS, base, 40, same, 1, Merge.OVERLAY).root());
            assertEquals(
                    "new",
                    PAIRS.find(
                            TrieMerge.merge(PAIRS, base, 40, changed, 1, Merge.OVERLAY)
                                    .root(),
                            key));
        }
    }

    @Test
    void emptyTriesYieldNothing() {
        for (Merge merge : merges(2)) {
            assertFalse(TrieMerge.yieldsAny(PAIRS, TrieNode.EMPTY, TrieNode.EMPTY, merge));
        }
    }

    @Test
    void binsOfTheSameKeysAreMergedInOnePassAndOneCopy() {
        AtomicLong calls = new AtomicLong();
        Function<String, TrieNode> bin = value -> TrieLoad.load(
                        PAIRS,
                        IntStream.range(0, 60)
                                .mapToObj(at -> at % 2 == 0 ? new CountingKey(at, 1, calls) : value)
                                .toArray())
                .root();
        TrieNode left = bin.apply("old");
        TrieNode right = bin.apply("new");
        calls.set(0);
        assertEquals(
                30, TrieMerge.merge(PAIRS, left, 30, right, 30, Merge.OVERLAY).size());
        assertThat(calls.get()).isLessThan(40);
        assertThat(Fixtures.allocatedBy(() -> TrieMerge.merge(PAIRS, left, 30, right, 30, Merge.OVERLAY)))
                .isLessThan(2_000);
    }

    @Test
    void flatRootsAreIntersectedWithoutABuilder() {
        TrieNode left = TrieLoad.load(KEYS, new Object[] {1, 2, 3}).root();
        TrieNode right = TrieLoad.load(KEYS, new Object[] {2, 3, 4}).root();
        Merge asking = new Merge(false, true, false, (first, second) -> first, true);
        assertThat(Fixtures.allocatedBy(() -> TrieMerge.merge(KEYS, left, 3, right, 3, Merge.INTERSECTION)))
                .isLessThan(Fixtures.allocatedBy(() -> TrieMerge.merge(KEYS, left, 3, right, 3, asking)));
    }

    @Test
    void aComparisonAsksOnlyAboutValuesThatAreNotShared() {
        List<Object> asked = new ArrayList<>();
        Merge differences = new Merge(
                true,
                false,
                true,
                (left, right) -> {
                    asked.add(right);
                    return left.equals(right) ? null : left;
                },
                true);
        TrieNode base =
                TrieLoad.load(PAIRS, new Object[] {1, "a", 2, "b", 3, "c"}).root();
        assertTrue(TrieMerge.yieldsAny(PAIRS, base, TrieUpdate.put(PAIRS, base, 3, new Update("new")), differences));
        assertEquals(List.of("new"), asked);
    }

    /** The larger side has a subtree that would throw if it were counted. */
    @Test
    void theSizeIsFoundWithoutReadingWhatOnlyTheLargerSideHas() {
        TrieNode small = TrieLoad.load(KEYS, new Object[] {0, 32}).root();
        TrieNode unreadable = new TrieNode(0, 1, new Object[] {"not a node"});
        TrieNode large = new TrieNode(0, 0b11, new Object[] {small.child(1), unreadable});
        assertEquals(
                100, TrieMerge.merge(KEYS, small, 2, large, 100, Merge.UNION).size());
        assertEquals(
                98,
                TrieMerge.merge(KEYS, large, 100, small, 2, Merge.DIFFERENCE).size());
    }

    private static List<Merge> merges(int stride) {
        List<Merge> merges = new ArrayList<>();
        BiFunction<Object, Object, Object> combiner = (a, b) -> a.equals(2) ? null : (2 * (int) a + (int) b) % 3;
        for (int regions = 0; regions < 8; regions++) {
            boolean left = (regions & 1) != 0;
            boolean both = (regions & 2) != 0;
            boolean right = (regions & 4) != 0;
            merges.add(new Merge(left, both, right, null, true));
            if (stride == 2) {
                merges.add(new Merge(left, both, right, combiner, false));
            }
        }
        if (stride == 2) {
            merges.add(Merge.OVERLAY);
        }
        return merges;
    }

    private static Version grow(
            HashTrie trie, Version from, IntFunction<Object> kind, int count, int universe, Random random) {
        TrieNode root = from.root();
        Map<Object, Object> model = new TreeMap<>(from.model());
        for (int i = 0; i < count; i++) {
            Object key = kind.apply(random.nextInt(universe));
            Object value = trie.stride() == 1 ? model.getOrDefault(key, key) : random.nextInt(3);
            root = TrieUpdate.put(trie, root, key, Update.storing(trie.stride(), value));
            model.put(key, value);
        }
        return new Version(root, model);
    }

    private static void check(HashTrie trie, Version left, Version right, Merge merge) {
        TreeMap<Object, Object> expected = new TreeMap<>();
        left.model().forEach((key, value) -> {
            Object other = right.model().get(key);
            expected.compute(
                    key,
                    (same, none) -> other != null ? merge.resolve(value, other) : merge.keepsLeft() ? value : null);
        });
        right.model().forEach((key, value) -> {
            if (merge.keepsRight() && !left.model().containsKey(key)) {
                expected.put(key, value);
            }
        });
        Sized<TrieNode> result = TrieMerge.merge(
                trie,
                left.root(),
                left.model().size(),
                right.root(),
                right.model().size(),
                merge);
        assertEquals(expected.size(), result.size());
        assertEquals(expected.size(), TrieInvariants.check(trie, result.root()));
        for (TrieIterator<Object> keys = new TrieIterator<>(trie, result.root()); keys.hasNext(); ) {
            Object key = keys.next();
            assertSame(expected.floorKey(key), key);
            assertSame(expected.get(key), keys.value());
        }
        assertEquals(expected.equals(left.model()), result.root() == left.root());
        assertEquals(!expected.isEmpty(), TrieMerge.yieldsAny(trie, left.root(), right.root(), merge));
    }
}
