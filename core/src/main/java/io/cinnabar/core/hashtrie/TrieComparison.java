package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Merge;

/** Tells whether a merge would give any entry, without building it. Equality and inclusion rest on this. */
final class TrieComparison {
    private final HashTrie trie;
    private final int stride;
    private final Merge merge;

    TrieComparison(HashTrie trie, Merge merge) {
        this.trie = trie;
        this.stride = trie.stride();
        this.merge = merge;
    }

    boolean any(TrieNode a, TrieNode b, int shift) {
        if (a == b && merge.skipsShared()) {
            return merge.keepsBoth() && a.slots.length > 0;
        }
        if (a.isCollision() || b.isCollision()) {
            return Collisions.meet(trie, a, b)
                    ? new TrieSelection(trie, merge).nodes(a, b, shift) != TrieNode.EMPTY
                    : any(a.branching(trie, shift), b.branching(trie, shift), shift);
        }
        int inA = a.entryMap | a.childMap;
        int inB = b.entryMap | b.childMap;
        if ((merge.keepsLeft() && (inA & ~inB) != 0) || (merge.keepsRight() && (inB & ~inA) != 0)) {
            return true;
        }
        if (a.childMap == b.childMap && a.entryMap == b.entryMap) {
            return anyOfAligned(a, b, shift);
        }
        int below = shift + HashTrie.BITS;
        for (int rest = inA & inB; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            boolean found = (a.entryMap & b.entryMap & bit) != 0
                    ? anyOfEntries(a.slots, a.entryAt(bit, stride), b.slots, b.entryAt(bit, stride))
                    : any(a.branch(trie, bit, below), b.branch(trie, bit, below), below);
            if (found) {
                return true;
            }
        }
        return false;
    }

    /** Two versions of one trie mostly have nodes of the same layout, whose slots are mostly the same objects. */
    private boolean anyOfAligned(TrieNode a, TrieNode b, int shift) {
        Object[] lefts = a.slots;
        Object[] rights = b.slots;
        boolean dropsShared = merge.skipsShared() && !merge.keepsBoth();
        int children = a.children();
        for (int at = 0; at < children; at++) {
            if ((lefts[at] != rights[at] || !dropsShared)
                    && any((TrieNode) lefts[at], (TrieNode) rights[at], shift + HashTrie.BITS)) {
                return true;
            }
        }
        for (int at = children; at < lefts.length; at += stride) {
            boolean shared = lefts[at] == rights[at] && lefts[at + stride - 1] == rights[at + stride - 1];
            if ((!shared || !dropsShared) && anyOfEntries(lefts, at, rights, at)) {
                return true;
            }
        }
        return false;
    }

    private boolean anyOfEntries(Object[] a, int atA, Object[] b, int atB) {
        return trie.same(a[atA], b[atB])
                ? merge.resolve(a[atA + stride - 1], b[atB + stride - 1]) != null
                : merge.keepsLeft() || merge.keepsRight();
    }
}
