package io.cinnabar.sets.adaptive;

import org.jspecify.annotations.Nullable;

/**
 * The algebra within a chunk: of two leaves, and of keys with a chunk's pages. An instance serves one operation on two
 * sets, and lends each pair of leaves the same workspace, which it allocates when it is first needed.
 *
 * <p>Keys meet another node in one of two ways. If the result can only be some of them, they are <em>filtered</em>.
 * Otherwise they are <em>applied</em> to the other node: added to it, removed from it or flipped in it.
 */
final class LeafMerge {
    private static final char[] NONE = {};

    /** Where keys outnumber those that are removed from them so many times, they are copied in bulk. */
    private static final int BULK_RATIO = 16;

    final Operation operation;

    /** Always longer than what is written to it, so that {@link ChunkForms} never takes it for a leaf. */
    private char[] out = NONE;

    private @Nullable KeyFilter filter;

    LeafMerge(Operation operation) {
        this.operation = operation;
    }

    @Nullable
    Object keys(char[] a, char[] b, int base, int shift) {
        boolean swaps = !operation.keepsLeft && b.length < a.length;
        char[] second = swaps ? a : b;
        return applyToKeys(swaps ? b : a, second, 0, second.length, base, shift);
    }

    /** One side is runs, and the other runs or keys. */
    @Nullable
    Object runs(Object a, Object b, int base, int shift) {
        if (!operation.keepsRight && Overlaps.ofLeaves(a, b, 1) == 0) {
            return operation.keepsLeft ? a : null;
        }
        char[] keys = keysOf(a, b);
        Runs runs = (Runs) (a == keys ? b : a);
        if (keys == null) {
            char[] edges = ((Runs) b).edges();
            return mergeRuns(runs, edges, edges.length, base, shift);
        } else if (!filters(keys == a)) {
            return applyToRuns(runs, keys, 0, keys.length, base, shift);
        }
        int rule = operation.keepsBoth ? Sweep.INSIDE : Sweep.OUTSIDE;
        int count = Sweep.merge(keys, 0, keys.length, runs.edges(), 0, runs.edges().length, rule, room(keys.length));
        return kept(keys, count, base, shift);
    }

    /** One side is a bitmap, and the other runs or keys. */
    @Nullable
    Object withBitmap(Object a, Object b, int base) {
        long[] page = (long[]) (a instanceof long[] ? a : b);
        Object other = a == page ? b : a;
        if (other instanceof Runs runs && runs.count() > Bitmaps.WORDS) {
            long[] own = Bitmaps.copyOf(runs);
            return ChunkForms.ofPage(
                    Bitmaps.merge(a == page ? page : own, a == page ? own : page, operation, own), base);
        }
        char[] keys = other instanceof Runs runs ? runs.toKeys() : (char[]) other;
        if (filters(other == a)) {
            return kept(keys, filter().byLeaf(keys, 0, keys.length, page, room(keys.length), 0), base, Region.PAGE);
        }
        return applyInBitmap(page, keys, 0, keys.length, base);
    }

    @Nullable
    Object keysAndPages(Object a, Object b, int base) {
        Branch chunk = (Branch) (a instanceof Branch ? a : b);
        char[] keys = (char[]) (a == chunk ? b : a);
        if (filters(keys == a)) {
            return kept(keys, filter().byPages(keys, chunk, room(keys.length)), base, Region.CHUNK);
        }
        @Nullable Object[] pages = chunk.copyOfChildren();
        for (int from = 0; from < keys.length; ) {
            int to = ChunkForms.pageEnd(keys, from, keys.length);
            int page = keys[from] >> Region.PAGE;
            pages[page] = applyToPage(pages[page], keys, from, to, chunk.childBase(page));
            from = to;
        }
        return Forms.ofBranch(Branch.of(pages, Region.ALL, base, Region.CHUNK), Region.CHUNK);
    }

    private static char @Nullable [] keysOf(Object a, Object b) {
        return a instanceof char[] left ? left : b instanceof char[] right ? right : null;
    }

    private boolean filters(boolean keysAreLeft) {
        return !(keysAreLeft ? operation.keepsRight : operation.keepsLeft);
    }

    private @Nullable Object applyToPage(@Nullable Object leaf, char[] keys, int from, int to, int base) {
        if (leaf instanceof long[]) {
            return applyInBitmap(leaf, keys, from, to, base);
        } else if (leaf instanceof char[] own) {
            return applyToKeys(own, keys, from, to, base, Region.PAGE);
        } else if (leaf == null) {
            return operation.keepsRight ? ChunkForms.ofKeys(keys, from, to, base, Region.PAGE) : null;
        } else if (leaf == Nodes.FULL && operation.keepsBoth) {
            return leaf;
        }
        Runs runs = leaf instanceof Runs own ? own : Runs.covering(base, Region.PAGE);
        return applyToRuns(runs, keys, from, to, base, Region.PAGE);
    }

    private @Nullable Object applyToKeys(char[] own, char[] keys, int from, int to, int base, int shift) {
        int length = to - from;
        if (operation.keepsRight && shift == Region.PAGE && own.length + length > Region.PAGE_KEYS) {
            return applyInBitmap(own, keys, from, to, base);
        }
        char[] target = room(operation.keepsRight ? own.length + length : own.length);
        int count = operation.keepsRight || own.length >= BULK_RATIO * length || KeyFilter.areShort(own.length, length)
                ? Sweep.mergeKeys(own, keys, from, to, operation.onKeys, target)
                : filter().byKeys(own, 0, own.length, keys, from, to, target, 0);
        return kept(own, count, base, shift);
    }

    private @Nullable Object applyToRuns(Runs runs, char[] keys, int from, int to, int base, int shift) {
        if (shift == Region.PAGE && runs.edges().length + 2 * (to - from) > Region.PAGE_KEYS) {
            return applyInBitmap(runs, keys, from, to, base);
        }
        char[] edges = new char[2 * (to - from) + 1];
        return mergeRuns(runs, edges, Runs.edgesOf(keys, from, to, edges), base, shift);
    }

    private @Nullable Object applyInBitmap(Object leaf, char[] keys, int from, int to, int base) {
        long[] page = Bitmaps.copyOf(leaf);
        int count = Bitmaps.count(page);
        Bitmaps.apply(page, keys, from, to, operation);
        return isUnchanged(Bitmaps.count(page), count) ? leaf : ChunkForms.ofPage(page, base);
    }

    private @Nullable Object mergeRuns(Runs left, char[] right, int rightLength, int base, int shift) {
        char[] edges = left.edges();
        char[] target = room(edges.length + rightLength);
        int length = Sweep.merge(edges, 0, edges.length, right, 0, rightLength, operation.onEdges, target);
        int count = Runs.count(target, length);
        return isUnchanged(count, left.count()) ? left : ChunkForms.ofEdges(target, length, count, base, shift);
    }

    /** Returns the node of the keys in the workspace, which came of some others. */
    private @Nullable Object kept(char[] old, int count, int base, int shift) {
        return isUnchanged(count, old.length) ? old : ChunkForms.ofKeys(out, 0, count, base, shift);
    }

    private boolean isUnchanged(int count, int oldCount) {
        return count == oldCount && operation.changesOneWay();
    }

    private KeyFilter filter() {
        if (filter == null) {
            filter = new KeyFilter(operation.keepsBoth);
        }
        return filter;
    }

    private char[] room(int length) {
        if (out.length <= length) {
            out = new char[Math.max(length + 1, 2 * out.length)];
        }
        return out;
    }
}
