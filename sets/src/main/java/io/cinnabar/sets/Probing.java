package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.iteration.Compact;
import io.cinnabar.core.keys.KeyRule;
import io.cinnabar.sets.views.DescendingSet;
import io.cinnabar.sets.views.KeySet;
import java.util.Collection;
import java.util.Iterator;
import java.util.SortedSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides when a set may ask another collection about each of its elements, rather than read all of it. */
final class Probing {
    /** A copy costs about as much as this many walks. */
    private static final int FEW_LOOKUPS = 32;

    private Probing() {}

    /** Returns whether probing the other collection is quicker than scanning it, and gives the same answers. */
    static boolean isQuickerAndAgrees(AbstractPersistentSet<?, ?> receiver, Collection<?> other) {
        if (other instanceof AbstractPersistentIntSet<?> ints
                && receiver.rule() == null
                && !(receiver instanceof SortedSet)) {
            // Only an Integer equals an Integer, whatever else the receiver holds.
            return receiver.estimateSize() <= ints.cardinality();
        }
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

    /** Returns what is best read or asked in a collection's place, where its order and its repeats do not matter. */
    static Collection<?> standIn(Collection<?> other) {
        if (requireNonNull(other, "other") instanceof PersistentSet) {
            return other;
        }
        if (other instanceof DescendingSet<?> view) {
            return view.descendingSet();
        }
        return other instanceof PersistentBag<?> bag ? bag.distinct() : Compact.standInFor(other);
    }

    /**
     * Returns a collection's {@code contains}, for a loop. Where that walks a list or a log, it soon turns to a copy.
     */
    static Predicate<@Nullable Object> lookups(Collection<?> other) {
        return new Predicate<>() {
            private Collection<?> asked = other;
            private long made;

            @Override
            public boolean test(@Nullable Object element) {
                if (++made == FEW_LOOKUPS) {
                    asked = other instanceof AbstractPersistentSet<?, ?> set
                            ? set.forLookups()
                            : other instanceof KeySet<?, ?> keys ? keys.forLookups() : other;
                }
                return element != null && KeyRule.probe(asked, element);
            }
        };
    }

    private static boolean agrees(AbstractPersistentSet<?, ?> receiver, KeyRule other) {
        return other.agreesWith(
                receiver.rule(),
                other.sorted()
                        ? receiver instanceof SortedSet
                        : receiver instanceof HashTrieSet || receiver instanceof InsertionOrderSet,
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
