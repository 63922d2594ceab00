package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A node of the trie. Only the root may be empty, or hold one entry and nothing else. */
public final class TrieNode {
    /** The empty trie. */
    public static final TrieNode EMPTY = new TrieNode(0, 0, Slots.NONE);

    /** The branches that hold an entry, and those that hold a child. No bit is in both. */
    final int entryMap;

    final int childMap;

    /**
     * The children, then the entries, each in the order of their bits. Neither index depends on the array's length, so
     * a lookup need not wait for that. In a collision node both maps are 0, and the slots are a bin of
     * {@link Collisions}.
     */
    final Object[] slots;

    TrieNode(int entryMap, int childMap, Object[] slots) {
        this.entryMap = entryMap;
        this.childMap = childMap;
        this.slots = slots;
    }

    /** Returns a node, unless all that it would hold is a collision node, which then takes its place. */
    static TrieNode of(int entryMap, int childMap, Object[] slots) {
        return entryMap == 0 && slots.length == 1 && ((TrieNode) slots[0]).isCollision()
                ? (TrieNode) slots[0]
                : new TrieNode(entryMap, childMap, slots);
    }

    /** Returns a node of one entry, which its parent will take in. */
    static TrieNode single(int bit, int stride, Object key, Object value) {
        return new TrieNode(bit, 0, Slots.entry(stride, key, value));
    }

    /** Returns whether this root has nothing at the branch of a spread hash, as a small container's mostly has not. */
    public boolean hasRoomFor(int hash) {
        return ((entryMap | childMap) & HashTrie.bit(hash, 0)) == 0 && !isCollision();
    }

    /** Returns this root of a map with an entry that it {@linkplain #hasRoomFor has room for}. */
    public TrieNode withPair(int hash, Object key, Object value) {
        return withEntry(HashTrie.bit(hash, 0), 2, key, value);
    }

    int entryAt(int bit, int stride) {
        return children() + (Integer.bitCount(entryMap & (bit - 1)) << (stride - 1));
    }

    int childAt(int bit) {
        return Integer.bitCount(childMap & (bit - 1));
    }

    TrieNode child(int bit) {
        return (TrieNode) slots[childAt(bit)];
    }

    /** Returns the number of children, which is the index of the first entry. */
    int children() {
        return Integer.bitCount(childMap);
    }

    boolean isSingle() {
        return childMap == 0 && Integer.bitCount(entryMap) == 1;
    }

    boolean isCollision() {
        return (entryMap | childMap) == 0 && slots.length > 0;
    }

    /** O(nodes). Returns the number of entries under this node. */
    int count(int stride) {
        if (isCollision()) {
            return Collisions.size(slots, stride);
        }
        int count = Integer.bitCount(entryMap);
        for (int at = children() - 1; at >= 0; at--) {
            count += ((TrieNode) slots[at]).count(stride);
        }
        return count;
    }

    /**
     * Returns the number of entries under this node, less those in subtrees that it shares with another of its level. A
     * collision node does not count as such a subtree, because two tries may have it at different levels.
     */
    int countApartFrom(TrieNode other, int stride) {
        if (this == other || childMap == 0) {
            return this == other && !isCollision() ? 0 : count(stride);
        }
        int count = Integer.bitCount(entryMap);
        for (int rest = childMap; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            count += (other.childMap & bit) != 0
                    ? child(bit).countApartFrom(other.child(bit), stride)
                    : child(bit).count(stride);
        }
        return count;
    }

    /** Returns the child at a bit, or the entry there as if it were a child, at {@code shift}. */
    TrieNode branch(HashTrie trie, int bit, int shift) {
        if ((childMap & bit) != 0) {
            return child(bit);
        }
        int stride = trie.stride();
        int at = entryAt(bit, stride);
        return single(HashTrie.bit(trie.spread(slots[at]), shift), stride, slots[at], slots[at + stride - 1]);
    }

    /** Returns this node as one that branches at {@code shift}: a collision node becomes the only child of another. */
    TrieNode branching(HashTrie trie, int shift) {
        return isCollision()
                ? new TrieNode(0, HashTrie.bit(Collisions.hash(trie, slots), shift), new Object[] {this})
                : this;
    }

    /** Copies the entries at some bits into the slots of a new node, whose entries start at {@code start}. */
    void copyEntries(int bits, int stride, Object[] target, int start, int targetMap) {
        for (int rest = bits; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            int from = entryAt(bit, stride);
            int to = start + Integer.bitCount(targetMap & (bit - 1)) * stride;
            Slots.setEntry(target, to, stride, slots[from], slots[from + stride - 1]);
        }
    }

    /** Returns the node of the entries at some bits, and of no children. */
    TrieNode withOnlyEntries(int bits, int stride) {
        if (bits == 0) {
            return EMPTY;
        }
        Object[] result = new Object[Integer.bitCount(bits) * stride];
        copyEntries(bits, stride, result, 0, bits);
        return new TrieNode(bits, 0, result);
    }

    /** Returns this node with another child at a bit. The child is not empty, and is taken in if it is single. */
    TrieNode withChild(int bit, int stride, TrieNode child) {
        return child.isSingle()
                ? withEntryPulledUp(bit, stride, child)
                : of(entryMap, childMap, Slots.replaced(slots, childAt(bit), child));
    }

    TrieNode withSlot(int at, Object value) {
        return new TrieNode(entryMap, childMap, Slots.replaced(slots, at, value));
    }

    /** Returns this node with an entry at a bit that it does not use. */
    TrieNode withEntry(int bit, int stride, Object key, Object value) {
        return new TrieNode(entryMap | bit, childMap, Slots.inserted(slots, entryAt(bit, stride), stride, key, value));
    }

    TrieNode withoutEntry(int bit, int stride) {
        return of(entryMap ^ bit, childMap, Slots.removed(slots, entryAt(bit, stride), stride));
    }

    /** Returns this node with an entry, or with none if the value is null, at a bit that holds no child. */
    TrieNode withBranch(int bit, int stride, Object key, @Nullable Object value) {
        if ((entryMap & bit) == 0) {
            return value == null ? this : withEntry(bit, stride, key, value);
        }
        if (value == null) {
            return withoutEntry(bit, stride);
        }
        int at = entryAt(bit, stride);
        if (slots[at] == key && slots[at + stride - 1] == value) {
            return this;
        }
        Object[] result = Arrays.copyOf(slots, slots.length, Object[].class);
        Slots.setEntry(result, at, stride, key, value);
        return new TrieNode(entryMap, childMap, result);
    }

    /** Returns this node with a child in place of the entry at a bit. */
    TrieNode withEntryPushedDown(int bit, int stride, TrieNode child) {
        int from = entryAt(bit, stride);
        int to = childAt(bit);
        Object[] result = Arrays.copyOf(slots, slots.length - stride + 1, Object[].class);
        System.arraycopy(slots, to, result, to + 1, from - to);
        result[to] = child;
        if (stride > 1) {
            System.arraycopy(slots, from + stride, result, from + 1, result.length - from - 1);
        }
        return of(entryMap ^ bit, childMap | bit, result);
    }

    /** Returns this node with the one entry of {@code single} in place of the child at a bit. */
    private TrieNode withEntryPulledUp(int bit, int stride, TrieNode single) {
        int from = childAt(bit);
        int to = entryAt(bit, stride) - 1;
        Object[] result = Arrays.copyOf(slots, slots.length + stride - 1, Object[].class);
        System.arraycopy(slots, from + 1, result, from, to - from);
        Slots.setEntry(result, to, stride, single.slots[0], single.slots[stride - 1]);
        if (stride > 1) {
            System.arraycopy(slots, to + 1, result, to + stride, slots.length - to - 1);
        }
        return new TrieNode(entryMap | bit, childMap ^ bit, result);
    }
}
