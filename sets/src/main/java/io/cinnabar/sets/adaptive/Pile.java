package io.cinnabar.sets.adaptive;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the sets of a {@link NodeUnion} have in one region: nodes that stand for it, and loose runs from wide leaves.
 * The pile of a wide region bursts when it is no longer light, and from then on passes everything to a pile for each
 * child.
 */
final class Pile {
    /** So many loose runs are sorted in less time than it takes to deal them out, or to read a chunk's bitmap. */
    private static final int SORTED_RUNS = 48;

    /** Nodes are merged in pairs while that passes over no more keys than this. */
    private static final int MERGED_KEYS = 1536;

    /** A merge costs as much as so many keys, however few it has. */
    private static final int MERGE_OVERHEAD = 24;

    private static final Object[] NO_NODES = {};
    private static final long[] NO_RUNS = {};

    final int base;
    final int shift;

    boolean full;

    /** The first node that was added, and the latest. Versions of one set bring the same nodes again and again. */
    @Nullable
    Object first;

    private @Nullable Object latest;

    Object[] nodes = NO_NODES;
    int nodeCount;
    private long weight;

    /** Each has its first member in the high half, so that they sort by it. */
    private long[] runs = NO_RUNS;

    int runCount;

    /** Null until the pile bursts. */
    @Nullable
    Pile @Nullable [] parts;

    Pile(int base, int shift) {
        this.base = base;
        this.shift = shift;
    }

    /** Returns whether the contents are best united by merging them in pairs. */
    boolean isLight() {
        int rounds = Integer.SIZE - Integer.numberOfLeadingZeros(nodeCount - 1);
        return runCount <= SORTED_RUNS
                && (nodeCount <= 2 || weight * rounds + (long) MERGE_OVERHEAD * nodeCount <= MERGED_KEYS);
    }

    /** Adds a node that can stand for the region. */
    void add(Object node) {
        full |= node == Nodes.FULL;
        if (full || node == first || node == latest) {
            return;
        }
        first = first == null ? node : first;
        latest = node;
        if (parts != null) {
            deal(node, parts);
            return;
        }
        if (nodeCount == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * nodeCount + 8);
        }
        nodes[nodeCount++] = node;
        weight += Nodes.weight(node);
        burstIfHeavy();
    }

    void sortRuns() {
        Arrays.sort(runs, 0, runCount);
    }

    int runFirst(int run) {
        return (int) (runs[run] >> Integer.SIZE);
    }

    int runLast(int run) {
        return (int) runs[run];
    }

    private void addRun(int from, int to) {
        Pile pile = this;
        for (@Nullable Pile[] below = parts; below != null; below = pile.parts) {
            int child = Region.child(from, pile.base, pile.shift);
            if (child != Region.child(to, pile.base, pile.shift)) {
                pile.addInParts(from, to, below);
                return;
            }
            pile = pile.part(child, below);
        }
        pile.keepRun(from, to);
    }

    private void addInParts(int from, int to, @Nullable Pile[] below) {
        for (int child = Region.child(from, base, shift); child <= Region.child(to, base, shift); child++) {
            Pile part = part(child, below);
            int last = Region.last(part.base, part.shift);
            part.full |= from <= part.base && last <= to;
            if (!part.full) {
                part.addRun(Math.max(from, part.base), Math.min(to, last));
            }
        }
    }

    private void keepRun(int from, int to) {
        if (runCount == runs.length) {
            runs = Arrays.copyOf(runs, 2 * runCount + 16);
        }
        runs[runCount++] = (long) from << Integer.SIZE | Integer.toUnsignedLong(to);
        burstIfHeavy();
    }

    private void burstIfHeavy() {
        if (shift == Region.CHUNK || isLight()) {
            return;
        }
        @Nullable Pile[] below = new Pile[Region.WIDTH];
        parts = below;
        for (int i = 0; i < nodeCount; i++) {
            deal(nodes[i], below);
        }
        for (int i = 0; i < runCount; i++) {
            addRun(runFirst(i), runLast(i));
        }
    }

    private void deal(Object node, @Nullable Pile[] below) {
        if (node instanceof Branch branch) {
            dealBranch(branch, below);
            return;
        }
        Pile pile = around(Nodes.lowerBound(node), Nodes.upperBound(node));
        if (node instanceof WideRuns wide) {
            for (int at = 0; at < wide.edges().length; at += 2) {
                pile.addRun(wide.edges()[at], wide.last(at));
            }
        } else {
            for (int member : (int[]) node) {
                pile.addRun(member, member);
            }
        }
    }

    private void dealBranch(Branch branch, @Nullable Pile[] below) {
        if (branch.shift() < shift) {
            part(Region.child(branch.base(), base, shift), below).add(branch);
            return;
        }
        for (int child = 0; child < Region.WIDTH; child++) {
            Object node = branch.children()[child];
            if (node != null) {
                part(child, below).add(node);
            }
        }
    }

    /** Returns the lowest pile that a range would be passed to whole. */
    private Pile around(int from, int to) {
        Pile pile = this;
        int over = Region.shiftOver(from, to);
        for (@Nullable Pile[] below = parts; below != null && pile.shift > over; below = pile.parts) {
            pile = pile.part(Region.child(from, pile.base, pile.shift), below);
        }
        return pile;
    }

    private Pile part(int child, @Nullable Pile[] below) {
        Pile part = below[child];
        if (part == null) {
            part = new Pile(Region.childBase(base, shift, child), shift - Region.BITS);
            below[child] = part;
        }
        return part;
    }
}
