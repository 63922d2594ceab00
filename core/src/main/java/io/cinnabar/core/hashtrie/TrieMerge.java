package io.cinnabar.core.hashtrie;

import io.cinnabar.core.internal.Merge;
import io.cinnabar.core.internal.Sized;
import io.cinnabar.core.internal.Slots;
import io.cinnabar.core.internal.Update;
import org.jspecify.annotations.Nullable;

/**
 * Set algebra on two tries of one form, node against node. A subtree that only one side has, or that both share, is
 * kept or dropped whole.
 *
 * <p>Nodes keep no count, so the result's size comes from counting the keys that only the smaller side has. That reads
 * no shared subtree and nothing that only the larger side has, which keeps the cost within O(m log n) for m keys
 * against n.
 */
public final class TrieMerge {
    private final HashTrie trie;
    private final int stride;
    private final Merge merge;
    private final boolean leftIsSmaller;
    private int onlyInSmaller;
    private int droppedByCombiner;
    private int keptByCombiner;

    private TrieMerge(HashTrie trie, Merge merge, boolean leftIsSmaller) {
        this.trie = trie;
        this.stride = trie.stride();
        this.merge = merge;
        this.leftIsSmaller = leftIsSmaller;
    }

    /** Returns the result, whose root is {@code left} itself if it has the same entries. */
    public static Sized<TrieNode> merge(
            HashTrie trie, TrieNode left, int leftSize, TrieNode right, int rightSize, Merge merge) {
        TrieMerge walk = new TrieMerge(trie, merge, leftSize <= rightSize);
        TrieNode root = walk.nodes(left, right, 0, new NodeBuilder(trie.stride()));
        int common = Math.min(leftSize, rightSize) - walk.onlyInSmaller;
        int kept = merge.keepsBoth() ? common - walk.droppedByCombiner : walk.keptByCombiner;
        return new Sized<>(root, merge.resultSize(leftSize, rightSize, common, kept));
    }

    /** Returns whether the result would have an entry, and stops at the first. */
    public static boolean yieldsAny(HashTrie trie, TrieNode left, TrieNode right, Merge merge) {
        return new TrieMerge(trie, merge, true).any(left, right, 0);
    }

    private TrieNode nodes(TrieNode a, TrieNode b, int shift, NodeBuilder out) {
        if (a == b && merge.skipsShared()) {
            return merge.keepsBoth() ? a : TrieNode.EMPTY;
        }
        if (shift == HashTrie.COLLISION_SHIFT) {
            return collisions(a, b);
        }
        int inA = a.entryMap | a.childMap;
        int inB = b.entryMap | b.childMap;
        int both = inA & inB;
        countBranches(leftIsSmaller ? a : b, ~both);
        int fromA = merge.keepsLeft() ? inA & ~inB : 0;
        int fromB = merge.keepsRight() ? inB & ~inA : 0;
        boolean changed = (both | fromA | fromB) != inA;
        for (int rest = both | fromA | fromB; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            if ((both & bit) == 0) {
                out.addBranchOf((fromA & bit) != 0 ? a : b, bit);
            } else if ((a.entryMap & b.entryMap & bit) != 0) {
                changed |= entries(a, b, bit, shift, out);
            } else {
                TrieNode old = branch(a, bit, shift);
                TrieNode child = merge.keepsLeft() && (b.entryMap & bit) != 0
                        ? childAndEntry(old, b.slots, b.entryAt(bit, stride), shift + HashTrie.BITS)
                        : nodes(old, branch(b, bit, shift), shift + HashTrie.BITS, out.below());
                out.addChild(bit, child);
                changed |= child != old;
            }
        }
        if (!changed) {
            out.discard();
            return a;
        }
        return out.build();
    }

    /** Merges the entries that both nodes have at a bit, and returns whether the outcome differs from the left one. */
    private boolean entries(TrieNode a, TrieNode b, int bit, int shift, NodeBuilder out) {
        int atA = a.entryAt(bit, stride);
        int atB = b.entryAt(bit, stride);
        Object keyA = a.slots[atA];
        Object keyB = b.slots[atB];
        Object valueA = a.slots[atA + stride - 1];
        Object valueB = b.slots[atB + stride - 1];
        if (trie.same(keyA, keyB)) {
            Object value = resolve(valueA, valueB);
            if (value != null) {
                out.addEntry(bit, keyA, value);
            }
            return value != valueA;
        }
        onlyInSmaller++;
        if (merge.keepsLeft() && merge.keepsRight()) {
            out.addChild(
                    bit, TrieUpdate.pair(trie, keyA, valueA, keyB, valueB, trie.hash(keyB), shift + HashTrie.BITS));
        } else if (merge.keepsLeft()) {
            out.addEntry(bit, keyA, valueA);
        } else if (merge.keepsRight()) {
            out.addEntry(bit, keyB, valueB);
        }
        return merge.keepsRight() || !merge.keepsLeft();
    }

    /** Merges one entry into a left child whose other keys stay. An update copies nodes faster than a rebuild does. */
    private TrieNode childAndEntry(TrieNode child, Object[] slots, int at, int shift) {
        Object key = slots[at];
        int hash = trie.hash(key);
        Object old = trie.find(child, key, hash, shift);
        onlyInSmaller += (leftIsSmaller ? child.count() : 1) - (old == null ? 0 : 1);
        Object right = slots[at + stride - 1];
        Object value = old != null ? resolve(old, right) : merge.keepsRight() ? right : null;
        if (value == old) {
            return child;
        }
        return value == null
                ? TrieUpdate.remove(trie, child, key, hash, shift)
                : TrieUpdate.put(trie, child, key, hash, shift, Update.storing(stride, value));
    }

    /** Returns the child at a bit, or the entry there as if it were a child. */
    private TrieNode branch(TrieNode node, int bit, int shift) {
        if ((node.childMap & bit) != 0) {
            return node.child(bit);
        }
        int at = node.entryAt(bit, stride);
        Object key = node.slots[at];
        int below = HashTrie.bit(trie.hash(key), shift + HashTrie.BITS);
        return TrieNode.single(below, stride, key, node.slots[at + stride - 1]);
    }

    /** Starts from the larger side if its own keys stay, and probes it with the keys of the smaller. */
    private TrieNode collisions(TrieNode a, TrieNode b) {
        Collisions left = Collisions.of(trie, a);
        Collisions right = Collisions.of(trie, b);
        boolean scansLeft = left.size() <= right.size();
        Collisions probed = scansLeft ? right : left;
        boolean keepsScanned = scansLeft ? merge.keepsLeft() : merge.keepsRight();
        boolean keepsProbed = scansLeft ? merge.keepsRight() : merge.keepsLeft();
        Collisions result = keepsProbed ? probed : Collisions.NONE;
        Object[] scanned = (scansLeft ? left : right).entries(trie);
        int common = 0;
        int unchanged = 0;
        for (int at = 0; at < scanned.length; at += stride) {
            Object[] own = Slots.range(scanned, at, at + stride);
            Object[] match = probed.findEntry(trie, own[0]);
            if (match == null) {
                result = keepsScanned ? result.add(trie, own[0], own[stride - 1]) : result;
                continue;
            }
            Object[] leftEntry = scansLeft ? own : match;
            Object value = resolve(leftEntry[stride - 1], (scansLeft ? match : own)[stride - 1]);
            result = keepsProbed ? result.remove(trie, match[0]) : result;
            result = value == null ? result : result.add(trie, leftEntry[0], value);
            common++;
            unchanged += value == leftEntry[stride - 1] ? 1 : 0;
        }
        onlyInSmaller += (leftIsSmaller ? left : right).size() - common;
        unchanged += merge.keepsLeft() ? left.size() - common : 0;
        boolean sameAsLeft = unchanged == left.size() && result.size() == left.size();
        return sameAsLeft ? a : result.toNode(trie, a);
    }

    private @Nullable Object resolve(Object left, Object right) {
        Object value = merge.resolve(left, right);
        if (value == null) {
            droppedByCombiner++;
        } else {
            keptByCombiner++;
        }
        return value;
    }

    private void countBranches(TrieNode node, int bits) {
        onlyInSmaller += Integer.bitCount(node.entryMap & bits);
        for (int rest = node.childMap & bits; rest != 0; rest &= rest - 1) {
            onlyInSmaller += node.child(Integer.lowestOneBit(rest)).count();
        }
    }

    private boolean any(TrieNode a, TrieNode b, int shift) {
        if (a == b && merge.skipsShared()) {
            return merge.keepsBoth() && a.slots.length > 0;
        }
        if (shift == HashTrie.COLLISION_SHIFT) {
            return collisions(a, b) != TrieNode.EMPTY;
        }
        int inA = a.entryMap | a.childMap;
        int inB = b.entryMap | b.childMap;
        if ((merge.keepsLeft() && (inA & ~inB) != 0) || (merge.keepsRight() && (inB & ~inA) != 0)) {
            return true;
        }
        for (int rest = inA & inB; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            boolean found = (a.entryMap & b.entryMap & bit) != 0
                    ? anyOfEntries(a.slots, a.entryAt(bit, stride), b.slots, b.entryAt(bit, stride))
                    : any(branch(a, bit, shift), branch(b, bit, shift), shift + HashTrie.BITS);
            if (found) {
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
