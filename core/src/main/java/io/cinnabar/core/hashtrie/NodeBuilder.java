package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the branches of one node at a time, in the order of their bits, for the bulk operations. It keeps the trie's
 * shape canonical: an empty child is dropped, and a child of one entry is taken in.
 */
final class NodeBuilder {
    private final int stride;

    /** Both grow on demand: making them whole would double the time of a small merge. */
    private Object[] entries = Slots.NONE;

    private Object[] children = Slots.NONE;
    private int entryMap;
    private int childMap;
    private @Nullable NodeBuilder below;

    NodeBuilder(int stride) {
        this.stride = stride;
    }

    /** Returns the builder for this node's children. */
    NodeBuilder below() {
        if (below == null) {
            below = new NodeBuilder(stride);
        }
        return below;
    }

    void addEntry(int bit, Object key, Object value) {
        int at = Integer.bitCount(entryMap) * stride;
        if (at == entries.length) {
            entries = grown(entries);
        }
        Slots.setEntry(entries, at, stride, key, value);
        entryMap |= bit;
    }

    void addChild(int bit, TrieNode child) {
        if (child.isSingle()) {
            addEntry(bit, child.slots[0], child.slots[stride - 1]);
        } else if (child != TrieNode.EMPTY) {
            int at = Integer.bitCount(childMap);
            if (at == children.length) {
                children = grown(children);
            }
            children[at] = child;
            childMap |= bit;
        }
    }

    /** Returns the node, and starts the next. */
    TrieNode build() {
        if ((entryMap | childMap) == 0) {
            return TrieNode.EMPTY;
        }
        int entrySlots = Integer.bitCount(entryMap) * stride;
        int childCount = Integer.bitCount(childMap);
        Object[] slots = Arrays.copyOf(childCount == 0 ? entries : children, childCount + entrySlots, Object[].class);
        if (childCount > 0) {
            System.arraycopy(entries, 0, slots, childCount, entrySlots);
        }
        TrieNode node = TrieNode.of(entryMap, childMap, slots);
        clear();
        return node;
    }

    /**
     * Returns the node of the branches that were added and of those that two nodes have at some other bits, and starts
     * the next. Most branches of a merge are such, and go straight to their slots.
     */
    TrieNode buildWith(TrieNode a, int fromA, TrieNode b, int fromB) {
        int allEntries = entryMap | (a.entryMap & fromA) | (b.entryMap & fromB);
        int allChildren = childMap | (a.childMap & fromA) | (b.childMap & fromB);
        if ((allEntries | allChildren) == 0) {
            return TrieNode.EMPTY;
        }
        Object[] slots = new Object[Integer.bitCount(allChildren) + Integer.bitCount(allEntries) * stride];
        int at = 0;
        for (int rest = allChildren, own = 0; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            TrieNode source = (fromA & bit) != 0 ? a : b;
            slots[at++] = (childMap & bit) != 0 ? children[own++] : source.slots[source.childAt(bit)];
        }
        a.copyEntries(a.entryMap & fromA, stride, slots, at, allEntries);
        b.copyEntries(b.entryMap & fromB, stride, slots, at, allEntries);
        for (int rest = entryMap, own = 0; rest != 0; rest &= rest - 1, own += stride) {
            int to = at + Integer.bitCount(allEntries & (Integer.lowestOneBit(rest) - 1)) * stride;
            Slots.setEntry(slots, to, stride, entries[own], entries[own + stride - 1]);
        }
        clear();
        return TrieNode.of(allEntries, allChildren, slots);
    }

    private static Object[] grown(Object[] slots) {
        return Arrays.copyOf(slots, Math.max(4, 4 * slots.length), Object[].class);
    }

    private void clear() {
        entryMap = 0;
        childMap = 0;
    }
}
