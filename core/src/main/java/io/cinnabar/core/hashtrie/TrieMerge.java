package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Set algebra on two tries of one form, node against node. A subtree that only one side has, or that both share, is
 * kept or dropped whole.
 *
 * <p>Nodes keep no count, so the result's size comes from counting the keys that both sides have. Those in shared
 * subtrees are the smaller side's keys less the ones outside them. So no shared subtree is read, and nothing that only
 * the larger side has, which keeps the cost within O(m log n) for m keys against n.
 */
public final class TrieMerge {
    private final HashTrie trie;
    private final int stride;
    private final Merge merge;

    /** The keys of both sides that the walk has met, and how many of them stay. */
    private int met;

    private int kept;
    private boolean skippedShared;

    private TrieMerge(HashTrie trie, Merge merge) {
        this.trie = trie;
        this.stride = trie.stride();
        this.merge = merge;
    }

    /** Returns the result, whose root is {@code left} itself if it has the same entries. */
    public static Sized<TrieNode> merge(
            HashTrie trie, TrieNode left, int leftSize, TrieNode right, int rightSize, Merge merge) {
        TrieMerge walk = new TrieMerge(trie, merge);
        TrieNode root = walk.nodes(left, right, 0, new NodeBuilder(trie.stride()));
        int shared = !walk.skippedShared
                ? 0
                : leftSize <= rightSize
                        ? leftSize - left.countApartFrom(right)
                        : rightSize - right.countApartFrom(left);
        int kept = walk.kept + (merge.keepsBoth() ? shared : 0);
        return new Sized<>(root, merge.resultSize(leftSize, rightSize, walk.met + shared, kept));
    }

    /** Returns whether the result would have an entry, and stops at the first. */
    public static boolean yieldsAny(HashTrie trie, TrieNode left, TrieNode right, Merge merge) {
        return new TrieMerge(trie, merge).any(left, right, 0);
    }

    private TrieNode nodes(TrieNode a, TrieNode b, int shift, NodeBuilder out) {
        if (a == b && merge.skipsShared()) {
            skippedShared = true;
            return merge.keepsBoth() ? a : TrieNode.EMPTY;
        }
        if (shift == HashTrie.COLLISION_SHIFT) {
            return collisions(a, b);
        }
        int inA = a.entryMap | a.childMap;
        int inB = b.entryMap | b.childMap;
        int both = inA & inB;

        int fromA = merge.keepsLeft() ? inA & ~inB : 0;
        int fromB = merge.keepsRight() ? inB & ~inA : 0;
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
            out.addChild(bit, TrieUpdate.pair(trie, keyA, valueA, keyB, valueB, trie.hash(keyB), shift));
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
        int below = HashTrie.bit(trie.hash(key), shift);
        int place = child.entryAt(below, stride);
        boolean isMatch = (child.entryMap & below) != 0 && trie.same(key, child.slots[place]);
        if (shift == HashTrie.COLLISION_SHIFT || (!isMatch && ((child.entryMap | child.childMap) & below) != 0)) {
            return children(branch(a, bit, shift), branch(b, bit, shift), bit, shift, out);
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
        TrieNode child = nodes(left, right, shift, out.below());
        if (child != left) {
            out.addChild(bit, child);
        }
        return child == left;
    }

    /** Returns the child at a bit, or the entry there as if it were a child, at {@code shift}. */
    private TrieNode branch(TrieNode node, int bit, int shift) {
        if ((node.childMap & bit) != 0) {
            return node.child(bit);
        }
        int at = node.entryAt(bit, stride);
        Object key = node.slots[at];
        int below = HashTrie.bit(trie.hash(key), shift);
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

        unchanged += merge.keepsLeft() ? left.size() - common : 0;
        boolean sameAsLeft = unchanged == left.size() && result.size() == left.size();
        return sameAsLeft ? a : result.toNode(trie, a);
    }

    private @Nullable Object resolve(Object left, Object right) {
        Object value = merge.resolve(left, right);
        met++;
        kept += value == null ? 0 : 1;
        return value;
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
        if (a.childMap == b.childMap && a.entryMap == b.entryMap) {
            return anyOfAligned(a, b, shift);
        }
        int below = shift + HashTrie.BITS;
        for (int rest = inA & inB; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            boolean found = (a.entryMap & b.entryMap & bit) != 0
                    ? anyOfEntries(a.slots, a.entryAt(bit, stride), b.slots, b.entryAt(bit, stride))
                    : any(branch(a, bit, below), branch(b, bit, below), below);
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
