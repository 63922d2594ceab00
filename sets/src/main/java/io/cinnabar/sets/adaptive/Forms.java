package io.cinnabar.sets.adaptive;

import io.cinnabar.sets.ints.RunBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes the node that stands for a region, from members, from edges or from other nodes. A {@code shift} is that of the
 * region that the result is to stand for.
 */
public final class Forms {
    /** Runs that are at least so long on average are found faster by leaping than by looking at every member. */
    private static final int LONG_RUN = 32;

    /**
     * From so many members on, a chunk is loaded through a bitmap. That is at most a fifth larger than its keys, and
     * its thinner pages stay bitmaps too, in which a key is found many times as fast.
     */
    private static final int DENSE_CHUNK = 3600;

    private Forms() {}

    /** O(runs). Returns the root of a set. */
    public static @Nullable Object load(RunBuffer runs) {
        return ofRuns(runs, Integer.MIN_VALUE, Region.TOP);
    }

    /** Returns the root of the set of some values, in any order and with any repeats. It only reads the array. */
    public static @Nullable Object load(int[] values) {
        int sorted = 1;
        while (sorted < values.length && values[sorted - 1] < values[sorted]) {
            sorted++;
        }
        if (sorted >= values.length) {
            return ofMembers(values, 0, values.length, Region.TOP);
        }
        int[] members = RadixSort.sorted(values);
        int used = 1;
        for (int member : members) {
            if (member != members[used - 1]) {
                members[used++] = member;
            }
        }
        return ofMembers(members, 0, used, Region.TOP);
    }

    static @Nullable Object ofRuns(RunBuffer runs, int base, int shift) {
        int[] edges = WideRuns.edgesOf(runs);
        return ofEdges(edges, edges.length, base, shift);
    }

    /** Takes the first members of an array, or the array itself if it can. It looks for runs only where it must. */
    static @Nullable Object ofResult(int[] members, int count, int shift) {
        if (count == 0) {
            return null;
        }
        int first = members[0];
        int last = members[count - 1];
        if (count > Region.maxWide(first, last) || (last == first + count - 1 && Region.prefersWideRuns(count, 2))) {
            return ofMembers(members, 0, count, shift);
        }
        return count == members.length ? members : Arrays.copyOf(members, count);
    }

    /** Reads strictly ascending members of one region, which is no page. */
    static @Nullable Object ofMembers(int[] members, int from, int to, int shift) {
        int count = to - from;
        if (count == 0) {
            return null;
        }
        int first = members[from];
        int last = members[to - 1];
        int most = Region.maxWide(first, last);
        int maxRuns = shift == Region.CHUNK ? count / LONG_RUN : count > most ? most / 2 : (count - 7) / 2;
        int runs = maxRuns > 0 ? WideRuns.countIn(members, from, to, maxRuns) : count;
        if (runs <= maxRuns) {
            int[] edges = WideRuns.edgesOf(members, from, to, runs);
            return ofEdges(edges, edges.length, Region.base(first, shift), shift);
        }
        if (shift == Region.CHUNK) {
            return ofChunk(members, from, to);
        }
        if (count <= most) {
            return Arrays.copyOfRange(members, from, to);
        }
        int over = Region.shiftOver(first, last);
        return over == Region.CHUNK
                ? lifted(ofMembers(members, from, to, over), Region.origin(first), over, shift)
                : divide(members, from, to, Region.base(first, over), over, Region.ALL);
    }

    /** Reads the first {@code length} edges, and takes what of their runs lies in a region. */
    static @Nullable Object ofEdges(int[] edges, int length, int base, int shift) {
        int from = Sorted.skip(edges, 0, length, base + 1L);
        return clip(edges, from, Sorted.skip(edges, from, length, Region.last(base, shift) + 1L), base, shift);
    }

    /** Takes the nodes of some chunks, none of them empty, and the ascending bases of those. */
    static @Nullable Object ofChunks(int[] bases, @Nullable Object[] chunks, int from, int to, int shift) {
        int over = Region.shiftOver(bases[from], bases[to - 1]);
        if (over == Region.CHUNK) {
            return lifted(chunks[from], bases[from], over, shift);
        }
        int base = Region.base(bases[from], over);
        @Nullable Object[] children = new Object[Region.WIDTH];
        for (int start = from; start < to; ) {
            int child = Region.child(bases[start], base, over);
            int end = Sorted.skip(bases, start, to, base + ((child + 1L) << (over - Region.BITS)));
            children[child] = ofChunks(bases, chunks, start, end, over - Region.BITS);
            start = end;
        }
        Branch branch = Branch.of(children, Region.ALL, base, over);
        return branch.weight() <= Region.maxWide(bases[from], bases[to - 1]) ? flattened(branch, shift) : branch;
    }

    /** Takes a branch that may have become too light, or have only one child, or none. */
    static @Nullable Object ofBranch(Branch branch, int shift) {
        if (branch.weight() <= (branch.shift() == Region.CHUNK ? Region.LIGHT_CHUNK : Region.LIGHT_WIDE)) {
            return branch.mask() == 0 ? null : flattened(branch, shift);
        }
        if (Integer.bitCount(branch.mask()) > 1) {
            return branch;
        }
        Object only = branch.children()[Integer.numberOfTrailingZeros(branch.mask())];
        return only instanceof Branch || branch.childShift() > Region.CHUNK ? only : branch;
    }

    /** Makes the node of a chunk or a wide region stand for a region around that one. */
    static @Nullable Object lifted(@Nullable Object node, int base, int ownShift, int shift) {
        if (ownShift == shift) {
            return node;
        }
        if (node instanceof char[] keys && keys.length <= Region.WIDE_KEYS) {
            int[] members = new int[keys.length];
            for (int at = 0; at < keys.length; at++) {
                members[at] = base + keys[at];
            }
            return members;
        }
        if (node instanceof Runs runs && runs.edges().length < Region.WIDE_KEYS) {
            return new WideRuns(WideRuns.edgesOf(runs.edges(), runs.edges().length, base), runs.count());
        }
        if (node instanceof char[] || node instanceof Runs) {
            return Branch.over(node, base, Region.CHUNK + Region.BITS);
        }
        return node == Nodes.FULL ? WideRuns.covering(base, ownShift) : node;
    }

    /** Returns the node for a part of a wide node's region. The part is no page. */
    static @Nullable Object part(Object whole, int base, int shift) {
        Object node = whole;
        while (node instanceof Branch branch) {
            if (branch.shift() <= shift) {
                return Region.base(branch.base(), shift) == base ? branch : null;
            }
            int child = branch.indexOf(base);
            node = child < Region.WIDTH ? branch.children()[child] : null;
        }
        if (!(node instanceof int[] || node instanceof WideRuns)) {
            return node;
        }
        int last = Region.last(base, shift);
        if (shift > Region.CHUNK && Nodes.lowerBound(node) >= base && Nodes.upperBound(node) <= last) {
            return node;
        }
        if (node instanceof WideRuns runs) {
            return ofEdges(runs.edges(), runs.edges().length, base, shift);
        }
        int[] members = (int[]) node;
        int from = Sorted.skip(members, 0, members.length, base);
        return ofMembers(members, from, Sorted.skip(members, from, members.length, last + 1L), shift);
    }

    /**
     * Returns a branch, a wide leaf or a chunk's runs as a branch of exactly one region, to be merged with another. It
     * may leave out the children that are not in a mask.
     */
    static Branch opened(Object node, int base, int shift, int wanted) {
        if (node instanceof Branch branch) {
            return branch.shift() == shift ? branch : Branch.over(branch, branch.base(), shift);
        } else if (node instanceof int[] members) {
            return divide(members, 0, members.length, base, shift, wanted);
        } else if (node instanceof Runs runs) {
            return divide(WideRuns.edgesOf(runs.edges(), runs.edges().length, base), base, shift, wanted);
        }
        return divide(((WideRuns) node).edges(), base, shift, wanted);
    }

    /** Returns a mask with at least the children that a node has when it is opened. */
    static int maskOf(Object node, int shift) {
        return node instanceof Branch branch && branch.shift() == shift ? branch.mask() : Region.ALL;
    }

    /** Divides runs that all lie in a region among those of its children that are in a mask. */
    static Branch divide(int[] edges, int base, int shift, int wanted) {
        @Nullable Object[] children = new Object[Region.WIDTH];
        int first = Region.child(edges[0], base, shift);
        int last = Region.child(WideRuns.last(edges, edges.length, (edges.length - 1) & -2), base, shift);
        int mask = wanted & ((2 << last) - (1 << first));
        int to = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int child = Integer.numberOfTrailingZeros(rest);
            int childBase = Region.childBase(base, shift, child);
            int from = Sorted.skip(edges, to, edges.length, childBase + 1L);
            to = Sorted.skip(edges, from, edges.length, Region.last(childBase, shift - Region.BITS) + 1L);
            children[child] = clip(edges, from, to, childBase, shift - Region.BITS);
        }
        return Branch.of(children, mask, base, shift);
    }

    private static Branch divide(int[] members, int from, int to, int base, int shift, int wanted) {
        @Nullable Object[] children = new Object[Region.WIDTH];
        int mask = 0;
        for (int start = from; start < to; ) {
            int child = Region.child(members[start], base, shift);
            int end = Sorted.skip(members, start + 1, to, base + ((child + 1L) << (shift - Region.BITS)));
            if ((wanted & 1 << child) != 0) {
                children[child] = ofMembers(members, start, end, shift - Region.BITS);
                mask |= 1 << child;
            }
            start = end;
        }
        return Branch.of(children, mask, base, shift);
    }

    private static @Nullable Object ofChunk(int[] members, int from, int to) {
        int origin = Region.origin(members[from]);
        if (to - from >= DENSE_CHUNK) {
            return ChunkForms.ofChunk(Bitmaps.ofChunk(members, from, to), origin, Region.CHUNK_EDGES / 2);
        }
        char[] keys = new char[to - from];
        int runs = 0;
        int next = -1;
        for (int at = 0; at < keys.length; at++) {
            char key = (char) members[from + at];
            keys[at] = key;
            runs += (next - key) >>> (Integer.SIZE - 1);
            next = key + 1;
        }
        return ChunkForms.ofKeys(keys, 0, keys.length, runs, origin, Region.CHUNK);
    }

    /** The slice has the edges that are in the region, after its base. An odd position is inside a run. */
    private static @Nullable Object clip(int[] edges, int from, int to, int base, int shift) {
        if (from == to) {
            return (from & 1) == 0 ? null : Nodes.FULL;
        }
        int opens = from & 1;
        int after = Region.last(base, shift) + 1;
        boolean endless = shift > Region.CHUNK ? after == Integer.MIN_VALUE : (char) after == 0;
        int length = opens + to - from + (endless ? 0 : to & 1);
        if (shift > Region.CHUNK) {
            int[] own = new int[length];
            own[0] = base;
            own[length - 1] = after;
            System.arraycopy(edges, from, own, opens, to - from);
            return ofWideEdges(own, WideRuns.count(own, length), shift);
        }
        char[] own = new char[length];
        own[0] = (char) base;
        own[length - 1] = (char) after;
        for (int at = from; at < to; at++) {
            own[opens + at - from] = (char) edges[at];
        }
        return ChunkForms.ofEdges(own, length, Runs.count(own, length), base, shift);
    }

    /** Takes over the edges of a wide region, of runs with {@code count} members. */
    static @Nullable Object ofWideEdges(int[] edges, long count, int shift) {
        if (count == 0 || count == 1L << shift) {
            return count == 0 ? null : Nodes.FULL;
        }
        WideRuns runs = new WideRuns(edges, count);
        int most = Region.maxWide(edges[0], runs.last());
        if (count <= most && !Region.prefersWideRuns(count, edges.length)) {
            int[] members = new int[(int) count];
            for (int at = 0, used = 0; at < edges.length; at += 2) {
                for (int step = 0; step <= runs.last(at) - edges[at]; step++) {
                    members[used++] = edges[at] + step;
                }
            }
            return members;
        }
        if (edges.length <= most) {
            return runs;
        }
        int over = Region.shiftOver(edges[0], runs.last());
        int base = Region.base(edges[0], over);
        return over == Region.CHUNK
                ? lifted(ofEdges(edges, edges.length, base, over), base, over, shift)
                : divide(edges, base, over, Region.ALL);
    }

    private static @Nullable Object flattened(Branch branch, int shift) {
        char[] keys = branch.shift() == Region.CHUNK ? ChunkForms.joined(branch) : null;
        return keys != null
                ? lifted(keys, branch.base(), Region.CHUNK, shift)
                : ofRuns(RunBuffer.of(new NodeCursor(branch)), Region.base(branch.base(), shift), shift);
    }
}
