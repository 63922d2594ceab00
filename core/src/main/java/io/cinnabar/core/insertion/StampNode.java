package io.cinnabar.core.insertion;

import io.cinnabar.core.nodes.Slots;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Items in the order of their stamps, in a radix tree. No leaf is empty and no branch has only one child, so however
 * far apart the stamps lie, n items take fewer than 2n nodes, on at most 13 levels. Nothing is ever rebalanced. The
 * empty tree is null.
 */
final class StampNode {
    /** The bits of a stamp that a level uses. */
    static final int BITS = 5;

    /** The number of stamps that a leaf spans. */
    static final int BLOCK = 1 << BITS;

    /** The least stamp that this node could hold. */
    final long base;

    /** Where the digit that tells the slots apart lies in a stamp: 0 in a leaf. */
    final int shift;

    /** The digits that have an item or a child. */
    final int digits;

    /** The items of a leaf, or the children of a branch. */
    final Object[] slots;

    StampNode(long base, int shift, int digits, Object[] slots) {
        this.base = base;
        this.shift = shift;
        this.digits = digits;
        this.slots = slots;
    }

    /** Returns a leaf, or a new one, with more items. Their stamps run on from a given one, within its block. */
    static StampNode extended(@Nullable StampNode leaf, long stamp, Object[] items) {
        int digits = (-1 >>> (BLOCK - items.length)) << (int) (stamp % BLOCK);
        return leaf == null
                ? new StampNode(stamp & -BLOCK, 0, digits, items)
                : new StampNode(leaf.base, 0, leaf.digits | digits, Slots.concat(leaf.slots, items));
    }

    /** Joins a tree and a leaf of a later block. */
    static @Nullable StampNode concat(@Nullable StampNode tree, @Nullable StampNode leaf) {
        return tree == null ? leaf : leaf == null ? tree : tree.withLeaf(leaf);
    }

    private StampNode withLeaf(StampNode leaf) {
        if (!spans(leaf.base)) {
            int level = (Long.SIZE - 1 - Long.numberOfLeadingZeros(base ^ leaf.base)) / BITS * BITS;
            return new StampNode(
                    base & ((long) -BLOCK << level), level, bit(base, level) | bit(leaf.base, level), new Object[] {
                        this, leaf
                    });
        }
        int bit = bit(leaf.base, shift);
        int last = slots.length - 1;
        return (digits & bit) == 0
                ? new StampNode(base, shift, digits | bit, Slots.appended(slots, leaf))
                : withSlot(last, child(last).withLeaf(leaf));
    }

    StampNode child(int at) {
        return (StampNode) slots[at];
    }

    /** Returns the number of items or children that come before a stamp's. */
    private int indexOf(long stamp) {
        return Integer.bitCount(digits & (bit(stamp, shift) - 1));
    }

    /** Returns the least stamp, or the greatest. */
    long endStamp(boolean last) {
        StampNode node = this;
        while (node.shift > 0) {
            node = node.child(last ? node.slots.length - 1 : 0);
        }
        return node.base + Integer.numberOfTrailingZeros(last ? Integer.highestOneBit(node.digits) : node.digits);
    }

    /** Returns whether the stamp's digit is in use, and this node spans the stamp. */
    private boolean leadsTo(long stamp) {
        return spans(stamp) && (digits & bit(stamp, shift)) != 0;
    }

    /** Follows a stamp through the nodes above a level. Returns the first node that is not above it, or null. */
    static @Nullable StampNode descend(@Nullable StampNode tree, long stamp, int shift) {
        StampNode node = tree;
        while (node != null && node.shift > shift) {
            node = node.leadsTo(stamp) ? node.child(node.indexOf(stamp)) : null;
        }
        return node;
    }

    /** Returns the item of a stamp, or null. */
    static @Nullable Object find(@Nullable StampNode tree, long stamp) {
        StampNode leaf = descend(tree, stamp, 0);
        return leaf != null && leaf.leadsTo(stamp) ? leaf.slots[leaf.indexOf(stamp)] : null;
    }

    /** Puts another item, or none, in the place of one that is present. */
    @Nullable
    StampNode replace(long stamp, @Nullable Object item) {
        int at = indexOf(stamp);
        Object slot = shift == 0 ? item : child(at).replace(stamp, item);
        return slot != null ? withSlot(at, slot) : narrowed(digits ^ bit(stamp, shift), Slots.removed(slots, at, 1));
    }

    /** O(n). Replaces each item, in order, by a function's result or by none. Shares what does not change. */
    @Nullable
    StampNode rewrite(Function<Object, @Nullable Object> change) {
        Object[] result = slots;
        int kept = digits;
        int used = 0;
        for (int at = 0, rest = digits; rest != 0; at++, rest &= rest - 1) {
            Object slot = shift == 0 ? change.apply(slots[at]) : child(at).rewrite(change);
            if (slot != slots[at] && result == slots) {
                result = slots.clone();
            }
            if (slot == null) {
                kept ^= Integer.lowestOneBit(rest);
                continue;
            }
            if (result != slots) {
                result[used] = slot;
            }
            used++;
        }
        return result == slots ? this : narrowed(kept, used == result.length ? result : Slots.range(result, 0, used));
    }

    /** Returns the tree of some slots in this node's place. */
    private @Nullable StampNode narrowed(int keptDigits, Object[] kept) {
        if (kept.length == 0) {
            return null;
        }
        return shift > 0 && kept.length == 1 ? (StampNode) kept[0] : new StampNode(base, shift, keptDigits, kept);
    }

    private boolean spans(long stamp) {
        return ((stamp ^ base) >>> shift) < BLOCK;
    }

    private StampNode withSlot(int at, Object slot) {
        Object[] changed = Slots.replaced(slots, at, slot);
        return new StampNode(base, shift, digits, changed);
    }

    /** The outer shift uses only five bits of its count. */
    private static int bit(long stamp, int shift) {
        return 1 << (int) (stamp >>> shift);
    }
}
