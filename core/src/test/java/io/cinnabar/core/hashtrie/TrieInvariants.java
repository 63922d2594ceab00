package io.cinnabar.core.hashtrie;

import static io.cinnabar.testkit.Fixtures.require;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/** Checks a hash trie. */
public final class TrieInvariants {
    private TrieInvariants() {}

    /** Returns the number of entries. */
    @CanIgnoreReturnValue
    public static int check(HashTrie trie, TrieNode root) {
        return check(trie, root, 0, 0);
    }

    private static int check(HashTrie trie, TrieNode node, int shift, int prefix) {
        require(node.isCollision() == (shift == HashTrie.COLLISION_SHIFT), "collisions are at the last level");
        if (node.isCollision()) {
            Object[] entries = Collisions.of(node).entries(trie);
            for (int at = 0; at < entries.length; at += trie.stride()) {
                require(trie.hash(entries[at]) == prefix, "keys follow their hashes");
                require(Collisions.of(node).find(trie, entries[at]) == entries[at + trie.stride() - 1], "keys differ");
            }
            require(Collisions.of(node).size() >= 2, "a child has two entries");
            return Collisions.of(node).size();
        }
        int count = Integer.bitCount(node.entryMap);
        require((node.entryMap & node.childMap) == 0, "the maps are disjoint");
        require(node.slots.length == count * trie.stride() + Integer.bitCount(node.childMap), "slots match the maps");
        int mask = (int) ((1L << (shift + HashTrie.BITS)) - 1);
        for (int branch = 0; branch < Integer.SIZE; branch++) {
            int bit = 1 << branch;
            int path = prefix | branch << shift;
            if ((node.entryMap & bit) != 0) {
                Object key = node.slots[node.entryAt(bit, trie.stride())];
                require((trie.hash(key) & mask) == path, "keys follow their hashes");
            } else if ((node.childMap & bit) != 0) {
                count += check(trie, node.child(bit), shift + HashTrie.BITS, path);
            }
        }
        require(shift == 0 || count >= 2, "a child has two entries");
        return count;
    }
}
