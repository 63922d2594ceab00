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

    /** The most levels that branch. */
    static final int LEVELS = (Integer.SIZE + BITS - 1) / BITS;

    /** Of the pairs of shifts, these gave about the shallowest tries of timestamps, doubles and aligned numbers. */
    private static final int NEAR_FOLD = 10;

    private static final int FAR_FOLD = 16;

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
        TrieNode node = root;
        int rest = spread(key);
        for (; (node.childMap & bit(rest, 0)) != 0; rest >>>= BITS) {
            node = node.child(bit(rest, 0));
        }
        int bit = bit(rest, 0);
        if ((node.entryMap & bit) != 0) {
            int at = node.entryAt(bit, stride);
            return same(key, node.slots[at]) ? node.slots[at + stride - 1] : null;
        }
        return node.isCollision() ? Collisions.find(this, node.slots, key) : null;
    }

    /**
     * Like {@link #find}, for a set. A number is compared with the nearest entry even if its own branch is empty: that
     * is cheaper than a choice between hit and miss, which no processor can predict.
     */
    public boolean contains(TrieNode root, Object key) {
        boolean isNumber = equivalence == null && (key instanceof Long || key instanceof Integer);
        TrieNode node = root;
        for (int rest = spread(key); ; rest >>>= BITS) {
            int bit = bit(rest, 0);
            if (isNumber && (node.childMap & bit) == 0 && node.entryMap != 0) {
                Object nearest = node.slots[Math.min(node.entryAt(bit, 1), node.slots.length - 1)];
                return key instanceof Long number ? number.equals(nearest) : ((Integer) key).equals(nearest);
            }
            if ((node.entryMap & bit) != 0) {
                return same(key, node.slots[node.entryAt(bit, 1)]);
            }
            if ((node.childMap & bit) == 0) {
                return node.isCollision() && Collisions.find(this, node.slots, key) != null;
            }
            node = node.child(bit);
        }
    }

    /**
     * Returns the key's own hash, or the equivalence's. The commonest classes are named here and in {@link #same} so
     * that their methods are inlined even in a program that sends many key types through these call sites.
     */
    public int hash(Object key) {
        if (equivalence != null) {
            return equivalence.hash(key);
        }
        if (key instanceof Long number) {
            return number.hashCode();
        }
        if (key instanceof Integer number) {
            return number;
        }
        return key instanceof String text ? text.hashCode() : key.hashCode();
    }

    /** Returns whether two keys count as the same. */
    public boolean same(Object key, Object stored) {
        if (key == stored) {
            return true;
        }
        if (equivalence != null) {
            return equivalence.equivalent(key, stored);
        }
        if (key instanceof Long number) {
            return number.equals(stored);
        }
        if (key instanceof Integer number) {
            return number.equals(stored);
        }
        return key instanceof String text ? text.equals(stored) : key.equals(stored);
    }

    /**
     * Returns the hash by which the trie branches. Timestamps, doubles and aligned numbers differ only in their higher
     * bits, so those are added to the lower ones. Consecutive ids still fill their nodes without meeting, which a
     * thorough mix would spoil; and a multiplication would slow a lookup in a small trie.
     */
    public int spread(Object key) {
        int hash = hash(key);
        return hash + (hash >> NEAR_FOLD) + (hash >> FAR_FOLD);
    }

    /** Returns the bit of a node's maps that stands for a hash. The outer shift uses only five bits of its count. */
    static int bit(int hash, int shift) {
        return 1 << (hash >>> shift);
    }
}
