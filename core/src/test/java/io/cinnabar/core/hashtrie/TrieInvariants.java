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
        if (node.isCollision()) {
            return checkBin(trie, node.slots, shift, prefix);
        }
        require(shift < Integer.SIZE, "only collisions are below the last bits");
        int count = Integer.bitCount(node.entryMap);
        require((node.entryMap & node.childMap) == 0, "the maps are disjoint");
        require(node.slots.length == count * trie.stride() + Integer.bitCount(node.childMap), "slots match the maps");
        int mask = (int) ((1L << (shift + HashTrie.BITS)) - 1);
        for (int branch = 0; branch < Integer.SIZE; branch++) {
            int bit = 1 << branch;
            int path = prefix | branch << shift;
            if ((node.entryMap & bit) != 0) {
                Object key = node.slots[node.entryAt(bit, trie.stride())];
                require((trie.spread(key) & mask) == path, "keys follow their hashes");
            } else if ((node.childMap & bit) != 0) {
                count += check(trie, node.child(bit), shift + HashTrie.BITS, path);
            }
        }
        require(shift == 0 || count >= 2, "a child has two entries");
        require(
                node.entryMap != 0 || node.children() != 1 || !((TrieNode) node.slots[0]).isCollision(),
                "a collision node is as high as it can be");
        return count;
    }

    private static int checkBin(HashTrie trie, Object[] bin, int shift, int prefix) {
        Object[] entries = Collisions.entries(bin, trie.stride());
        int size = Collisions.size(bin, trie.stride());
        int hash = Collisions.hash(trie, bin);
        require(size >= 2, "a child has two entries");
        require((hash & (int) ((1L << shift) - 1)) == prefix, "keys follow their hashes");
        require(
                (entries != bin) == (size > Collisions.MAX_FLAT && trie.equivalence() == null),
                "only a crowd trusts the order");
        for (int at = 0; at < entries.length; at += trie.stride()) {
            require(trie.spread(entries[at]) == hash, "keys follow their hashes");
            require(Collisions.find(trie, bin, entries[at]) == entries[at + trie.stride() - 1], "keys differ");
        }
        return size;
    }
}
