package io.cinnabar.core.hashtrie;

import static io.cinnabar.testkit.Fixtures.assertBroken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.core.nodes.MapEngineContract;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.testkit.Key;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HashTrieTest implements MapEngineContract<Sized<TrieNode>> {
    private static final HashTrie PAIRS = new HashTrie(null, 2);

    @Test
    void theCheckerCanFail() {
        HashTrie keys = HashTrie.ofKeys(null);
        TrieNode zero = new TrieNode(1, 0, new Object[] {0});
        assertBroken("follow their hashes", () -> TrieInvariants.check(keys, new TrieNode(2, 0, new Object[] {0})));
        assertBroken("two entries", () -> TrieInvariants.check(keys, new TrieNode(0, 1, new Object[] {zero})));
        assertBroken("disjoint", () -> TrieInvariants.check(keys, new TrieNode(1, 1, new Object[] {0, zero})));
        assertBroken("slots match", () -> TrieInvariants.check(keys, new TrieNode(1, 0, new Object[] {0, 1})));
        TrieNode bin = new TrieNode(0, 0, new Object[] {new Key(1, 0), new Key(2, 0)});
        assertBroken("as high", () -> TrieInvariants.check(keys, new TrieNode(0, 1, new Object[] {bin})));
        assertBroken("follow their hashes", () -> TrieInvariants.check(keys, new TrieNode(0, 0, new Object[] {0, 1})));
        Object[] crowd = {Crowd.of(bin.slots, 1)};
        assertBroken("only a crowd", () -> TrieInvariants.check(keys, new TrieNode(0, 0, crowd)));
    }

    @Test
    void loadingKeepsTheLastValueOfCollidingKeys() {
        Key p = new Key(1, 7);
        Key q = new Key(2, 7);
        Sized<TrieNode> trie = TrieLoad.load(PAIRS, new Object[] {p, 1, q, 2, p, 10, q, 20});
        assertEquals(List.of(2, 10, 20), List.of(check(trie), find(trie, p), find(trie, q)));
    }

    @Test
    void clashingKeysReachTheLastLevel() {
        int differences = PAIRS.spread(Key.clashing(0)) ^ PAIRS.spread(Key.clashing(3));
        assertEquals(HashTrie.LEVELS - 1, Integer.numberOfTrailingZeros(differences) / HashTrie.BITS);
    }

    /** A thousand random hashes lie 2.6 levels deep, on average. */
    @Test
    void idsTimestampsAndDoublesMakeShallowTries() {
        assertThat(depthsOfAThousand(i -> 1_000_000L + i)).isEqualTo(2_000);
        assertThat(depthsOfAThousand(i -> 1_700_000_040_000L + 60_000L * i)).isLessThan(2_900);
        assertThat(depthsOfAThousand(i -> i / 4.0)).isLessThan(2_900);
    }

    /** By their own hashes, these would lie 5 and 6 levels deep. */
    @Test
    void alignedNumbersLieThreeLevelsDeepAtMost() {
        assertThat(depthsOfAThousand(i -> i << 12)).isLessThanOrEqualTo(3_000);
        assertThat(depthsOfAThousand(i -> i << 20)).isLessThanOrEqualTo(3_000);
    }

    @Test
    void aFewWholeDoublesLieNearTheRoot() {
        Object[] keys = IntStream.rangeClosed(1, 8).mapToObj(i -> (double) i).toArray();
        assertThat(depths(TrieLoad.load(HashTrie.ofKeys(null), keys).root(), 1)).isLessThan(2 * keys.length);
    }

    private static int depthsOfAThousand(IntFunction<Object> kind) {
        Object[] keys = IntStream.range(0, 1000).mapToObj(kind).toArray();
        return depths(TrieLoad.load(HashTrie.ofKeys(null), keys).root(), 1);
    }

    private static int depths(TrieNode node, int depth) {
        int sum = depth * Integer.bitCount(node.entryMap);
        for (int at = 0; at < node.children(); at++) {
            sum += depths((TrieNode) node.slots[at], depth + 1);
        }
        return sum;
    }

    @Override
    public Sized<TrieNode> load(SortedMap<Key, Integer> entries) {
        return TrieLoad.load(PAIRS, MapEngineContract.flatten(entries));
    }

    @Override
    public Sized<TrieNode> put(Sized<TrieNode> tree, Key key, Update update) {
        TrieNode root = TrieUpdate.put(PAIRS, tree.root(), key, update);
        return new Sized<>(root, root == tree.root() ? tree.size() : (int) update.sizeAfter(tree.size()));
    }

    @Override
    public Sized<TrieNode> remove(Sized<TrieNode> tree, Key key) {
        TrieNode root = TrieUpdate.remove(PAIRS, tree.root(), key);
        return new Sized<>(root, tree.size() - (root == tree.root() ? 0 : 1));
    }

    @Override
    public Sized<TrieNode> merge(Sized<TrieNode> left, Sized<TrieNode> right, Merge merge) {
        return TrieMerge.merge(PAIRS, left.root(), left.size(), right.root(), right.size(), merge);
    }

    @Override
    public boolean yieldsAny(Sized<TrieNode> left, Sized<TrieNode> right, Merge merge) {
        return TrieMerge.yieldsAny(PAIRS, left.root(), right.root(), merge);
    }

    @Override
    public Object find(Sized<TrieNode> tree, Key key) {
        return PAIRS.find(tree.root(), key);
    }

    @Override
    public int check(Sized<TrieNode> tree) {
        assertEquals(tree.size(), TrieInvariants.check(PAIRS, tree.root()));
        return tree.size();
    }
}
