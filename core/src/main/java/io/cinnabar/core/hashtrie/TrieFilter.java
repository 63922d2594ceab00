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
        TrieNode result = filter.node(root, 0, new NodeBuilder(trie.stride()));
        return new Sized<>(result, filter.kept);
    }

    private TrieNode node(TrieNode node, int shift, NodeBuilder out) {
        if (node.isCollision()) {
            return Collisions.toNode(trie, Collisions.filter(trie, node.slots, this::passes), node, shift);
        }
        int all = node.entryMap | node.childMap;
        int staying = 0;
        for (int rest = all; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            if ((node.childMap & bit) == 0) {
                int at = node.entryAt(bit, trie.stride());
                staying |= passes(node.slots[at], node.slots[at + trie.stride() - 1]) ? bit : 0;
                continue;
            }
            TrieNode child = node(node.child(bit), shift + HashTrie.BITS, out.below());
            if (child == node.child(bit)) {
                staying |= bit;
            } else {
                out.addChild(bit, child);
            }
        }
        return staying == all ? node : out.buildWith(node, staying, TrieNode.EMPTY, 0);
    }

    private boolean passes(Object key, Object value) {
        if (keep.test(key, value)) {
            kept++;
            return true;
        }

        return false;
    }
}
