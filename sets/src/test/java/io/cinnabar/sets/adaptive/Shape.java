package io.cinnabar.sets.adaptive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.RunBuffer;
import java.util.stream.IntStream;

/**
 * Sets that load as each form of node, at each level. All lie in one region of 2<sup>24</sup>, mostly over one another,
 * and some reach its ends. A {@link RunBuffer} is the model: it shares no code with the trie.
 */
enum Shape {
    SINGLE(runs(4200, 1, 1, 1)),
    FEW(runs(0, 1, 700, 9)),
    FEW_APART(runs(4200, 2, 70_000, 40)),
    FEW_AT_END(runs(Span.ALL - 1 - 19 * 300_000, 1, 300_000, 20)),
    ONE_RUN(runs(4100, 3000, 1, 1)),
    WIDE_RUNS(runs(65_000, 1200, 50_000, 30)),
    LONG_RUNS(runs(100, 1 << 21, 5 << 20, 3)),
    RUN_TO_END(runs(Span.ALL - 70_000, 70_000, 1, 1)),
    WHOLE_CHUNK(runs(0, 1 << 16, 1, 1)),
    WIDE_LEAVES(runs(7, 1, 50_021, 330)),
    KEYS(runs(0, 1, 100, 656)),
    FEWER_KEYS(runs(4200, 1, 350, 70)),
    PAIRED_KEYS(runs(65_536 - 149 * 210 - 2, 2, 210, 150)),
    SHORT_RUNS(runs(4090, 5, 400, 100)),
    RUNS(runs(30, 40, 110, 590)),
    RUNS_TO_END(runs(65_536 - 39 * 1500 - 900, 900, 1500, 40)),
    CHUNKS(runs(0, 1, 3000, 80), runs(1 << 18, 3 << 16, 1, 1), runs(1 << 19, 20, 30, 3), runs(3 << 20, 1, 9, 70)),
    SMALL_CHUNKS(runs(0, 1, 4200, 12), runs(65_600, 30, 9000, 5), runs(1 << 19, 1, 2, 200)),
    KEY_PAGES(runs(0, 1, 50, 900)),
    FULLER_KEY_PAGES(runs(4096, 1, 20, 800)),
    BITMAPS(runs(0, 2, 7, 1500)),
    OTHER_BITMAPS(runs(4097, 1, 12, 1000)),
    RUN_PAGES(runs(3, 30, 45, 1100)),
    EVERY_PAGE(
            runs(0, 1 << 12, 1, 1),
            runs(4200, 20, 1000, 2),
            runs(8192, 1, 400, 4),
            runs(5 << 12, 1, 3, 1100),
            runs(65_000, 536, 1, 1)),
    PAGES_AT_END(runs(Span.ALL - 1099 * 6 - 2, 2, 6, 1100)),
    PAGES_APART(runs(4200, 1, 5, 900), runs(9 << 20, 1, 5, 900));

    /** Where the region may start: at either end of the ints, and on either side of zero. */
    static final int[] ORIGINS = {Integer.MIN_VALUE, -Span.ALL, 0, Integer.MAX_VALUE - Span.ALL + 1};

    private static final class Span {
        static final int ALL = 1 << 24;
    }

    @SuppressWarnings("ImmutableEnumChecker") // Nothing adds to it.
    private final RunBuffer model;

    Shape(RunBuffer... parts) {
        model = union(parts);
    }

    RunBuffer at(int origin) {
        RunBuffer moved = new RunBuffer();
        for (int run = 0; run < model.size(); run++) {
            moved.add(origin + model.first(run), origin + model.last(run));
        }
        return moved;
    }

    static RunBuffer runs(int start, int length, int period, int count) {
        RunBuffer runs = new RunBuffer();
        for (int run = 0; run < count; run++) {
            runs.add(start + run * period, start + run * period + length - 1);
        }
        return runs;
    }

    static RunBuffer union(RunBuffer... parts) {
        RunBuffer all = new RunBuffer();
        for (RunBuffer part : parts) {
            all = RunBuffer.merge(all, part, Merge.UNION);
        }
        return all;
    }

    static long count(RunBuffer model) {
        long count = 0;
        for (int run = 0; run < model.size(); run++) {
            count += model.length(run);
        }
        return count;
    }

    static int[] members(RunBuffer model) {
        return IntStream.range(0, model.size())
                .flatMap(run -> IntStream.rangeClosed(model.first(run), model.last(run)))
                .toArray();
    }

    static void check(RunBuffer model, Object root) {
        AdaptiveInvariants.check(root);
        assertEquals(count(model), Nodes.count(root));
        RunBuffer found = new RunBuffer();
        NodeCursor cursor = new NodeCursor(root);
        for (long seen = 0; cursor.next(); seen += cursor.last + 1L - cursor.first) {
            if (cursor.first > cursor.last || seen >= Nodes.count(root)) {
                throw new AssertionError("the cursor gave " + cursor.first + ".." + cursor.last);
            }
            found.add(cursor.first, cursor.last);
        }
        assertArrayEquals(bounds(model), bounds(found));
    }

    /** Names the form of the leaf in which a value lies, after the shifts of the branches above it. */
    static String path(Object root, int value) {
        if (root instanceof Branch branch) {
            return branch.shift() + " " + path(branch.children()[branch.indexOf(value)], value);
        }
        return root == null
                ? "none"
                : root == Nodes.FULL ? "full" : root.getClass().getSimpleName();
    }

    private static int[] bounds(RunBuffer runs) {
        int[] bounds = new int[2 * runs.size()];
        for (int run = 0; run < runs.size(); run++) {
            bounds[2 * run] = runs.first(run);
            bounds[2 * run + 1] = runs.last(run);
        }
        return bounds;
    }
}
