package io.cinnabar.sets.adaptive;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Reads a node of any form, in one descent and without allocating. */
public final class Nodes {
    /** The node with every member of its region, at any level. */
    static final Object FULL = new Object();

    private Nodes() {}

    /** O(1). Returns the number of members under the root. */
    public static long count(@Nullable Object root) {
        return count(root, Region.TOP);
    }

    static long count(@Nullable Object node, int shift) {
        if (node == null) {
            return 0;
        } else if (node instanceof char[] keys) {
            return keys.length;
        } else if (node instanceof long[] bitmap) {
            return Bitmaps.count(bitmap);
        } else if (node instanceof Runs runs) {
            return runs.count();
        } else if (node instanceof Branch branch) {
            return branch.count();
        } else if (node instanceof int[] members) {
            return members.length;
        }
        return node instanceof WideRuns runs ? runs.count() : 1L << shift;
    }

    /** Returns how many keys and edges the leaves under a node hold. A bitmap counts as a whole chunk of keys. */
    static int weight(@Nullable Object node) {
        if (node == null) {
            return 0;
        } else if (node instanceof char[] keys) {
            return keys.length;
        } else if (node instanceof long[]) {
            return Region.CHUNK_KEYS;
        } else if (node instanceof Runs runs) {
            return runs.edges().length;
        } else if (node instanceof Branch branch) {
            return branch.weight();
        } else if (node instanceof int[] members) {
            return members.length;
        }
        return node instanceof WideRuns runs ? runs.edges().length : 2;
    }

    /** Returns a value that no member of a branch or a wide leaf is below. */
    static int lowerBound(Object node) {
        if (node instanceof Branch branch) {
            return branch.childBase(Integer.numberOfTrailingZeros(branch.mask()));
        }
        return node instanceof int[] members ? members[0] : ((WideRuns) node).edges()[0];
    }

    /** Returns a value that no member of a branch or a wide leaf is above. */
    static int upperBound(Object node) {
        if (node instanceof Branch branch) {
            return branch.childBase(Integer.SIZE - Integer.numberOfLeadingZeros(branch.mask())) - 1;
        }
        return node instanceof int[] members ? members[members.length - 1] : ((WideRuns) node).last();
    }

    /** Returns whether the bounds of two branches or wide leaves show that they have nothing in common. */
    static boolean areApart(Object a, Object b) {
        return upperBound(a) < lowerBound(b) || upperBound(b) < lowerBound(a);
    }

    /** Returns whether a value of a node's region is a member. */
    public static boolean contains(@Nullable Object root, int value) {
        Object node = root;
        while (node instanceof Branch branch) {
            int child = branch.indexOf(value);
            if (child >= Region.WIDTH) {
                return false;
            }
            node = branch.children()[child];
        }
        if (node instanceof long[] bitmap) {
            return Bitmaps.bit(bitmap, value) != 0;
        } else if (node instanceof char[] keys) {
            return Sorted.contains(keys, 0, keys.length, (char) value);
        } else if (node instanceof int[] members) {
            return Sorted.contains(members, value);
        } else if (node instanceof Runs runs) {
            return runs.contains((char) value);
        }
        return node instanceof WideRuns runs ? runs.contains(value) : node == FULL;
    }

    /** Returns the number of members below a value. */
    public static long rank(@Nullable Object root, int value) {
        return value == Integer.MIN_VALUE ? 0 : Overlaps.within(root, Integer.MIN_VALUE, value - 1);
    }

    /** Returns the member of a rank that is in bounds. */
    public static int select(@Nullable Object root, long rank) {
        long rest = rank;
        Object node = root;
        int base = Integer.MIN_VALUE;
        while (node instanceof Branch branch) {
            int child = 0;
            for (; rest >= count(branch.children()[child], branch.childShift()); child++) {
                rest -= count(branch.children()[child], branch.childShift());
            }
            base = branch.childBase(child);
            node = branch.children()[child];
        }
        if (node instanceof long[] bitmap) {
            return base + Bitmaps.select(bitmap, (int) rest);
        } else if (node instanceof char[] keys) {
            return Region.origin(base) + keys[(int) rest];
        } else if (node instanceof int[] members) {
            return members[(int) rest];
        } else if (node instanceof Runs runs) {
            return Region.origin(base) + runs.select((int) rest);
        }
        return node == FULL ? (int) (base + rest) : ((WideRuns) requireNonNull(node)).select(rest);
    }
}
