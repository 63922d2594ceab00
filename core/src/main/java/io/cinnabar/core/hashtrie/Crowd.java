package io.cinnabar.core.hashtrie;

import io.cinnabar.core.btree.BTree;
import io.cinnabar.core.btree.BTreeIterator;
import io.cinnabar.core.btree.BTreeSearch;
import io.cinnabar.core.btree.BTreeUpdate;
import io.cinnabar.core.btree.BTreeValues;
import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.keys.ValueClasses;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import java.util.Iterator;
import java.util.function.BinaryOperator;

/**
 * Many entries whose keys share one hash, in a B+ tree, so that comparable keys cost O(log n) and not O(n). This is the
 * one place where a hashed container trusts {@code compareTo}.
 *
 * @param groups maps the first key of each group to the group: the entries whose keys the order cannot tell apart
 * @param size the number of entries
 */
record Crowd(Object groups, int size) {
    private static final BTree TREE = BTree.ofPairs(Order.of(CollisionOrder.INSTANCE));

    static Crowd of(Object[] entries, int stride) {
        Crowd crowd = new Crowd(BTree.EMPTY, 0);
        for (int at = 0; at < entries.length; at += stride) {
            crowd = crowd.add(stride, entries[at], entries[at + stride - 1]);
        }
        return crowd;
    }

    Object anyKey() {
        return BTree.firstKey(groups);
    }

    /** Adds an entry whose key is absent. */
    Crowd add(int stride, Object key, Object value) {
        Update join = new Update(
                Slots.entry(stride, key, value),
                group -> Slots.concat((Object[]) group, Slots.entry(stride, key, value)));
        return new Crowd(BTreeUpdate.put(TREE, groups, key, join), size + 1);
    }

    /** Returns this crowd with what is left of one of its groups in that group's place. */
    Crowd withGroup(Object[] old, Object[] group, int stride) {
        Object others = group.length > 0 && group[0] == old[0] ? groups : BTreeUpdate.remove(TREE, groups, old[0]);
        return new Crowd(
                group.length == 0 ? others : BTreeUpdate.put(TREE, others, group[0], new Update(group)),
                size + (group.length - old.length) / stride);
    }

    Crowd mapValues(BinaryOperator<Object> function) {
        Object mapped = BTreeValues.map(groups, (first, group) -> Slots.mapValues((Object[]) group, 0, function));
        return mapped == groups ? this : new Crowd(mapped, size);
    }

    /** O(n). Returns all the entries in one new array. */
    Object[] entries(int stride) {
        Object[] entries = new Object[size * stride];
        int used = 0;
        for (Iterator<Object[]> all = BTreeIterator.values(TREE, groups); all.hasNext(); ) {
            Object[] group = all.next();
            System.arraycopy(group, 0, entries, used, group.length);
            used += group.length;
        }
        return entries;
    }

    /** Returns the group that holds the key, or an empty one. */
    Object[] groupOf(HashTrie trie, Object key) {
        Object[] own = BTreeSearch.find(TREE, groups, key) instanceof Object[] group ? group : Slots.NONE;
        if (Collisions.indexIn(trie, own, key) >= 0) {
            return own;
        }
        if (ValueClasses.includes(key)) {
            return Slots.NONE;
        }
        // A key may equal one of another class, as two kinds of list do. Those lie on either side of its own class.
        Object[] before = scanOtherClasses(trie, BTreeIterator.ascending(TREE, groups, 0), key);
        return before.length > 0 ? before : scanOtherClasses(trie, BTreeIterator.descending(TREE, groups), key);
    }

    private static Object[] scanOtherClasses(HashTrie trie, KeyIterator<Object> firstKeys, Object key) {
        while (firstKeys.hasNext() && firstKeys.next().getClass() != key.getClass()) {
            Object[] group = (Object[]) firstKeys.value();
            if (Collisions.indexIn(trie, group, key) >= 0) {
                return group;
            }
        }
        return Slots.NONE;
    }
}
