package io.cinnabar.core.insertion;

import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.PairBuffer;
import io.cinnabar.core.tables.Table;
import java.util.Arrays;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One operation on two tables: it settles the left side's keys, and then appends those that only the right side has.
 * Where it can, it looks at only a part of each side: what a small right side names, or what two versions do not share.
 * So it costs O(log n) for each key of the smaller side, or each unshared one, and for each key that it appends.
 */
final class InsertionMerge {
    /** Updating one key costs about as much as this many steps of a pass over all. */
    private static final int PASS_RATIO = 4;

    /** More keys than this are appended in bulk. */
    private static final int FEW = 8;

    private final InsertionEngine engine;
    private final Table left;
    private final Table right;
    private final Merge merge;

    /** The pairs of the left side to decide one by one, in order, or null for all. They are never all. */
    private Object @Nullable [] leftPart;

    /** Whether the entries outside that part stay as they are. If not, they all go. */
    private boolean keepsRest;

    /** The pairs of the right side that the left may lack, in order, or null for all. */
    private Object @Nullable [] rightPart;

    InsertionMerge(InsertionEngine engine, Table left, Table right, Merge merge) {
        this.engine = engine;
        this.left = left;
        this.right = right;
        this.merge = merge;
        if (left.root() instanceof Indexed own) {
            narrow(own);
        }
    }

    Table result() {
        Table settled = settleLeft();
        PairBuffer added = new PairBuffer(0);
        var unused = anyOnlyRight((key, value) -> {
            added.add(key, value);
            return false;
        });
        return added.size() == 0 ? settled : append(settled, added);
    }

    boolean yieldsAny() {
        return (leftPart != null && keepsRest)
                || any(left, leftPart, (key, value) -> decide(key, value) != null)
                || anyOnlyRight((key, value) -> true);
    }

    private void narrow(Indexed own) {
        int limit = left.size() / PASS_RATIO;
        if (right.size() > limit && merge.skipsShared() && right.root() instanceof Indexed other) {
            leftPart = unshared(own, other, limit);
            keepsRest = merge.keepsBoth();
            rightPart = leftPart != null && merge.keepsRight() ? unshared(other, own, right.size()) : null;
        }
        if (merge.combiner() == null && merge.keepsLeft() == merge.keepsBoth()) {
            leftPart = Slots.NONE;
            keepsRest = merge.keepsLeft();
        } else if (right.size() <= limit) {
            leftPart = common(own);
            keepsRest = merge.keepsLeft();
        }
    }

    /** Returns the left side's pairs for the right side's keys, in the left side's order. */
    private Object[] common(Indexed own) {
        long[] stamps = new long[right.size()];
        int count = 0;
        for (KeyIterator<Object> keys = right.keys(); keys.hasNext(); ) {
            Object handle = engine.trie().find(own.index, keys.next());
            if (handle != null) {
                stamps[count++] = engine.stampOf(handle);
            }
        }
        Arrays.sort(stamps, 0, count);
        PairBuffer pairs = new PairBuffer(count);
        for (int i = 0; i < count; i++) {
            add(own.itemOf(stamps[i]), pairs);
        }
        return pairs.toArray();
    }

    /** Returns the pairs that the other side does not have under the same stamp, or null if they pass a limit. */
    private Object @Nullable [] unshared(Indexed own, Indexed other, int limit) {
        PairBuffer found = new PairBuffer(0);
        listUnshared(own.whole(), other.whole(), found, limit);
        return found.size() <= limit ? found.toArray() : null;
    }

    private void listUnshared(StampNode node, @Nullable StampNode other, PairBuffer found, int limit) {
        StampNode peer = StampNode.descend(other, node.base, node.shift);
        for (int at = 0, rest = node.digits; rest != 0 && peer != node && found.size() <= limit; rest &= rest - 1) {
            Object slot = node.slots[at++];
            if (node.shift > 0) {
                listUnshared((StampNode) slot, peer, found, limit);
            } else if (slot != StampNode.find(peer, node.base + Integer.numberOfTrailingZeros(rest))) {
                add(slot, found);
            }
        }
    }

    private void add(Object item, PairBuffer pairs) {
        pairs.add(engine.keyOf(item), engine.valueOf(item));
    }

    private Table settleLeft() {
        Object[] part = leftPart;
        if (part == null) {
            return engine.rewrite(left.root(), this::decide);
        }
        Table edited = left;
        PairBuffer kept = new PairBuffer(0);
        for (int at = 0; at < part.length; at += 2) {
            Object value = decide(part[at], part[at + 1]);
            if (keepsRest && value != part[at + 1]) {
                edited = value == null ? edited.remove(part[at]) : edited.put(part[at], new Update(value));
            } else if (!keepsRest && value != null) {
                kept.add(part[at], value);
            }
        }
        return keepsRest ? edited : kept.load(engine);
    }

    /** Returns the value to keep for an entry of the left side, or null to drop it. */
    private @Nullable Object decide(Object key, Object value) {
        if (merge.combiner() == null) {
            return merge.keeps(true, engine.contains(right.root(), key)) ? value : null;
        }
        Object other = engine.find(right.root(), key);
        return other != null ? merge.resolve(value, other) : merge.keepsLeft() ? value : null;
    }

    /** Tests the entries to append, in order, until one passes. */
    private boolean anyOnlyRight(BiPredicate<Object, Object> test) {
        return merge.keepsRight()
                && any(right, rightPart, (key, value) -> !engine.contains(left.root(), key) && test.test(key, value));
    }

    private static boolean any(Table side, Object @Nullable [] part, BiPredicate<Object, Object> test) {
        boolean found = false;
        if (part == null) {
            for (KeyIterator<Object> keys = side.keys(); !found && keys.hasNext(); ) {
                found = test.test(keys.next(), keys.value());
            }
        } else {
            for (int at = 0; !found && at < part.length; at += 2) {
                found = test.test(part[at], part[at + 1]);
            }
        }
        return found;
    }

    private Table append(Table settled, PairBuffer added) {
        int size = Errors.checkSize((long) settled.size() + added.size());
        Object[] entries = engine.entriesOf(added.toArray());
        if (added.size() <= FEW) {
            Object root = settled.root();
            for (int at = 0, stride = engine.stride(); at < entries.length; at += stride) {
                root = engine.put(root, entries[at], Update.storing(stride, entries[at + stride - 1]));
            }
            return new Table(engine, root, size);
        }
        return settled.root() instanceof Indexed form
                ? new Table(engine, form.withAllNew(engine, settled.size(), entries), size)
                : engine.loadEntries(Slots.concat(((Flat) settled.root()).slots, entries));
    }
}
