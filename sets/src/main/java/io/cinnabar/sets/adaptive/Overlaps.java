package io.cinnabar.sets.adaptive;

import org.jspecify.annotations.Nullable;

/**
 * Counts the members of a node that lie in a range, or in another leaf's runs. It allocates nothing.
 *
 * <p>Two arrays are walked run by run. A <em>step</em> is 2 for an array of edges, and 1 for one of keys or members,
 * each of which is taken as a run. A count that has reached {@code enough} may be returned unfinished.
 */
final class Overlaps {
    /** From this ratio of lengths on, the longer array is searched and not walked. */
    private static final int FAR = 32;

    private Overlaps() {}

    /** Takes two leaves of a chunk or a page, each of keys or of runs. */
    static int ofLeaves(Object a, Object b, int enough) {
        char[] left = a instanceof Runs runs ? runs.edges() : (char[]) a;
        char[] right = b instanceof Runs runs ? runs.edges() : (char[]) b;
        int leftStep = left == a ? 1 : 2;
        int rightStep = right == b ? 1 : 2;
        return left.length >= right.length
                ? walk(left, leftStep, right, rightStep, enough)
                : walk(right, rightStep, left, leftStep, enough);
    }

    static long ofWideLeaves(Object a, Object b, long enough) {
        int[] left = a instanceof WideRuns runs ? runs.edges() : (int[]) a;
        int[] right = b instanceof WideRuns runs ? runs.edges() : (int[]) b;
        int leftStep = left == a ? 1 : 2;
        int rightStep = right == b ? 1 : 2;
        return left.length >= right.length
                ? walk(left, leftStep, right, rightStep, enough)
                : walk(right, rightStep, left, leftStep, enough);
    }

    /** Takes a wide leaf and a branch. */
    static long ofWideLeaf(Object leaf, Branch branch, long enough) {
        int[] values = leaf instanceof WideRuns runs ? runs.edges() : (int[]) leaf;
        int step = values == leaf ? 1 : 2;
        int end = Nodes.upperBound(branch);
        long count = 0;
        int at = Sorted.skip(values, 0, values.length, Nodes.lowerBound(branch)) & -step;
        for (; at < values.length && values[at] <= end && count < enough; at += step) {
            int last = last(values, at, step);
            count += last > values[at] ? within(branch, values[at], last) : Nodes.contains(branch, last) ? 1 : 0;
        }
        return count;
    }

    /** Takes runs and another node of the same chunk or page. */
    static int ofRuns(Runs runs, Object node, int origin, long enough) {
        char[] edges = runs.edges();
        int count = 0;
        for (int at = 0; at < edges.length && count < enough; at += 2) {
            count += (int) within(node, origin + edges[at], origin + runs.end(at) - 1);
        }
        return count;
    }

    /** Counts the members in a range that is not empty, and lies in the node's region. */
    static long within(@Nullable Object top, int first, int last) {
        Object node = top;
        while (node instanceof Branch branch) {
            int child = branch.indexOf(first);
            if (child != branch.indexOf(last) || child >= Region.WIDTH) {
                return acrossChildren(branch, first, last);
            }
            node = branch.children()[child];
        }
        if (node == null) {
            return 0;
        } else if (node instanceof long[] page) {
            return Bitmaps.countWithin(page, first, last);
        } else if (node instanceof char[] keys) {
            int from = Sorted.search(keys, 0, keys.length, (char) first);
            return (long) Sorted.skip(keys, from, keys.length, (char) last + 1) - from;
        } else if (node instanceof Runs runs) {
            return runs.countWithin((char) first, (char) last);
        } else if (node instanceof int[] members) {
            int from = Sorted.search(members, 0, members.length, first);
            return (long) Sorted.skip(members, from, members.length, last + 1L) - from;
        }
        return node instanceof WideRuns runs ? runs.countWithin(first, last) : last + 1L - first;
    }

    private static long acrossChildren(Branch branch, int first, int last) {
        long count = 0;
        for (int rest = branch.mask(); rest != 0; rest &= rest - 1) {
            int at = Integer.numberOfTrailingZeros(rest);
            int childFirst = branch.childBase(at);
            int childLast = Region.last(childFirst, branch.childShift());
            if (childFirst > last) {
                break;
            } else if (first <= childFirst && childLast <= last) {
                count += Nodes.count(branch.children()[at], branch.childShift());
            } else if (first <= childLast) {
                count += within(branch.children()[at], Math.max(first, childFirst), Math.min(last, childLast));
            }
        }
        return count;
    }

    private static int walk(char[] a, int aStep, char[] b, int bStep, int enough) {
        boolean far = a.length >= FAR * b.length;
        int count = 0;
        for (int i = 0, j = 0; i < a.length && j < b.length && count < enough; j += bStep) {
            int first = b[j];
            int last = last(b, j, bStep);
            i = far ? Sorted.search(a, i, a.length, first + (aStep - 1)) & -aStep : runFrom(a, i, aStep, first);
            for (int at = i; at < a.length && a[at] <= last; at += aStep) {
                count += Math.min(last(a, at, aStep), last) + 1 - Math.max(a[at], first);
            }
        }
        return count;
    }

    private static long walk(int[] a, int aStep, int[] b, int bStep, long enough) {
        boolean far = a.length >= FAR * b.length;
        long count = 0;
        for (int i = 0, j = 0; i < a.length && j < b.length && count < enough; j += bStep) {
            int first = b[j];
            int last = last(b, j, bStep);
            i = far ? Sorted.search(a, i, a.length, first + (aStep - 1L)) & -aStep : runFrom(a, i, aStep, first);
            for (int at = i; at < a.length && a[at] <= last; at += aStep) {
                count += Math.min(last(a, at, aStep), last) + 1L - Math.max(a[at], first);
            }
        }
        return count;
    }

    /**
     * Returns the position of the first run that ends at or after a value. It passes four runs at a time, and counts
     * the rest without a branch, which would be mispredicted.
     */
    private static int runFrom(char[] values, int from, int step, int value) {
        int bound = value + (step - 1);
        int at = from - 1;
        while (at + 4 * step < values.length && values[at + 4 * step] < bound) {
            at += 4 * step;
        }
        if (at + 3 * step < values.length) {
            int passed = Sorted.less(values[at + step], bound)
                    + Sorted.less(values[at + 2 * step], bound)
                    + Sorted.less(values[at + 3 * step], bound);
            return at + 1 + passed * step;
        }
        while (at + step < values.length && values[at + step] < bound) {
            at += step;
        }
        return at + 1;
    }

    private static int runFrom(int[] values, int from, int step, int value) {
        long bound = value + (step - 1L);
        int at = from - 1;
        while (at + 4 * step < values.length && values[at + 4 * step] < bound) {
            at += 4 * step;
        }
        if (at + 3 * step < values.length) {
            int passed = Sorted.less(values[at + step], bound)
                    + Sorted.less(values[at + 2 * step], bound)
                    + Sorted.less(values[at + 3 * step], bound);
            return at + 1 + passed * step;
        }
        while (at + step < values.length && values[at + step] < bound) {
            at += step;
        }
        return at + 1;
    }

    private static int last(char[] keys, int at, int step) {
        return at + step <= keys.length ? keys[at + step - 1] + 1 - step : Character.MAX_VALUE;
    }

    private static int last(int[] values, int at, int step) {
        return at + step <= values.length ? values[at + step - 1] + 1 - step : Integer.MAX_VALUE;
    }
}
