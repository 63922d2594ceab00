package io.cinnabar.core.hashtrie;

import io.cinnabar.core.Equivalence;
import org.jspecify.annotations.Nullable;

/**
 * What the tries of one container and all its versions have in common, and lookup in them.
 *
 * @param equivalence null for {@code hashCode} and {@code equals}
 * @param stride the slots that an entry takes: 1 in a set, 2 in a map
 */
public record HashTrie(@Nullable Equivalence<Object> equivalence, int stride) {
    /** The bits of the hash that a level uses. */
    static final int BITS = 5;

    /** The shift of the level below the last bits of the hash, where the collision nodes are. */
    static final int COLLISION_SHIFT = 35;

    /** The most levels in a trie, with that of the collision nodes. */
    static final int LEVELS = COLLISION_SHIFT / BITS + 1;

    /** Returns the form of a set's trie. */
    @SuppressWarnings("unchecked")
    public static HashTrie ofKeys(@Nullable Equivalence<?> equivalence) {
        return new HashTrie((Equivalence<Object>) equivalence, 1);
    }

    /** Returns the form of a map's trie. */
    @SuppressWarnings("unchecked")
    public static HashTrie ofPairs(@Nullable Equivalence<?> equivalence) {
        return new HashTrie((Equivalence<Object>) equivalence, 2);
    }

    /** O(log n), without allocating. Returns the value of a key, or null. */
    public @Nullable Object find(TrieNode root, Object key) {
        int hash = hash(key);
        TrieNode node = root;
        int shift = 0;
        for (; (node.childMap & bit(hash, shift)) != 0; shift += BITS) {
            node = node.child(bit(hash, shift));
        }
        if ((node.entryMap & bit(hash, shift)) == 0) {
            return shift == COLLISION_SHIFT ? Collisions.of(node).find(this, key) : null;
        }
        int at = node.entryAt(bit(hash, shift), stride);
        return same(key, node.slots[at]) ? node.slots[at + stride - 1] : null;
    }

    /** Like {@link #find}, for a set. It does not branch on the comparison, which no processor can predict. */
    public boolean contains(TrieNode root, Object key) {
        int hash = hash(key);
        TrieNode node = root;
        int shift = 0;
        for (; (node.childMap & bit(hash, shift)) != 0; shift += BITS) {
            node = node.child(bit(hash, shift));
        }
        if ((node.entryMap & bit(hash, shift)) == 0) {
            return shift == COLLISION_SHIFT && Collisions.of(node).find(this, key) != null;
        }
        return same(key, node.slots[node.entryAt(bit(hash, shift), 1)]);
    }

    /**
     * The commonest classes are named here and in {@link #same} so that their methods are inlined even in a program
     * that sends many key types through these call sites.
     */
    public int hash(Object key) {
        int hash;
        if (equivalence != null) {
            hash = equivalence.hash(key);
        } else if (key instanceof Integer number) {
            hash = number;
        } else if (key instanceof String text) {
            hash = text.hashCode();
        } else {
            hash = key.hashCode();
        }
        return hash;
    }

    public boolean same(Object key, Object stored) {
        if (key == stored) {
            return true;
        }
        if (equivalence != null) {
            return equivalence.equivalent(key, stored);
        }
        if (key instanceof Integer number) {
            return number.equals(stored);
        }
        return key instanceof String text ? text.equals(stored) : key.equals(stored);
    }

    /** Returns the bit of a node's maps that stands for a hash. The outer shift uses only five bits of its count. */
    static int bit(int hash, int shift) {
        return 1 << (hash >>> shift);
    }
}
