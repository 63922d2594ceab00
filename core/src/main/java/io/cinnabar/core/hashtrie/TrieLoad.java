package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import java.util.Arrays;

/** Builds a trie in O(n): it partitions the entries by hash, one level at a time, and makes each node once. */
public final class TrieLoad {
    private final HashTrie trie;
    private final Object[] entries;

    /** For each level, where the next member of each branch goes while the level's range is partitioned. */
    private int[] cursors = {};

    private int repeats;

    private TrieLoad(HashTrie trie, Object[] entries) {
        this.trie = trie;
        this.entries = entries;
    }

    /** Returns the trie of entries in any order. Of equal keys it keeps the first, with the last one's value. */
    public static Sized<TrieNode> load(HashTrie trie, Object[] entries) {
        int count = entries.length / trie.stride();
        // A ticket is an entry's slot above its hash. Moving longs is cheaper than moving references.
        long[] tickets = new long[count];
        for (int i = 0, at = 0; i < count; i++, at += trie.stride()) {
            tickets[i] = (long) at << Integer.SIZE | Integer.toUnsignedLong(trie.spread(entries[at]));
        }
        TrieLoad load = new TrieLoad(trie, entries);
        TrieNode root = load.node(tickets, new long[count], 0, count, 0, new NodeBuilder(trie.stride()));
        return new Sized<>(root, count - load.repeats);
    }

    private TrieNode node(long[] tickets, long[] spare, int from, int to, int shift, NodeBuilder out) {
        int used = 0;
        int differences = 0;
        for (int i = from; i < to; i++) {
            used |= HashTrie.bit((int) tickets[i], shift);
            differences |= (int) (tickets[i] ^ tickets[from]);
        }
        if (Integer.bitCount(used) == to - from) {
            return withoutChildren(tickets, from, to, shift, used);
        }
        if (differences == 0) {
            return withOneHash(tickets, from, to, shift);
        }
        int base = shift / HashTrie.BITS * Integer.SIZE;
        if (cursors.length == base) {
            cursors = Arrays.copyOf(cursors, base + Integer.SIZE);
        }
        partition(tickets, spare, from, to, shift, used, base);
        int start = from;
        for (int rest = used; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            int end = cursors[base + Integer.numberOfTrailingZeros(bit)];
            if (end - start == 1) {
                out.addEntry(bit, key(spare[start]), value(spare[start]));
            } else {
                out.addChild(bit, node(spare, tickets, start, end, shift + HashTrie.BITS, out.below()));
            }
            start = end;
        }
        return out.build();
    }

    /** A stable counting sort by branch into {@code target}. It leaves each cursor at the end of its branch. */
    private void partition(long[] tickets, long[] target, int from, int to, int shift, int used, int base) {
        Arrays.fill(cursors, base, base + Integer.SIZE, 0);
        for (int i = from; i < to; i++) {
            cursors[base + branch(tickets[i], shift)]++;
        }
        int start = from;
        for (int rest = used; rest != 0; rest &= rest - 1) {
            int at = base + Integer.numberOfTrailingZeros(rest);
            int count = cursors[at];
            cursors[at] = start;
            start += count;
        }
        for (int i = from; i < to; i++) {
            target[cursors[base + branch(tickets[i], shift)]++] = tickets[i];
        }
    }

    /** Most nodes are of this kind: every entry has a branch to itself, and goes straight to its slot. */
    private TrieNode withoutChildren(long[] tickets, int from, int to, int shift, int used) {
        int stride = trie.stride();
        Object[] slots = new Object[(to - from) * stride];
        for (int i = from; i < to; i++) {
            int at = Integer.bitCount(used & (HashTrie.bit((int) tickets[i], shift) - 1)) * stride;
            Slots.setEntry(slots, at, stride, key(tickets[i]), value(tickets[i]));
        }
        return new TrieNode(used, 0, slots);
    }

    /** Repeats and collisions, which no partition can separate, are put in one at a time. */
    private TrieNode withOneHash(long[] tickets, int from, int to, int shift) {
        TrieNode node = withoutChildren(tickets, from, from + 1, shift, HashTrie.bit((int) tickets[from], shift));
        for (int i = from + 1; i < to; i++) {
            Update update = Update.storing(trie.stride(), value(tickets[i]));
            node = TrieUpdate.put(trie, node, key(tickets[i]), (int) tickets[i], shift, update);
        }
        repeats += to - from - node.count(trie.stride());
        return node;
    }

    private static int branch(long ticket, int shift) {
        return ((int) ticket >>> shift) & (Integer.SIZE - 1);
    }

    private Object key(long ticket) {
        return entries[(int) (ticket >>> Integer.SIZE)];
    }

    private Object value(long ticket) {
        return entries[(int) (ticket >>> Integer.SIZE) + trie.stride() - 1];
    }
}
