package io.cinnabar.sets.adaptive;

import static io.cinnabar.testkit.Fixtures.require;

/** Checks the trie of the default int set. */
public final class AdaptiveInvariants {
    private AdaptiveInvariants() {}

    public static void check(Object root) {
        check(root, Integer.MIN_VALUE, Region.TOP);
    }

    static void check(Object node, int base, int shift) {
        if (node == null || node == Nodes.FULL) {
            return;
        }
        long count = Nodes.count(node, shift);
        require(count > 0 && count < 1L << shift, "empty and full regions have their own nodes");
        if (node instanceof Branch branch) {
            checkBranch(branch, base, shift);
        } else if (node instanceof long[] page) {
            require(shift == Region.PAGE && page.length == Bitmaps.WORDS + 1, "a leaf suits its level");
            require(Bitmaps.countCommon(page, page) == count, "counts are right");
            require(count > ChunkForms.THIN_BITMAP, "a leaf is not much larger than it need be");
        } else {
            checkArray(node, base, shift);
        }
    }

    private static void checkBranch(Branch branch, int base, int shift) {
        require(
                branch.shift() >= Region.CHUNK
                        && branch.shift() <= shift
                        && branch.base() == Region.base(branch.base(), branch.shift())
                        && base == Region.base(branch.base(), shift),
                "a branch lies within its region");
        long count = 0;
        int weight = 0;
        int mask = 0;
        for (int i = 0; i < Region.WIDTH; i++) {
            Object child = branch.children()[i];
            check(child, branch.childBase(i), branch.childShift());
            count += Nodes.count(child, branch.childShift());
            weight += Nodes.weight(child);
            mask |= child == null ? 0 : 1 << i;
        }
        require(count == branch.count() && weight == branch.weight() && mask == branch.mask(), "counts are right");
        Object first = branch.children()[Integer.numberOfTrailingZeros(mask)];
        require(
                weight > (branch.shift() == Region.CHUNK ? Region.LIGHT_CHUNK : Region.LIGHT_WIDE)
                        && (Integer.bitCount(mask) > 1
                                || (branch.childShift() <= Region.CHUNK && !(first instanceof Branch))),
                "a branch is needed");
    }

    private static void checkArray(Object leaf, int base, int shift) {
        boolean wide = leaf instanceof int[] || leaf instanceof WideRuns;
        require(wide == (shift > Region.CHUNK), "a leaf suits its level");
        Object array = leaf instanceof Runs runs ? runs.edges() : leaf instanceof WideRuns runs ? runs.edges() : leaf;
        boolean isRuns = array != leaf;
        int length = Nodes.weight(leaf);
        long end = wide ? Integer.MAX_VALUE + 1L : Region.origin(base) + (long) Runs.END;
        long previous = base - 1L;
        long count = isRuns ? 0 : length;
        for (int at = 0; at < (isRuns ? length + length % 2 : length); at++) {
            long value = at == length ? end : wide ? ((int[]) array)[at] : Region.origin(base) + ((char[]) array)[at];
            int closes = isRuns ? at % 2 : 0;
            require(value > previous && value - closes <= Region.last(base, shift), "keys ascend within the region");
            count += closes * (value - previous);
            previous = value;
        }
        require(count == Nodes.count(leaf, shift), "counts are right");
        int most = wide
                ? Region.maxWide(Nodes.lowerBound(leaf), Nodes.upperBound(leaf))
                : isRuns ? Region.maxEdges(shift) : Region.maxKeys(shift);
        require(length <= most, "a leaf is short enough to copy");
        require(
                !isRuns || count > (wide ? Math.min(most, length + 6) : length + 12),
                "runs are smaller than their keys");
    }
}
