package io.cinnabar.sets.adaptive;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Reads a node of any kind, in one descent and without allocating. */
public final class Nodes {
    /** The node with every member of its region, at any level. */
    static final Object FULL = new Object();

    private Nodes() {}

    /** O(1). Returns the number of members under the root. */
    public static long count(@Nullable Object root) {
        return count(root, Region.TOP);
    }

    static long count(@Nullable Object node, int shift) {
        if (node instanceof long[] bitmap) {
            return Bitmaps.count(bitmap);
        } else if (node instanceof Branch branch) {
            return branch.count();
        } else if (node instanceof Runs runs) {
            return runs.count();
        }
        return node == null ? 0 : node == FULL ? 1L << shift : Keys.length(node);
    }

    /** Returns how many keys the leaves under a node hold. A bitmap counts as more than any leaf could. */
    static int keys(@Nullable Object node) {
        if (node instanceof long[]) {
            return Region.maxKeys(Region.NARROW);
        } else if (node instanceof Branch branch) {
            return branch.keys();
        } else if (node instanceof Runs runs) {
            return 2 * runs.size();
        }
        return node == null ? 0 : node == FULL ? 2 : Keys.length(node);
    }

    /** Returns whether a value is a member. */
    public static boolean contains(@Nullable Object root, int value) {
        Object node = root;
        int shift = Region.TOP;
        for (; node instanceof Branch branch; shift -= Region.BITS) {
            node = branch.children()[Region.child(value, shift)];
        }
        return leafContains(node, shift, value);
    }

    static boolean leafContains(@Nullable Object leaf, int shift, int value) {
        if (leaf instanceof long[] bitmap) {
            return Bitmaps.contains(bitmap, value);
        }
        if (leaf == null || leaf == FULL) {
            return leaf == FULL;
        }
        int key = value - Region.origin(value, shift);
        return leaf instanceof Runs runs ? runs.contains(key) : Keys.contains(leaf, key);
    }

    /** Returns the number of members below a value. */
    public static long rank(@Nullable Object root, int value) {
        long rank = 0;
        Object node = root;
        int shift = Region.TOP;
        for (; node instanceof Branch branch; shift -= Region.BITS) {
            int child = Region.child(value, shift);
            for (int i = 0; i < child; i++) {
                rank += count(branch.children()[i], shift - Region.BITS);
            }
            node = branch.children()[child];
        }
        int key = value - Region.origin(value, shift);
        if (node instanceof long[] bitmap) {
            return rank + Bitmaps.countBelow(bitmap, value);
        } else if (node instanceof Runs runs) {
            return rank + runs.countBelow(key);
        } else if (node == FULL) {
            return rank + (((long) value - Integer.MIN_VALUE) & ((1L << shift) - 1));
        }
        return node == null ? rank : rank + Keys.countBelow(node, key);
    }

    /** Returns the member of a rank that is in bounds. */
    public static int select(@Nullable Object root, long rank) {
        long rest = rank;
        Object node = root;
        int shift = Region.TOP;
        int base = Integer.MIN_VALUE;
        for (; node instanceof Branch branch; shift -= Region.BITS) {
            int child = 0;
            for (; rest >= count(branch.children()[child], shift - Region.BITS); child++) {
                rest -= count(branch.children()[child], shift - Region.BITS);
            }
            base = Region.childBase(base, shift, child);
            node = branch.children()[child];
        }
        if (node instanceof long[] bitmap) {
            return base + Bitmaps.select(bitmap, (int) rest);
        } else if (node == FULL) {
            return (int) (base + rest);
        }
        return Region.origin(base, shift)
                + (node instanceof Runs runs ? runs.select(rest) : Keys.get(requireNonNull(node), (int) rest));
    }
}
