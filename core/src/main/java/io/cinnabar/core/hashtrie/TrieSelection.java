package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Merge;
import org.jspecify.annotations.Nullable;

/** Any merge. It may drop keys, so it learns a node's layout only by merging its branches, and gathers them first. */
final class TrieSelection extends TrieMerge {
    /** The builder of the level that is being merged, once one is needed. */
    private @Nullable NodeBuilder builder;

    TrieSelection(HashTrie trie, Merge merge) {
        super(trie, merge);
    }

    @Override
    TrieNode run(TrieNode left, TrieNode right) {
        return nodes(left, right, 0);
    }

    @Override
    TrieNode branches(TrieNode a, TrieNode b, int shift) {
        int inA = a.entryMap | a.childMap;
        int inB = b.entryMap | b.childMap;
        int both = inA & inB;

        int fromA = merge.keepsLeft() ? inA & ~inB : 0;
        int fromB = merge.keepsRight() ? inB & ~inA : 0;
        if (!merge.keepsRight() && merge.combiner() == null) {
            // Where two entries meet, the left one then either stays or goes, and masks decide that without a branch.
            int pairs = a.entryMap & b.entryMap;
            int same = sameKeys(a, b);
            met += Integer.bitCount(same);
            dropped += merge.keepsBoth() ? 0 : Integer.bitCount(same);
            fromA |= (merge.keepsBoth() ? same : 0) | (merge.keepsLeft() ? pairs ^ same : 0);
            both ^= pairs;
            if ((both | (fromA & a.childMap)) == 0) {
                return fromA == inA ? a : a.withOnlyEntries(fromA, stride);
            }
        }
        if (builder == null) {
            builder = new NodeBuilder(stride);
        }
        NodeBuilder out = builder;
        for (int rest = both; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            int below = shift + HashTrie.BITS;
            boolean stays;
            if ((a.entryMap & b.entryMap & bit) != 0) {
                stays = entries(a, b, bit, below, out);
            } else if ((a.childMap & b.childMap & bit) != 0) {
                stays = children(a.child(bit), b.child(bit), bit, below, out);
            } else {
                stays = entryAndChild(a, b, bit, below, out);
            }
            fromA |= stays ? bit : 0;
        }
        return fromA == inA && fromB == 0 ? a : out.buildWith(a, fromA, b, fromB);
    }

    /**
     * Merges the entries that both nodes have at a bit, above the level at {@code shift}. Returns true if the left
     * branch stays as it is, and otherwise gives the builder whatever takes its place.
     */
    private boolean entries(TrieNode a, TrieNode b, int bit, int shift, NodeBuilder out) {
        int atA = a.entryAt(bit, stride);
        int atB = b.entryAt(bit, stride);
        Object keyA = a.slots[atA];
        Object keyB = b.slots[atB];
        Object valueA = a.slots[atA + stride - 1];
        Object valueB = b.slots[atB + stride - 1];
        if (trie.same(keyA, keyB)) {
            Object value = resolve(valueA, valueB);
            if (value != null && value != valueA) {
                out.addEntry(bit, keyA, value);
            }
            return value == valueA;
        }
        if (!merge.keepsRight()) {
            return merge.keepsLeft();
        }
        if (merge.keepsLeft()) {
            out.addChild(bit, TrieUpdate.pair(trie, keyA, valueA, keyB, valueB, trie.spread(keyB), shift));
        } else {
            out.addEntry(bit, keyB, valueB);
        }
        return false;
    }

    /**
     * Likewise where one node has an entry and the other a child. Unless the entry must go deeper still, one edit of
     * the child does it, which is quicker than a rebuild.
     */
    private boolean entryAndChild(TrieNode a, TrieNode b, int bit, int shift, NodeBuilder out) {
        boolean entryIsLeft = (a.entryMap & bit) != 0;
        TrieNode owner = entryIsLeft ? a : b;
        TrieNode child = (entryIsLeft ? b : a).child(bit);
        int at = owner.entryAt(bit, stride);
        Object key = owner.slots[at];
        Object value = owner.slots[at + stride - 1];
        int below = HashTrie.bit(trie.spread(key), shift);
        int place = child.entryAt(below, stride);
        boolean isMatch = (child.entryMap & below) != 0 && trie.same(key, child.slots[place]);
        if (child.isCollision() || (!isMatch && ((child.entryMap | child.childMap) & below) != 0)) {
            return children(a.branch(trie, bit, shift), b.branch(trie, bit, shift), bit, shift, out);
        }
        Object leftKey = isMatch && !entryIsLeft ? child.slots[place] : key;
        Object own = isMatch ? child.slots[place + stride - 1] : null;
        Object merged = own != null
                ? resolve(entryIsLeft ? value : own, entryIsLeft ? own : value)
                : merge.keeps(entryIsLeft, !entryIsLeft) ? value : null;
        boolean keepsChild = merge.keeps(!entryIsLeft, entryIsLeft);
        if (entryIsLeft ? !keepsChild && merged == value : keepsChild && merged == own) {
            return true;
        }
        if (keepsChild) {
            out.addChild(bit, child.withBranch(below, stride, leftKey, merged));
        } else if (merged != null) {
            out.addEntry(bit, leftKey, merged);
        }
        return false;
    }

    /** Likewise for two children. */
    private boolean children(TrieNode left, TrieNode right, int bit, int shift, NodeBuilder out) {
        builder = out.below();
        TrieNode child = nodes(left, right, shift);
        builder = out;
        if (child != left) {
            out.addChild(bit, child);
        }
        return child == left;
    }
}
