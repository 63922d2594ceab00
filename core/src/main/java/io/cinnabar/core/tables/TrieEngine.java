package io.cinnabar.core.tables;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.hashtrie.HashTrie;
import io.cinnabar.core.hashtrie.TrieFilter;
import io.cinnabar.core.hashtrie.TrieIterator;
import io.cinnabar.core.hashtrie.TrieLoad;
import io.cinnabar.core.hashtrie.TrieMerge;
import io.cinnabar.core.hashtrie.TrieNode;
import io.cinnabar.core.hashtrie.TrieUpdate;
import io.cinnabar.core.hashtrie.TrieValues;
import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Update;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The hash trie, for pairs. */
public record TrieEngine(HashTrie trie) implements MapEngine {
    /** Goes by {@code hashCode} and {@code equals}. */
    public static final TrieEngine PLAIN = new TrieEngine(HashTrie.ofPairs(null));

    /** Returns the engine that goes by a user's equivalence. */
    public static TrieEngine of(Equivalence<?> equivalence) {
        return new TrieEngine(HashTrie.ofPairs(requireNonNull(equivalence, "equivalence")));
    }

    /** Returns the hash of a key. */
    public int hash(Object key) {
        return trie.hash(key);
    }

    /** Returns whether two keys count as the same. */
    public boolean same(Object key, Object stored) {
        return trie.same(key, stored);
    }

    @Override
    public Object empty() {
        return TrieNode.EMPTY;
    }

    @Override
    public @Nullable Object rule() {
        return trie.equivalence();
    }

    @Override
    public @Nullable Object find(Object root, Object key) {
        // Through the constant, the JIT knows the stride and that there is no equivalence.
        return this == PLAIN ? PLAIN.trie.find((TrieNode) root, key) : trie.find((TrieNode) root, key);
    }

    @Override
    public Object put(Object root, Object key, Update update) {
        return TrieUpdate.put(trie, (TrieNode) root, key, update);
    }

    @Override
    public Object remove(Object root, Object key) {
        return TrieUpdate.remove(trie, (TrieNode) root, key);
    }

    @Override
    public <K> KeyIterator<K> keys(Object root) {
        return new TrieIterator<>(trie, (TrieNode) root);
    }

    @Override
    public Table load(Object[] pairs) {
        return table(TrieLoad.load(trie, pairs));
    }

    @Override
    public Table filter(Object root, BiPredicate<Object, Object> keep) {
        return table(TrieFilter.filter(trie, (TrieNode) root, keep));
    }

    @Override
    public Object mapValues(Object root, BinaryOperator<Object> function) {
        return TrieValues.map(trie, (TrieNode) root, function);
    }

    @Override
    public Table merge(Table left, Table right, Merge merge) {
        return table(TrieMerge.merge(
                trie, (TrieNode) left.root(), left.size(), (TrieNode) right.root(), right.size(), merge));
    }

    @Override
    public boolean yieldsAny(Table left, Table right, Merge merge) {
        return TrieMerge.yieldsAny(trie, (TrieNode) left.root(), (TrieNode) right.root(), merge);
    }

    private Table table(Sized<TrieNode> result) {
        return new Table(this, result.root(), result.size());
    }
}
