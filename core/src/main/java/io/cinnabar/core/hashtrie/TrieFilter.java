package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Sized;
import java.util.function.BiPredicate;

/** Keeps the entries that pass a test, in O(n), and shares every subtree that loses none. */
public final class TrieFilter {
    private final HashTrie trie;
    private final BiPredicate<Object, Object> keep;
    private int kept;

    private TrieFilter(HashTrie trie, BiPredicate<Object, Object> keep) {
        this.trie = trie;
        this.keep = keep;
    }

    /** Returns the entries whose key and value pass: {@code root} itself if all do. */
    public static Sized<TrieNode> filter(HashTrie trie, TrieNode root, BiPredicate<Object, Object> keep) {
        TrieFilter filter = new TrieFilter(trie, keep);
        TrieNode result = filter.node(root, new NodeBuilder(trie.stride()));
        return new Sized<>(result, filter.kept);
    }

    private TrieNode node(TrieNode node, NodeBuilder out) {
        if (node.isCollision()) {
            return collisions(node);
        }
        int all = node.entryMap | node.childMap;
        int staying = 0;
        for (int rest = all; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            if ((node.childMap & bit) == 0) {
                staying |= passes(node.slots, node.entryAt(bit, trie.stride())) ? bit : 0;
                continue;
            }
            TrieNode child = node(node.child(bit), out.below());
            if (child == node.child(bit)) {
                staying |= bit;
            } else {
                out.addChild(bit, child);
            }
        }
        return staying == all ? node : out.buildWith(node, staying, TrieNode.EMPTY, 0);
    }

    private TrieNode collisions(TrieNode node) {
        Collisions result = Collisions.of(node);
        Object[] entries = result.entries(trie);
        for (int at = 0; at < entries.length; at += trie.stride()) {
            if (!passes(entries, at)) {
                result = result.remove(trie, entries[at]);
            }
        }
        return result.toNode(trie, node);
    }

    private boolean passes(Object[] slots, int at) {
        if (keep.test(slots[at], slots[at + trie.stride() - 1])) {
            kept++;
            return true;
        }

        return false;
    }
}
