package io.cinnabar.core.hashtrie;

import io.cinnabar.core.internal.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the branches of one node at a time, in the order of their bits, for the bulk operations. It keeps the trie's
 * shape canonical: an empty child is dropped, and a child of one entry is taken in.
 */
final class NodeBuilder {
    private final int stride;
    private final Object[] entries;
    private final Object[] children = new Object[Integer.SIZE];
    private int entryMap;
    private int childMap;
    private @Nullable NodeBuilder below;

    NodeBuilder(int stride) {
        this.stride = stride;
        this.entries = new Object[Integer.SIZE * stride];
    }

    /** Returns the builder for this node's children. */
    NodeBuilder below() {
        if (below == null) {
            below = new NodeBuilder(stride);
        }
        return below;
    }

    void addEntry(int bit, Object key, Object value) {
        Slots.setEntry(entries, Integer.bitCount(entryMap) * stride, stride, key, value);
        entryMap |= bit;
    }

    void addChild(int bit, TrieNode child) {
        if (child.isSingle()) {
            addEntry(bit, child.slots[0], child.slots[stride - 1]);
        } else if (child != TrieNode.EMPTY) {
            addIntactChild(bit, child);
        }
    }

    /** Adds whatever a node has at a bit that it uses, without reading the child. */
    void addBranchOf(TrieNode node, int bit) {
        if ((node.entryMap & bit) != 0) {
            int at = node.entryAt(bit, stride);
            addEntry(bit, node.slots[at], node.slots[at + stride - 1]);
        } else {
            addIntactChild(bit, node.slots[node.childAt(bit)]);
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
        TrieNode node = new TrieNode(entryMap, childMap, slots);
        discard();
        return node;
    }

    /** Forgets the node, and starts the next. */
    void discard() {
        entryMap = 0;
        childMap = 0;
    }

    private void addIntactChild(int bit, Object child) {
        children[Integer.bitCount(childMap)] = child;
        childMap |= bit;
    }
}
