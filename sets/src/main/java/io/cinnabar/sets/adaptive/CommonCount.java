package io.cinnabar.sets.adaptive;

import org.jspecify.annotations.Nullable;

/** Counts the members that two sets have in common. It walks as an intersection does, but makes no node. */
public final class CommonCount {
    private final KeyFilter filter = new KeyFilter(true);
    private final long enough;

    private CommonCount(long enough) {
        this.enough = enough;
    }

    /** Returns the count. Once that has reached {@code enough}, it may be returned unfinished. */
    public static long count(@Nullable Object left, @Nullable Object right, long enough) {
        return new CommonCount(enough).count(left, right, Integer.MIN_VALUE, Region.TOP);
    }

    private long count(@Nullable Object a, @Nullable Object b, int base, int shift) {
        if (a == null || b == null) {
            return 0;
        } else if (a == b || a == Nodes.FULL || b == Nodes.FULL) {
            return Nodes.count(a == Nodes.FULL ? b : a, shift);
        } else if (a instanceof Branch left) {
            return b instanceof Branch right ? ofBranches(left, right) : ofLeafAndBranch(b, left);
        } else if (b instanceof Branch right) {
            return ofLeafAndBranch(a, right);
        } else if (shift > Region.CHUNK) {
            return Nodes.areApart(a, b) ? 0 : Overlaps.ofWideLeaves(a, b, enough);
        } else if (a instanceof long[] page) {
            return ofLeafAndBitmap(b, page, base);
        } else if (b instanceof long[] page) {
            return ofLeafAndBitmap(a, page, base);
        } else if (a instanceof char[] left
                && b instanceof char[] right
                && !KeyFilter.areShort(left.length, right.length)) {
            char[] fewer = left.length < right.length ? left : right;
            return filter.byLeaf(fewer, 0, fewer.length, fewer == left ? right : left, null, 0);
        }
        return Overlaps.ofLeaves(a, b, Integer.MAX_VALUE);
    }

    private long ofBranches(Branch a, Branch b) {
        if (a.shift() != b.shift()) {
            Branch outer = a.shift() > b.shift() ? a : b;
            Branch inner = outer == a ? b : a;
            int at = outer.indexOf(inner.base());
            return at < Region.WIDTH ? count(outer.children()[at], inner, outer.childBase(at), outer.childShift()) : 0;
        }
        long count = 0;
        for (int rest = a.base() == b.base() ? a.mask() & b.mask() : 0; rest != 0 && count < enough; rest &= rest - 1) {
            int at = Integer.numberOfTrailingZeros(rest);
            count += count(a.children()[at], b.children()[at], a.childBase(at), a.childShift());
        }
        return count;
    }

    private long ofLeafAndBranch(Object leaf, Branch branch) {
        if (leaf instanceof char[] keys) {
            return filter.byPages(keys, branch, null);
        }
        return leaf instanceof Runs runs
                ? Overlaps.ofRuns(runs, branch, branch.base(), enough)
                : Overlaps.ofWideLeaf(leaf, branch, enough);
    }

    private long ofLeafAndBitmap(Object leaf, long[] page, int base) {
        if (leaf instanceof long[] other) {
            return Bitmaps.countCommon(other, page);
        }
        return leaf instanceof char[] keys
                ? filter.byLeaf(keys, 0, keys.length, page, null, 0)
                : Overlaps.ofRuns((Runs) leaf, page, Region.origin(base), enough);
    }
}
