package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import org.jspecify.annotations.Nullable;

/** Changes one entry by copying the path to it, in O(log n). A change that changes nothing returns the same root. */
public final class TrieUpdate {
    private TrieUpdate() {}

    /** Adds a key, or updates its value. */
    public static TrieNode put(HashTrie trie, TrieNode root, Object key, @Nullable Update update) {
        return put(trie, root, key, trie.hash(key), 0, update);
    }

    /** Removes a key. */
    public static TrieNode remove(HashTrie trie, TrieNode root, Object key) {
        return remove(trie, root, key, trie.hash(key), 0);
    }

    static TrieNode put(HashTrie trie, TrieNode node, Object key, int hash, int shift, @Nullable Update update) {
        int bit = HashTrie.bit(hash, shift);
        if ((node.childMap & bit) == 0) {
            return putHere(trie, node, key, hash, shift, update);
        }
        int at = node.childAt(bit);
        TrieNode old = (TrieNode) node.slots[at];
        TrieNode child = put(trie, old, key, hash, shift + HashTrie.BITS, update);
        return child == old ? node : node.withSlot(at, child);
    }

    private static TrieNode putHere(
            HashTrie trie, TrieNode node, Object key, int hash, int shift, @Nullable Update update) {
        if (shift == HashTrie.COLLISION_SHIFT) {
            return Collisions.of(trie, node).put(trie, key, update).toNode(trie, node);
        }
        int stride = trie.stride();
        int bit = HashTrie.bit(hash, shift);
        int at = node.entryAt(bit, stride);
        boolean occupied = (node.entryMap & bit) != 0;
        if (occupied && trie.same(key, node.slots[at])) {
            Object old = node.slots[at + stride - 1];
            Object value = Update.ifPresent(update, old);
            return value == old ? node : node.withSlot(at + stride - 1, value);
        }
        Object value = Update.ifAbsent(update, key);
        if (value == null) {
            return node;
        }
        if (!occupied) {
            return node.withEntry(bit, stride, key, value);
        }
        TrieNode child =
                pair(trie, node.slots[at], node.slots[at + stride - 1], key, value, hash, shift + HashTrie.BITS);
        return node.withEntryPushedDown(bit, stride, child);
    }

    /** Returns the node at {@code shift} for two entries whose keys differ. */
    static TrieNode pair(HashTrie trie, Object key1, Object value1, Object key2, Object value2, int hash2, int shift) {
        int hash1 = trie.hash(key1);
        int stride = trie.stride();
        int apart = shift;
        while (apart < HashTrie.COLLISION_SHIFT && HashTrie.bit(hash1, apart) == HashTrie.bit(hash2, apart)) {
            apart += HashTrie.BITS;
        }
        TrieNode node;
        if (apart == HashTrie.COLLISION_SHIFT) {
            node = Collisions.NONE
                    .add(trie, key1, value1)
                    .add(trie, key2, value2)
                    .toNode(trie, TrieNode.EMPTY);
        } else {
            int bit1 = HashTrie.bit(hash1, apart);
            int bit2 = HashTrie.bit(hash2, apart);
            int at1 = Integer.compareUnsigned(bit1, bit2) < 0 ? 0 : stride;
            Object[] slots = new Object[2 * stride];
            Slots.setEntry(slots, at1, stride, key1, value1);
            Slots.setEntry(slots, stride - at1, stride, key2, value2);
            node = new TrieNode(bit1 | bit2, 0, slots);
        }
        for (int above = apart - HashTrie.BITS; above >= shift; above -= HashTrie.BITS) {
            node = new TrieNode(0, HashTrie.bit(hash2, above), new Object[] {node});
        }
        return node;
    }

    static TrieNode remove(HashTrie trie, TrieNode node, Object key, int hash, int shift) {
        int bit = HashTrie.bit(hash, shift);
        if ((node.childMap & bit) == 0) {
            return removeHere(trie, node, key, bit, shift);
        }
        int at = node.childAt(bit);
        TrieNode old = (TrieNode) node.slots[at];
        TrieNode child = remove(trie, old, key, hash, shift + HashTrie.BITS);
        if (child == old) {
            return node;
        }
        return child.isSingle() ? node.withEntryPulledUp(bit, trie.stride(), child) : node.withSlot(at, child);
    }

    private static TrieNode removeHere(HashTrie trie, TrieNode node, Object key, int bit, int shift) {
        if (shift == HashTrie.COLLISION_SHIFT) {
            return Collisions.of(node).remove(trie, key).toNode(trie, node);
        }
        int at = node.entryAt(bit, trie.stride());
        if ((node.entryMap & bit) == 0 || !trie.same(key, node.slots[at])) {
            return node;
        }
        return node.withoutEntry(bit, trie.stride());
    }
}
