package io.cinnabar.core.hashtrie;

import io.cinnabar.core.internal.Slots;
import java.util.Arrays;

/** A node of the trie. Only the root may be empty, or hold one entry and nothing else. */
public final class TrieNode {
    /** The empty trie. */
    public static final TrieNode EMPTY = new TrieNode(0, 0, Slots.NONE);

    /** The branches that hold an entry, and those that hold a child. No bit is in both. */
    final int entryMap;

    final int childMap;

    /**
     * The entries from the front and the children from the back, each in the order of their bits. In a collision node
     * both maps are 0, and the one slot holds a {@link Collisions}.
     */
    final Object[] slots;

    TrieNode(int entryMap, int childMap, Object[] slots) {
        this.entryMap = entryMap;
        this.childMap = childMap;
        this.slots = slots;
    }

    /** Returns a node of one entry, which its parent will take in. */
    static TrieNode single(int bit, int stride, Object key, Object value) {
        return new TrieNode(bit, 0, stride == 1 ? new Object[] {key} : new Object[] {key, value});
    }

    int entryAt(int bit, int stride) {
        return Integer.bitCount(entryMap & (bit - 1)) * stride;
    }

    int childAt(int bit) {
        return slots.length - 1 - Integer.bitCount(childMap & (bit - 1));
    }

    TrieNode child(int bit) {
        return (TrieNode) slots[childAt(bit)];
    }

    /** Returns the index of the first slot that holds a child. */
    int childrenStart() {
        return slots.length - Integer.bitCount(childMap);
    }

    boolean isSingle() {
        return childMap == 0 && Integer.bitCount(entryMap) == 1;
    }

    boolean isCollision() {
        return (entryMap | childMap) == 0 && slots.length > 0;
    }

    /** O(nodes). Returns the number of entries under this node. */
    int count() {
        if (isCollision()) {
            return Collisions.of(this).size();
        }
        int count = Integer.bitCount(entryMap);
        for (int at = childrenStart(); at < slots.length; at++) {
            count += ((TrieNode) slots[at]).count();
        }
        return count;
    }

    TrieNode withSlot(int at, Object value) {
        return new TrieNode(entryMap, childMap, Slots.replaced(slots, at, value));
    }

    /** Returns this node with a child in place of the entry at a bit. */
    TrieNode withEntryPushedDown(int bit, int stride, TrieNode child) {
        int from = entryAt(bit, stride);
        int to = childAt(bit) + 1 - stride;
        Object[] result = Arrays.copyOf(slots, slots.length - stride + 1, Object[].class);
        System.arraycopy(slots, from + stride, result, from, to - from);
        result[to] = child;
        System.arraycopy(slots, to + stride, result, to + 1, result.length - to - 1);
        return new TrieNode(entryMap ^ bit, childMap | bit, result);
    }

    /** Returns this node with the one entry of {@code single} in place of the child at a bit. */
    TrieNode withEntryPulledUp(int bit, int stride, TrieNode single) {
        int from = childAt(bit);
        int to = entryAt(bit, stride);
        Object[] result = Arrays.copyOf(slots, slots.length + stride - 1, Object[].class);
        Slots.setEntry(result, to, stride, single.slots[0], single.slots[stride - 1]);
        System.arraycopy(slots, to, result, to + stride, from - to);
        System.arraycopy(slots, from + 1, result, from + stride, slots.length - from - 1);
        return new TrieNode(entryMap | bit, childMap ^ bit, result);
    }
}
