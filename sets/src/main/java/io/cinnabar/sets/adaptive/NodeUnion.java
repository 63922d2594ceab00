package io.cinnabar.sets.adaptive;

import io.cinnabar.sets.ints.RunBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The union of many sets. Their nodes are dealt out to a {@link Pile} for each region, and what meets in a chunk is
 * written into one bitmap. So each leaf of the result is made once, however many sets there are.
 */
public final class NodeUnion {
    private final LeafMerge leaves = new LeafMerge(Operation.UNION);
    private final Pile top = new Pile(Integer.MIN_VALUE, Region.TOP);

    /** The bitmap of a chunk. It is clear between chunks. */
    private long @Nullable [] workspace;

    /** Starts with no set. */
    public NodeUnion() {}

    /** Adds the root of a set. */
    public void add(@Nullable Object root) {
        if (root != null) {
            top.add(root);
        }
    }

    /** Returns the root of the union, which is the first that was added if that has all the members. */
    public @Nullable Object result() {
        return unite(top);
    }

    private @Nullable Object unite(Pile pile) {
        if (pile.full) {
            return Nodes.FULL;
        }
        @Nullable Pile[] parts = pile.parts;
        Object result = parts != null ? byParts(pile, parts) : pile.isLight() ? byMerging(pile) : inBitmaps(pile);
        return Nodes.count(result, pile.shift) == Nodes.count(pile.first, pile.shift) ? pile.first : result;
    }

    private @Nullable Object byParts(Pile pile, @Nullable Pile[] parts) {
        @Nullable Object[] children = new Object[Region.WIDTH];
        for (int i = 0; i < Region.WIDTH; i++) {
            Pile part = parts[i];
            children[i] = part == null ? null : unite(part);
        }
        return Forms.ofBranch(Branch.of(children, Region.ALL, pile.base, pile.shift), pile.shift);
    }

    private @Nullable Object byMerging(Pile pile) {
        Object nodes = pile.nodeCount == 0 ? null : inPairs(pile, 0, pile.nodeCount);
        if (pile.runCount == 0) {
            return nodes;
        }
        pile.sortRuns();
        Object runs = pile.shift == Region.CHUNK ? ofChunkRuns(pile) : ofWideRuns(pile);
        return NodeMerge.merge(nodes, runs, pile.base, pile.shift, leaves);
    }

    private static @Nullable Object ofWideRuns(Pile pile) {
        RunBuffer runs = new RunBuffer();
        for (int i = 0; i < pile.runCount; i++) {
            runs.add(pile.runFirst(i), pile.runLast(i));
        }
        return Forms.ofRuns(runs, pile.base, pile.shift);
    }

    /** Many tiny sets end up here, once for each chunk, so it goes straight to the chunk's edges. */
    private static @Nullable Object ofChunkRuns(Pile pile) {
        char[] edges = new char[2 * pile.runCount];
        int used = 0;
        int end = -1;
        for (int i = 0; i < pile.runCount; i++) {
            char first = (char) pile.runFirst(i);
            if (first > end) {
                edges[used] = first;
                used += 2;
            }
            end = Math.max(end, (char) pile.runLast(i) + 1);
            edges[used - 1] = (char) end;
        }
        int length = end == Runs.END ? used - 1 : used;
        return ChunkForms.ofEdges(edges, length, Runs.count(edges, length), pile.base, Region.CHUNK);
    }

    private @Nullable Object inPairs(Pile pile, int from, int to) {
        int middle = (from + to) >>> 1;
        return from == middle
                ? pile.nodes[from]
                : NodeMerge.merge(
                        inPairs(pile, from, middle), inPairs(pile, middle, to), pile.base, pile.shift, leaves);
    }

    private @Nullable Object inBitmaps(Pile pile) {
        int branches = 0;
        for (int i = 0; i < pile.nodeCount; i++) {
            branches += pile.nodes[i] instanceof Branch ? 1 : 0;
        }
        if (branches == pile.nodeCount && pile.runCount == 0) {
            return withBranches(new long[Region.WIDTH][], pile);
        }
        long[] chunk = workspace == null ? Bitmaps.forChunk() : workspace;
        workspace = chunk;
        Object result;
        if (fillWithLeaves(chunk, pile)) {
            result = Nodes.FULL;
        } else if (branches == 0) {
            Bitmaps.recount(chunk);
            result = ChunkForms.ofChunk(chunk, pile.base, ChunkForms.FEW_RUNS * Region.WIDTH);
        } else {
            result = withBranches(Bitmaps.pagesOf(chunk), pile);
        }
        Arrays.fill(chunk, 0);
        return result;
    }

    /** Adds all but the pile's branches to a chunk's bitmap. It stops and returns true if that fills up. */
    private static boolean fillWithLeaves(long[] chunk, Pile pile) {
        for (int i = 0; i < pile.runCount; i++) {
            Bitmaps.addRun(chunk, pile.runFirst(i), pile.runLast(i));
        }
        int fullWords = Bitmaps.skipFull(chunk, 0);
        for (int i = 0; i < pile.nodeCount && fullWords < Bitmaps.CHUNK_WORDS; i++) {
            if (!(pile.nodes[i] instanceof Branch)) {
                Bitmaps.add(chunk, pile.nodes[i]);
                fullWords = Bitmaps.skipFull(chunk, fullWords);
            }
        }
        return fullWords == Bitmaps.CHUNK_WORDS;
    }

    /** Adds the pile's branches to the bitmaps of a chunk's pages. A page that has filled up is left alone. */
    private static @Nullable Object withBranches(long[] @Nullable [] pages, Pile pile) {
        int[] fullWords = new int[Region.WIDTH];
        for (int i = 0; i < pile.nodeCount; i++) {
            if (pile.nodes[i] instanceof Branch branch) {
                for (int at = 0; at < Region.WIDTH; at++) {
                    Object leaf = branch.children()[at];
                    long[] page = pages[at];
                    if (leaf != null && page == null) {
                        pages[at] = Bitmaps.copyOf(leaf);
                    } else if (leaf != null && fullWords[at] < Bitmaps.WORDS) {
                        Bitmaps.add(page, leaf);
                        fullWords[at] = Bitmaps.skipFull(page, fullWords[at]);
                    }
                }
            }
        }
        return ChunkForms.ofPages(pages, pile.base, ChunkForms.FEW_RUNS);
    }
}
