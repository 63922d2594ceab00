package io.cinnabar.maps.buckets;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.PairBuffer;
import io.cinnabar.core.tables.TrieEngine;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The entries of one bucket: an array of keys and values in turn or, once that would be long, a hash trie, which bounds
 * the cost of keys that collide.
 */
public record Chains(TrieEngine trie) {
    public static final Object EMPTY = Slots.NONE;

    private static final int MAX_SLOTS = 16;

    @Nullable
    public Object find(Object bucket, Object key) {
        if (!(bucket instanceof Object[] chain)) {
            return trie.find(bucket, key);
        }
        int at = indexOf(chain, key);
        return at < 0 ? null : chain[at + 1];
    }

    public Object put(Object bucket, Object key, Update update) {
        if (!(bucket instanceof Object[] chain)) {
            return trie.put(bucket, key, update);
        }
        int at = indexOf(chain, key);
        if (at >= 0) {
            Object value = Update.replacing(update, chain[at + 1]);
            if (value == null) {
                return without(chain, at);
            }
            return value == chain[at + 1] ? chain : Slots.replaced(chain, at + 1, value);
        }
        Object value = Update.ifAbsent(update, key);
        if (value == null) {
            return chain;
        }
        Object[] longer = Slots.inserted(chain, chain.length, 2, key, value);
        return longer.length > MAX_SLOTS ? trie.load(longer).root() : longer;
    }

    public Object remove(Object bucket, Object key) {
        if (!(bucket instanceof Object[] chain)) {
            return trie.remove(bucket, key);
        }
        int at = indexOf(chain, key);
        return at < 0 ? chain : without(chain, at);
    }

    public Object mapValues(Object bucket, BinaryOperator<Object> function) {
        return bucket instanceof Object[] chain
                ? Slots.mapValues(chain, 0, function)
                : trie.mapValues(bucket, function);
    }

    /** Returns the keys and values in turn. The caller must not change the array. */
    public Object[] pairs(Object bucket) {
        if (bucket instanceof Object[] chain) {
            return chain;
        }
        PairBuffer pairs = new PairBuffer(0);
        for (KeyIterator<Object> keys = trie.keys(bucket); keys.hasNext(); ) {
            pairs.add(keys.next(), keys.value());
        }
        return pairs.toArray();
    }

    /** Walks the entries of some buckets. */
    public <K> KeyIterator<K> keys(Iterator<Object> buckets) {
        return new KeyIterator<>() {
            private Object[] pairs = Slots.NONE;
            private int at;

            @Override
            public boolean hasNext() {
                while (at == pairs.length && buckets.hasNext()) {
                    pairs = pairs(buckets.next());
                    at = 0;
                }
                return at < pairs.length;
            }

            @Override
            public K next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                at += 2;
                return Elements.cast(pairs[at - 2]);
            }

            @Override
            public Object value() {
                return pairs[at - 1];
            }
        };
    }

    private static Object without(Object[] chain, int at) {
        return chain.length == 2 ? EMPTY : Slots.removed(chain, at, 2);
    }

    private int indexOf(Object[] chain, Object key) {
        for (int at = 0; at < chain.length; at += 2) {
            if (trie.same(key, chain[at])) {
                return at;
            }
        }
        return -1;
    }
}
