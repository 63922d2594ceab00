package io.cinnabar.core.hashtrie;

import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The entries whose keys share one hash, which make a bin. A bin is an array of entries, searched by equality alone, so
 * it finds whatever a {@code HashMap} would. Only a crowd of keys that go by {@code equals} becomes an array of one
 * {@link Crowd}, which trusts their order. An operation that changes nothing returns the bin that it was given.
 */
final class Collisions {
    /**
     * The most entries that are searched by equality alone. At most two hashes spread to one, so the guarantees promise
     * half of this, which is still above the 8 to 10 of {@code HashMap}.
     */
    static final int MAX_FLAT = 32;

    private Collisions() {}

    /**
     * Returns the node for a bin: {@code old} if it holds it, and a plain node at {@code shift} for under 2 entries.
     */
    static TrieNode toNode(HashTrie trie, Object[] bin, TrieNode old, int shift) {
        if (bin == old.slots) {
            return old;
        }
        return switch (size(bin, trie.stride())) {
            case 0 -> TrieNode.EMPTY;
            case 1 -> new TrieNode(HashTrie.bit(hash(trie, bin), shift), 0, bin);
            default -> new TrieNode(0, 0, bin);
        };
    }

    /** Returns whether two nodes, one of them a collision node, have keys of one hash and nothing else. */
    static boolean meet(HashTrie trie, TrieNode a, TrieNode b) {
        return (a.isCollision() || a.isSingle())
                && (b.isCollision() || b.isSingle())
                && hash(trie, a.slots) == hash(trie, b.slots);
    }

    /** Returns the spread hash of the keys in a bin that is not empty. */
    static int hash(HashTrie trie, Object[] bin) {
        return trie.spread(bin[0] instanceof Crowd crowd ? crowd.anyKey() : bin[0]);
    }

    static int size(Object[] bin, int stride) {
        Crowd crowd = crowd(bin);
        return crowd != null ? crowd.size() : bin.length / stride;
    }

    /** Returns the entries in one array, which the caller must not change. O(n) for a crowd. */
    static Object[] entries(Object[] bin, int stride) {
        Crowd crowd = crowd(bin);
        return crowd != null ? crowd.entries(stride) : bin;
    }

    static @Nullable Object find(HashTrie trie, Object[] bin, Object key) {
        Object[] candidates = candidates(trie, bin, key);
        int at = indexIn(trie, candidates, key);
        return at < 0 ? null : candidates[at + trie.stride() - 1];
    }

    /** Returns some of the entries, with the key's if it is present. */
    static Object[] candidates(HashTrie trie, Object[] bin, Object key) {
        Crowd crowd = crowd(bin);
        return crowd != null ? crowd.groupOf(trie, key) : bin;
    }

    /** Returns the slot of a key among entries, or -1. */
    static int indexIn(HashTrie trie, Object[] entries, Object key) {
        for (int at = 0; at < entries.length; at += trie.stride()) {
            if (trie.same(key, entries[at])) {
                return at;
            }
        }
        return -1;
    }

    static Object[] put(HashTrie trie, Object[] bin, Object key, @Nullable Update update) {
        Object[] candidates = candidates(trie, bin, key);
        int at = indexIn(trie, candidates, key);
        if (at < 0) {
            Object value = Update.ifAbsent(update, key);
            return value == null ? bin : add(trie, bin, key, value);
        }
        Object value = Update.replacing(update, candidates[at + trie.stride() - 1]);
        return withEntry(trie, bin, candidates, at, candidates[at], value);
    }

    /** Replaces the entry at a slot of some {@link #candidates} by one with an equal key, or by none if no value. */
    static Object[] withEntry(
            HashTrie trie, Object[] bin, Object[] candidates, int at, Object key, @Nullable Object value) {
        int stride = trie.stride();
        if (key == candidates[at] && value == candidates[at + stride - 1]) {
            return bin;
        }
        Crowd crowd = crowd(bin);
        if (crowd == null) {
            return Slots.spliced(bin, at, stride, value == null ? Slots.NONE : Slots.entry(stride, key, value));
        }
        if (value != null && key == candidates[at]) {
            return new Object[] {crowd.withGroup(candidates, Slots.replaced(candidates, at + stride - 1, value), stride)
            };
        }
        Crowd rest = crowd.withGroup(candidates, Slots.removed(candidates, at, stride), stride);
        Crowd result = value == null ? rest : rest.add(stride, key, value);
        return result.size() > MAX_FLAT ? new Object[] {result} : result.entries(stride);
    }

    /** Adds an entry whose key is absent. */
    static Object[] add(HashTrie trie, Object[] bin, Object key, Object value) {
        int stride = trie.stride();
        Crowd crowd = crowd(bin);
        return crowd != null
                ? new Object[] {crowd.add(stride, key, value)}
                : of(trie, Slots.inserted(bin, placeFor(trie, bin, key), stride, key, value));
    }

    static Object[] filter(HashTrie trie, Object[] bin, BiPredicate<Object, Object> keep) {
        int stride = trie.stride();
        Object[] entries = entries(bin, stride);
        Object[] kept = new Object[entries.length];
        int used = 0;
        for (int at = 0; at < entries.length; at += stride) {
            if (keep.test(entries[at], entries[at + stride - 1])) {
                Slots.setEntry(kept, used, stride, entries[at], entries[at + stride - 1]);
                used += stride;
            }
        }
        return used == entries.length ? bin : of(trie, Arrays.copyOf(kept, used));
    }

    static Object[] mapValues(Object[] bin, BinaryOperator<Object> function) {
        Crowd crowd = crowd(bin);
        if (crowd == null) {
            return Slots.mapValues(bin, 0, function);
        }
        Crowd mapped = crowd.mapValues(function);
        return mapped == crowd ? bin : new Object[] {mapped};
    }

    /**
     * Returns the bin of entries whose keys differ. Under a caller's equivalence no order is known to agree with it.
     */
    private static Object[] of(HashTrie trie, Object[] entries) {
        return entries.length <= MAX_FLAT * trie.stride() || trie.equivalence() != null
                ? entries
                : new Object[] {Crowd.of(entries, trie.stride())};
    }

    /**
     * Returns the slot for a new key. Keys that have an order are kept in it, only so that iteration does not follow
     * the history. No search relies on that, so an order that is wrong, or that fails, does no harm.
     */
    private static int placeFor(HashTrie trie, Object[] entries, Object key) {
        if (trie.equivalence() != null) {
            return entries.length;
        }
        int low = 0;
        int high = entries.length / trie.stride();
        try {
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (CollisionOrder.INSTANCE.compare(key, entries[middle * trie.stride()]) < 0) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
        } catch (RuntimeException notComparable) {
            return entries.length;
        }
        return low * trie.stride();
    }

    private static @Nullable Crowd crowd(Object[] bin) {
        return bin.length == 1 && bin[0] instanceof Crowd crowd ? crowd : null;
    }
}
