package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import org.jspecify.annotations.Nullable;

/** Changes one entry by copying the path to it, in O(log n). A change that changes nothing returns the same root. */
public final class TrieUpdate {
    private TrieUpdate() {}

    /** Adds a key, updates its value, or removes it, as the update decides. */
    public static TrieNode put(HashTrie trie, TrieNode root, Object key, @Nullable Update update) {
        return put(trie, root, key, trie.spread(key), 0, update);
    }

    /** Removes a key. */
    public static TrieNode remove(HashTrie trie, TrieNode root, Object key) {
        return remove(trie, root, key, trie.spread(key), 0);
    }

    /**
     * Does {@link #put(HashTrie, TrieNode, Object, Update)} below a node at {@code shift}, given the key's
     * {@link HashTrie#spread}.
     */
    public static TrieNode put(HashTrie trie, TrieNode node, Object key, int hash, int shift, @Nullable Update update) {
        int bit = HashTrie.bit(hash, shift);
        if ((node.childMap & bit) != 0) {
            TrieNode old = node.child(bit);
            TrieNode child = put(trie, old, key, hash, shift + HashTrie.BITS, update);
            return child == old ? node : node.withChild(bit, trie.stride(), child);
        }
        if ((node.entryMap & bit) != 0) {
            return putAtEntry(trie, node, key, hash, shift, update);
        }
        if (node.isCollision()) {
            return putAtCollision(trie, node, key, hash, shift, update);
        }
        Object value = Update.ifAbsent(update, key);
        return value == null ? node : node.withEntry(bit, trie.stride(), key, value);
    }

    private static TrieNode putAtEntry(
            HashTrie trie, TrieNode node, Object key, int hash, int shift, @Nullable Update update) {
        int stride = trie.stride();
        int bit = HashTrie.bit(hash, shift);
        int at = node.entryAt(bit, stride);
        Object stored = node.slots[at];
        Object old = node.slots[at + stride - 1];
        if (trie.same(key, stored)) {
            Object value = Update.replacing(update, old);
            return value == old
                    ? node
                    : value == null ? node.withoutEntry(bit, stride) : node.withSlot(at + stride - 1, value);
        }
        Object value = Update.ifAbsent(update, key);
        return value == null
                ? node
                : node.withEntryPushedDown(
                        bit, stride, pair(trie, stored, old, key, value, hash, shift + HashTrie.BITS));
    }

    private static TrieNode putAtCollision(
            HashTrie trie, TrieNode node, Object key, int hash, int shift, @Nullable Update update) {
        if (Collisions.hash(trie, node.slots) == hash) {
            return Collisions.toNode(trie, Collisions.put(trie, node.slots, key, update), node, shift);
        }
        Object value = Update.ifAbsent(update, key);
        return value == null
                ? node
                : put(trie, node.branching(trie, shift), key, hash, shift, Update.storing(trie.stride(), value));
    }

    /** {@link #put} could do this, but takes up to a tenth longer over it. */
    private static TrieNode remove(HashTrie trie, TrieNode node, Object key, int hash, int shift) {
        int bit = HashTrie.bit(hash, shift);
        int stride = trie.stride();
        if ((node.childMap & bit) != 0) {
            TrieNode old = node.child(bit);
            TrieNode child = remove(trie, old, key, hash, shift + HashTrie.BITS);
            return child == old ? node : node.withChild(bit, stride, child);
        }
        if ((node.entryMap & bit) != 0) {
            return trie.same(key, node.slots[node.entryAt(bit, stride)]) ? node.withoutEntry(bit, stride) : node;
        }
        return node.isCollision() ? putAtCollision(trie, node, key, hash, shift, Update.REMOVAL) : node;
    }

    /** Returns the node at {@code shift} for two entries whose keys differ. */
    static TrieNode pair(HashTrie trie, Object key1, Object value1, Object key2, Object value2, int hash2, int shift) {
        int hash1 = trie.spread(key1);
        int stride = trie.stride();
        if (hash1 == hash2) {
            return new TrieNode(0, 0, Collisions.add(trie, Slots.entry(stride, key1, value1), key2, value2));
        }
        int apart = Integer.numberOfTrailingZeros(hash1 ^ hash2) / HashTrie.BITS * HashTrie.BITS;
        int bit1 = HashTrie.bit(hash1, apart);
        int bit2 = HashTrie.bit(hash2, apart);
        boolean swaps = (bit2 & (bit1 - 1)) != 0;
        Object firstKey = swaps ? key2 : key1;
        Object secondKey = swaps ? key1 : key2;
        // Stores in an initialiser need no write barrier.
        Object[] slots = stride == 1
                ? new Object[] {firstKey, secondKey}
                : new Object[] {firstKey, swaps ? value2 : value1, secondKey, swaps ? value1 : value2};
        TrieNode node = new TrieNode(bit1 | bit2, 0, slots);
        for (int above = apart - HashTrie.BITS; above >= shift; above -= HashTrie.BITS) {
            node = new TrieNode(0, HashTrie.bit(hash2, above), new Object[] {node});
        }
        return node;
    }
}
