package io.cinnabar.core.hashtrie;

import io.cinnabar.core.btree.BTree;
import io.cinnabar.core.btree.BTreeIterator;
import io.cinnabar.core.btree.BTreeSearch;
import io.cinnabar.core.btree.BTreeUpdate;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.keys.ValueClasses;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The entries whose keys share one hash. They are kept in a B+ tree, so that many comparable keys with one hash cost
 * O(log n) and not O(n).
 *
 * @param groups maps the first key of each group to the group: an array of the entries whose keys the order cannot tell
 *     apart. Under a caller's equivalence no order is known to agree with it, and there is one group.
 * @param size the number of entries
 */
record Collisions(Object groups, int size) {
    static final Collisions NONE = new Collisions(BTree.EMPTY, 0);

    private static final BTree ORDERED = BTree.ofPairs(Order.of(CollisionOrder.INSTANCE));
    private static final BTree UNORDERED = BTree.ofPairs(Order.of((unusedLeft, unusedRight) -> 0));

    static Collisions of(TrieNode collisionNode) {
        return (Collisions) collisionNode.slots[0];
    }

    /** Returns the entries of a node at the last level, which in the middle of an operation may be a single one. */
    static Collisions of(HashTrie trie, TrieNode node) {
        return node.isSingle() ? NONE.add(trie, node.slots[0], node.slots[trie.stride() - 1]) : of(node);
    }

    /** Returns the node for these entries: {@code old} if it holds them, and a plain node if they are fewer than 2. */
    TrieNode toNode(HashTrie trie, TrieNode old) {
        if (size < 2) {
            return size == 0 ? TrieNode.EMPTY : new TrieNode(1, 0, entries(trie));
        }
        return old.isCollision() && of(old) == this ? old : new TrieNode(0, 0, new Object[] {this});
    }

    @Nullable
    Object find(HashTrie trie, Object key) {
        Object[] group = groupOf(trie, key);
        return group.length == 0 ? null : group[indexIn(trie, group, key) + trie.stride() - 1];
    }

    /** Returns a copy of the key's entry, or null. */
    Object @Nullable [] findEntry(HashTrie trie, Object key) {
        Object[] group = groupOf(trie, key);
        int at = indexIn(trie, group, key);
        return at < 0 ? null : Slots.range(group, at, at + trie.stride());
    }

    Collisions put(HashTrie trie, Object key, @Nullable Update update) {
        Object[] group = groupOf(trie, key);
        if (group.length == 0) {
            Object value = Update.ifAbsent(update, key);
            return value == null ? this : add(trie, key, value);
        }
        int at = indexIn(trie, group, key) + trie.stride() - 1;
        Object value = Update.ifPresent(update, group[at]);
        return value == group[at] ? this : new Collisions(store(trie, groups, Slots.replaced(group, at, value)), size);
    }

    /** Adds an entry whose key is absent. */
    Collisions add(HashTrie trie, Object key, Object value) {
        Object[] group = groupAt(trie, key);
        return new Collisions(
                store(trie, groups, Slots.inserted(group, group.length, trie.stride(), key, value)), size + 1);
    }

    Collisions remove(HashTrie trie, Object key) {
        Object[] group = groupOf(trie, key);
        if (group.length == 0) {
            return this;
        }
        Object[] rest = Slots.removed(group, indexIn(trie, group, key), trie.stride());
        Object others = BTreeUpdate.remove(tree(trie), groups, group[0]);
        return new Collisions(rest.length == 0 ? others : store(trie, others, rest), size - 1);
    }

    /** O(n). Returns all the entries in one new array. */
    Object[] entries(HashTrie trie) {
        Object[] entries = new Object[size * trie.stride()];
        int used = 0;
        for (Iterator<Object[]> all = BTreeIterator.values(tree(trie), groups); all.hasNext(); ) {
            Object[] group = all.next();
            System.arraycopy(group, 0, entries, used, group.length);
            used += group.length;
        }
        return entries;
    }

    /** Returns the group that holds the key, or an empty one. */
    private Object[] groupOf(HashTrie trie, Object key) {
        Object[] own = groupAt(trie, key);
        if (indexIn(trie, own, key) >= 0) {
            return own;
        }
        if (trie.equivalence() != null || ValueClasses.includes(key)) {
            return Slots.NONE;
        }
        // A key may equal one of another class, as two kinds of list do. Those lie on either side of its own class.
        Object[] before = scanOtherClasses(trie, BTreeIterator.ascending(ORDERED, groups, 0), key);
        return before.length > 0 ? before : scanOtherClasses(trie, BTreeIterator.descending(ORDERED, groups), key);
    }

    private Object[] scanOtherClasses(HashTrie trie, Iterator<Object> firstKeys, Object key) {
        while (firstKeys.hasNext()) {
            Object first = firstKeys.next();
            if (first.getClass() == key.getClass()) {
                break;
            }
            Object[] group = groupAt(trie, first);
            if (indexIn(trie, group, key) >= 0) {
                return group;
            }
        }
        return Slots.NONE;
    }

    /** Returns the group at the key's place in the order, or an empty one. */
    private Object[] groupAt(HashTrie trie, Object key) {
        return BTreeSearch.find(tree(trie), groups, key) instanceof Object[] group ? group : Slots.NONE;
    }

    private static int indexIn(HashTrie trie, Object[] group, Object key) {
        for (int at = 0; at < group.length; at += trie.stride()) {
            if (trie.same(key, group[at])) {
                return at;
            }
        }
        return -1;
    }

    private static Object store(HashTrie trie, Object groups, Object[] group) {
        return BTreeUpdate.put(tree(trie), groups, group[0], Update.storing(2, group));
    }

    private static BTree tree(HashTrie trie) {
        return trie.equivalence() == null ? ORDERED : UNORDERED;
    }
}
