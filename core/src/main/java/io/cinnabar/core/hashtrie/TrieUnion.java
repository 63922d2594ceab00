package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Slots;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A merge that keeps every key. Once it knows which of two nodes' entries have the same keys it knows the layout of the
 * result, so each branch goes straight to its slot. Each kind of branch has a loop of its own, which a processor
 * predicts better than a choice for each.
 */
final class TrieUnion extends TrieMerge {
    /** The keys that the combiner has dropped after all. They stay in their slots until the end. */
    private @Nullable List<Object> unwanted;

    TrieUnion(HashTrie trie, Merge merge) {
        super(trie, merge);
    }

    @Override
    TrieNode run(TrieNode left, TrieNode right) {
        TrieNode root = nodes(left, right, 0);
        if (unwanted != null) {
            for (Object key : unwanted) {
                root = TrieUpdate.remove(trie, root, key);
            }
        }
        return root;
    }

    @Override
    TrieNode branches(TrieNode a, TrieNode b, int shift) {
        int same = sameKeys(a, b);
        int childMap = a.childMap | b.childMap | ((a.entryMap & b.entryMap) ^ same);
        int entryMap = (a.entryMap | b.entryMap) & ~childMap;
        int children = Integer.bitCount(childMap);
        Object[] slots = new Object[children + Integer.bitCount(entryMap) * stride];
        boolean changed = entryMap != a.entryMap || childMap != a.childMap;
        if (merge.combiner() == null || merge == Merge.OVERLAY) {
            met += Integer.bitCount(same);
            pickEntries(a, b, slots, children, entryMap);
            changed = changed || (merge == Merge.OVERLAY && valuesDiffer(slots, a.slots, children));
        } else {
            a.copyEntries(entryMap & a.entryMap & ~same, stride, slots, children, entryMap);
            b.copyEntries(entryMap & ~a.entryMap, stride, slots, children, entryMap);
            changed |= combineEntries(a, b, same, slots, children, entryMap);
        }
        int below = shift + HashTrie.BITS;
        int pairs = childMap & a.entryMap & b.entryMap;
        for (int rest = pairs; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            slots[Integer.bitCount(childMap & (bit - 1))] = pair(a, b, bit, below);
        }
        for (int rest = childMap ^ pairs; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            int at = Integer.bitCount(childMap & (bit - 1));
            TrieNode child = child(a, b, bit, below);
            slots[at] = child;
            changed = changed || child != a.slots[at];
        }
        return changed ? TrieNode.of(entryMap, childMap, slots) : a;
    }

    /** Writes all the entries where no combiner need be asked. One loop ends once, and so is mispredicted once. */
    private void pickEntries(TrieNode a, TrieNode b, Object[] slots, int start, int entryMap) {
        int leftValues = merge == Merge.OVERLAY ? ~b.entryMap : a.entryMap;
        for (int rest = entryMap, to = start; rest != 0; rest &= rest - 1, to += stride) {
            int bit = Integer.lowestOneBit(rest);
            TrieNode keys = (a.entryMap & bit) != 0 ? a : b;
            slots[to] = keys.slots[keys.entryAt(bit, stride)];
            if (stride > 1) {
                TrieNode values = (leftValues & bit) != 0 ? a : b;
                slots[to + 1] = values.slots[values.entryAt(bit, 2) + 1];
            }
        }
    }

    /** Compares the slots of two nodes of a map that have one layout. */
    private static boolean valuesDiffer(Object[] slots, Object[] old, int start) {
        for (int at = start + 1; at < slots.length; at += 2) {
            if (slots[at] != old[at]) {
                return true;
            }
        }
        return false;
    }

    /** Writes the entries whose keys two nodes of a map both have. Returns whether any value differs from the left. */
    private boolean combineEntries(TrieNode a, TrieNode b, int bits, Object[] slots, int start, int entryMap) {
        boolean changed = false;
        for (int rest = bits; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            int from = a.entryAt(bit, 2);
            Object key = a.slots[from];
            Object old = a.slots[from + 1];
            Object value = combine(key, old, b.slots[b.entryAt(bit, 2) + 1]);
            Slots.setEntry(slots, start + Integer.bitCount(entryMap & (bit - 1)) * 2, 2, key, value);
            changed |= value != old;
        }
        return changed;
    }

    /** Returns the child at {@code shift} that holds all that two nodes have at a bit, where one has a child. */
    private TrieNode child(TrieNode a, TrieNode b, int bit, int shift) {
        if ((a.childMap & bit) != 0) {
            TrieNode left = a.child(bit);
            if ((b.childMap & bit) != 0) {
                return nodes(left, b.child(bit), shift);
            }
            return (b.entryMap & bit) == 0 ? left : withEntryOf(b, bit, false, left, shift);
        }
        return (a.entryMap & bit) == 0 ? b.child(bit) : withEntryOf(a, bit, true, b.child(bit), shift);
    }

    /** Returns the child at {@code shift} for the different keys that two nodes have at a bit. */
    private TrieNode pair(TrieNode a, TrieNode b, int bit, int shift) {
        int atA = a.entryAt(bit, stride);
        int atB = b.entryAt(bit, stride);
        Object key = b.slots[atB];
        return TrieUpdate.pair(
                trie, a.slots[atA], a.slots[atA + stride - 1], key, b.slots[atB + stride - 1], trie.spread(key), shift);
    }

    /** Returns one side's child with the other side's entry. Unless that must go deeper still, one edit does it. */
    private TrieNode withEntryOf(TrieNode owner, int bit, boolean entryIsLeft, TrieNode child, int shift) {
        int at = owner.entryAt(bit, stride);
        Object key = owner.slots[at];
        Object value = owner.slots[at + stride - 1];
        int below = HashTrie.bit(trie.spread(key), shift);
        int place = child.entryAt(below, stride);
        if ((child.entryMap & below) != 0 && trie.same(key, child.slots[place])) {
            Object own = child.slots[place + stride - 1];
            Object leftKey = entryIsLeft ? key : child.slots[place];
            return child.withBranch(
                    below, stride, leftKey, combine(leftKey, entryIsLeft ? value : own, entryIsLeft ? own : value));
        }
        if (((child.entryMap | child.childMap) & below) == 0 && !child.isCollision()) {
            return child.withEntry(below, stride, key, value);
        }
        TrieNode single = TrieNode.single(below, stride, key, value);
        return entryIsLeft ? nodes(single, child, shift) : nodes(child, single, shift);
    }

    @Override
    Object combine(Object key, Object left, Object right) {
        Object value = resolve(left, right);
        if (value != null) {
            return value;
        }
        if (unwanted == null) {
            unwanted = new ArrayList<>();
        }
        unwanted.add(key);
        return left;
    }
}
