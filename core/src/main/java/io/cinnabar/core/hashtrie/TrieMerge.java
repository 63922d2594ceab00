package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Set algebra on two tries of one form, node against node. A subtree that only one side has, or that both share, is
 * kept or dropped whole.
 *
 * <p>This class deals with what is shared, with collisions and with the size. Its subclasses merge nodes that branch.
 *
 * <p>Nodes keep no count, so the result's size comes from counting the keys that both sides have. Those in shared
 * subtrees are the smaller side's keys less the ones outside them. So no shared subtree is read, and nothing that only
 * the larger side has, which keeps the cost within O(m log n) for m keys against n.
 */
public abstract sealed class TrieMerge permits TrieUnion, TrieSelection {
    final HashTrie trie;
    final int stride;
    final Merge merge;

    /** The keys of both sides that the walk has met, and how many of them the merge has dropped. */
    int met;

    int dropped;
    private boolean skippedShared;

    TrieMerge(HashTrie trie, Merge merge) {
        this.trie = trie;
        this.stride = trie.stride();
        this.merge = merge;
    }

    /** Returns the result, whose root is {@code left} itself if it has the same entries. */
    public static Sized<TrieNode> merge(
            HashTrie trie, TrieNode left, int leftSize, TrieNode right, int rightSize, Merge merge) {
        TrieMerge walk = merge.keepsLeft() && merge.keepsBoth() && merge.keepsRight()
                ? new TrieUnion(trie, merge)
                : new TrieSelection(trie, merge);
        TrieNode root = walk.run(left, right);
        int shared = !walk.skippedShared
                ? 0
                : leftSize <= rightSize
                        ? leftSize - left.countApartFrom(right, walk.stride)
                        : rightSize - right.countApartFrom(left, walk.stride);
        int kept = walk.met - walk.dropped + (merge.keepsBoth() ? shared : 0);
        return new Sized<>(root, merge.resultSize(leftSize, rightSize, walk.met + shared, kept));
    }

    /** Returns whether the result would have an entry, and stops at the first. */
    public static boolean yieldsAny(HashTrie trie, TrieNode left, TrieNode right, Merge merge) {
        return new TrieComparison(trie, merge).any(left, right, 0);
    }

    /** Merges two roots. */
    abstract TrieNode run(TrieNode left, TrieNode right);

    /** Merges two nodes that branch at {@code shift}. Returns {@code a} itself if it has the same entries. */
    abstract TrieNode branches(TrieNode a, TrieNode b, int shift);

    /** Merges any two nodes of one level. */
    final TrieNode nodes(TrieNode a, TrieNode b, int shift) {
        if (a.isCollision() || b.isCollision()) {
            return withCollisions(a, b, shift);
        }
        if (a == b && merge.skipsShared()) {
            skippedShared = true;
            return merge.keepsBoth() ? a : TrieNode.EMPTY;
        }
        return branches(a, b, shift);
    }

    /** Returns the bits at which both nodes have an entry with the same key. */
    final int sameKeys(TrieNode a, TrieNode b) {
        int same = 0;
        for (int rest = a.entryMap & b.entryMap; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            same |= trie.same(a.slots[a.entryAt(bit, stride)], b.slots[b.entryAt(bit, stride)]) ? bit : 0;
        }
        return same;
    }

    /** Returns the value to keep for a key that both sides have, or null. */
    final @Nullable Object resolve(Object left, Object right) {
        Object value = merge.resolve(left, right);
        met++;
        dropped += value == null ? 1 : 0;
        return value;
    }

    /** Returns the value to put in the slot of a key that both sides have, or null to leave it out. */
    @Nullable
    Object combine(Object key, Object left, Object right) {
        return resolve(left, right);
    }

    private TrieNode withCollisions(TrieNode a, TrieNode b, int shift) {
        if (a == b && merge.skipsShared()) {
            met += a.count(stride);
            dropped += merge.keepsBoth() ? 0 : a.count(stride);
            return merge.keepsBoth() ? a : TrieNode.EMPTY;
        }
        if (Collisions.meet(trie, a, b)) {
            return Collisions.toNode(trie, bins(a.slots, b.slots), a, shift);
        }
        TrieNode left = a.branching(trie, shift);
        TrieNode result = branches(left, b.branching(trie, shift), shift);
        return result == left ? a : result;
    }

    /** Starts from the larger bin if its own keys stay, and probes it with the keys of the smaller. */
    private Object[] bins(Object[] left, Object[] right) {
        int leftSize = Collisions.size(left, stride);
        boolean scansLeft = leftSize < Collisions.size(right, stride);
        Object[] probed = scansLeft ? right : left;
        boolean keepsScanned = merge.keeps(scansLeft, !scansLeft);
        boolean keepsProbed = merge.keeps(!scansLeft, scansLeft);
        Object[] result = keepsProbed ? probed : Slots.NONE;
        Object[] scanned = Collisions.entries(scansLeft ? left : right, stride);
        int unchanged = merge.keepsLeft() ? leftSize : 0;
        for (int at = 0; at < scanned.length; at += stride) {
            Object key = scanned[at];
            Object value = scanned[at + stride - 1];
            Object[] candidates = Collisions.candidates(trie, keepsProbed ? result : probed, key);
            // Bins of the same keys are mostly in the same order.
            int match = at < candidates.length && trie.same(key, candidates[at])
                    ? at
                    : Collisions.indexIn(trie, candidates, key);
            if (match < 0) {
                result = keepsScanned ? Collisions.add(trie, result, key, value) : result;
                continue;
            }
            Object other = candidates[match + stride - 1];
            Object leftKey = scansLeft ? key : candidates[match];
            Object leftValue = scansLeft ? value : other;
            Object kept = combine(leftKey, leftValue, scansLeft ? other : value);
            unchanged += (kept == leftValue ? 1 : 0) - (merge.keepsLeft() ? 1 : 0);
            if (keepsProbed && kept != null && candidates == result && result != probed) {
                Slots.setEntry(result, match, stride, leftKey, kept); // This merge made the array.
            } else if (keepsProbed) {
                result = Collisions.withEntry(trie, result, candidates, match, leftKey, kept);
            } else if (kept != null) {
                result = Collisions.add(trie, result, leftKey, kept);
            }
        }
        return unchanged == leftSize && Collisions.size(result, stride) == leftSize ? left : result;
    }
}
