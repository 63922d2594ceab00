package io.cinnabar.core.hashtrie;

import static io.cinnabar.testkit.Fixtures.assertBroken;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.core.nodes.MapEngineContract;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.testkit.Key;
import java.util.List;
import java.util.SortedMap;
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
    }

    @Test
    void loadingKeepsTheLastValueOfCollidingKeys() {
        Key p = new Key(1, 7);
        Key q = new Key(2, 7);
        Sized<TrieNode> trie = TrieLoad.load(PAIRS, new Object[] {p, 1, q, 2, p, 10, q, 20});
        assertEquals(List.of(2, 10, 20), List.of(check(trie), find(trie, p), find(trie, q)));
    }

    @Override
    public Sized<TrieNode> load(SortedMap<Key, Integer> entries) {
        return TrieLoad.load(PAIRS, MapEngineContract.flatten(entries));
    }

    @Override
    public Sized<TrieNode> put(Sized<TrieNode> tree, Key key, Update update) {
        TrieNode root = TrieUpdate.put(PAIRS, tree.root(), key, update);
        return new Sized<>(root, tree.size() + (update.found() ? 0 : 1));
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
