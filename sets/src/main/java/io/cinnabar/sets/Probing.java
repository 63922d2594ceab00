package io.cinnabar.sets;

import io.cinnabar.core.keys.KeyRule;
import io.cinnabar.sets.views.KeySet;
import java.util.Collection;
import java.util.Iterator;
import java.util.SortedSet;

/** Decides when a set may ask another collection about each of its elements, rather than read all of it. */
final class Probing {
    private Probing() {}

    /** Returns whether probing the other collection is quicker than scanning it, and gives the same answers. */
    static boolean isQuickerAndAgrees(AbstractPersistentSet<?, ?> receiver, Collection<?> other) {
        if (other instanceof AbstractPersistentSet<?, ?> set) {
            return !set.isLinear()
                    && receiver.estimateSize() <= set.estimateSize()
                    && agrees(receiver, new KeyRule(set instanceof SortedSet, set.rule()));
        }
        if (other instanceof KeySet<?, ?> keys) {
            return receiver.estimateSize() <= keys.size() && agrees(receiver, keys.keyRule());
        }
        KeyRule rule = KeyRule.of(other);
        return rule != null
                && (other instanceof SortedSet<?> set
                        ? isAtLeast(set, receiver.estimateSize())
                        : receiver.estimateSize() <= other.size())
                && agrees(receiver, rule);
    }

    /** Asks a collection that may refuse an element of a foreign type. */
    static boolean contains(Collection<?> other, Object element) {
        try {
            return other.contains(element);
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    private static boolean agrees(AbstractPersistentSet<?, ?> receiver, KeyRule other) {
        return other.agreesWith(
                receiver.rule(),
                other.sorted() ? receiver instanceof SortedSet : receiver instanceof HashTrieSet,
                receiver);
    }

    /** Counts no further than it must, because the JDK's sorted views take linear time to tell their size. */
    private static boolean isAtLeast(SortedSet<?> set, long size) {
        long count = 0;
        for (Iterator<?> elements = set.iterator(); count < size && elements.hasNext(); elements.next()) {
            count++;
        }
        return count == size;
    }
}
