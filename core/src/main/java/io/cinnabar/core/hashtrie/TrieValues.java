package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Slots;
import java.util.function.BinaryOperator;

/** Replaces the values of a map's trie, and keeps its shape. */
public final class TrieValues {
    private TrieValues() {}

    /**
     * O(n). Calls a function with each key and value, in iteration order. Shares every subtree in which no value
     * changes.
     */
    public static TrieNode map(HashTrie trie, TrieNode node, BinaryOperator<Object> function) {
        if (node.isCollision()) {
            return Collisions.toNode(trie, Collisions.mapValues(node.slots, function), node, 0);
        }
        Object[] slots = Slots.mapValues(node.slots, node.children(), function);
        for (int at = node.children() - 1; at >= 0; at--) {
            TrieNode child = map(trie, (TrieNode) slots[at], function);
            if (child != slots[at]) {
                slots = slots == node.slots ? slots.clone() : slots;
                slots[at] = child;
            }
        }
        return slots == node.slots ? node : new TrieNode(node.entryMap, node.childMap, slots);
    }
}
