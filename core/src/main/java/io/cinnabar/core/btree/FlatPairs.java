package io.cinnabar.core.btree;

import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Slots;

/**
 * A small sorted map is one array of its keys and values in turn, which is also a tree of one leaf. Storing into that
 * array needs no descent, no rebalancing and no {@link io.cinnabar.core.nodes.Update}, since its length is its size.
 */
public final class FlatPairs {
    /** A map of fewer entries than this is one leaf, with room for another: two leaves hold at least twice as many. */
    public static final int LIMIT = BTree.WIDTH / 2;

    private FlatPairs() {}

    /** Returns the slots with a value under a key, or the same array if it has that very value. */
    public static Object[] with(Order order, Object[] slots, Object key, Object value) {
        if (slots.length == 0) {
            order.checkComparable(key);
            return new Object[] {key, value};
        }
        int position = order.search(slots, 0, 2, key);
        if (position < 0) {
            return Slots.inserted(slots, 2 * ~position, 2, key, value);
        }
        int at = 2 * position + 1;
        return slots[at] == value ? slots : Slots.replaced(slots, at, value);
    }
}
