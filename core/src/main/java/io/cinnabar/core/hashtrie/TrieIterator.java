package io.cinnabar.core.hashtrie;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.iteration.TreeSpliterator;
import io.cinnabar.core.nodes.Slots;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks the keys under a node, in O(1) a step on average: each node's own entries, then its children. */
public final class TrieIterator<E> extends KeyIterator<E> {
    // The walk is a separate object so that the JIT can keep this one in registers. A root without children has none.
    private final @Nullable Walk walk;
    private final int stride;
    private Object[] entries;
    private int at;

    /** O(1). */
    public TrieIterator(HashTrie trie, TrieNode root) {
        this.stride = trie.stride();
        this.walk = root.childMap == 0 ? null : new Walk(root, stride);
        this.entries = root.isCollision() ? Collisions.entries(root.slots, stride) : root.slots;
        this.at = root.children();
    }

    /** Returns the keys under a node in the form that a spliterator divides. */
    public static <E> TreeSpliterator.Piece<E> piece(HashTrie trie, TrieNode node) {
        return new Subtree<>(trie, node);
    }

    @Override
    public boolean hasNext() {
        if (at < entries.length) {
            return true;
        }
        if (walk == null) {
            return false;
        }
        TrieNode node = walk.advance();
        at = node.children();
        entries = node.slots;
        return at < entries.length;
    }

    @Override
    public E next() {
        // A test of its own, which never fails after hasNext, keeps the JIT from inlining the refill twice.
        if (at >= entries.length && !hasNext()) {
            throw new NoSuchElementException();
        }
        Object key = entries[at];
        at += stride;
        return Elements.cast(key);
    }

    @Override
    public Object value() {
        return entries[at - 1];
    }

    /**
     * Visits the nodes below the root that hold entries. It takes children from the last down, so one index tells what
     * is left.
     */
    private static final class Walk {
        private static final Object[][] NO_PARENTS = {};
        private static final int[] NO_COUNTS = {};

        private final int stride;

        /** The slots of the node whose children are being visited, and how many of those are left. */
        private Object[] siblings;

        private int left;

        /** The same for the nodes above that have children left. A small trie has none, and gets no arrays. */
        private Object[][] parents = NO_PARENTS;

        private int[] leftAt = NO_COUNTS;
        private int depth;

        Walk(TrieNode root, int stride) {
            this.stride = stride;
            this.siblings = root.slots;
            this.left = root.children();
        }

        /** Returns the next node, which is empty at the end. */
        TrieNode advance() {
            while (true) {
                if (left == 0) {
                    if (depth == 0) {
                        return TrieNode.EMPTY;
                    }
                    siblings = parents[--depth];
                    left = leftAt[depth];
                }
                TrieNode node = (TrieNode) siblings[--left];
                if (node.childMap != 0) {
                    if (left > 0) {
                        putAside();
                    }
                    siblings = node.slots;
                    left = node.children();
                }
                if (node.entryMap != 0) {
                    return node;
                }
                if (node.childMap == 0) {
                    return new TrieNode(0, 0, Collisions.entries(node.slots, stride));
                }
            }
        }

        private void putAside() {
            if (parents == NO_PARENTS) {
                parents = new Object[HashTrie.LEVELS][];
                leftAt = new int[HashTrie.LEVELS];
            }
            parents[depth] = siblings;
            leftAt[depth++] = left;
        }
    }

    private record Subtree<E>(HashTrie trie, TrieNode node) implements TreeSpliterator.Piece<E> {
        @Override
        public Iterator<E> iterator() {
            return new TrieIterator<>(trie, node);
        }

        @Override
        public List<TreeSpliterator.Piece<E>> parts() {
            if (node.slots.length <= trie.stride() && node.childMap == 0) {
                return List.of(this);
            }
            List<TreeSpliterator.Piece<E>> parts = new ArrayList<>();
            for (int at = node.children(); at < node.slots.length; at += trie.stride()) {
                Object[] entry = Slots.range(node.slots, at, at + trie.stride());
                parts.add(new Subtree<>(trie, new TrieNode(1, 0, entry)));
            }
            for (int at = node.children() - 1; at >= 0; at--) {
                parts.add(new Subtree<>(trie, (TrieNode) node.slots[at]));
            }
            return parts;
        }
    }
}
