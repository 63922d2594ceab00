package io.cinnabar.sets.adaptive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.core.nodes.Merge;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules of a sweep, and the upkeep of a bitmap that serves as a workspace. */
class LeafArithmeticTest {
    @Test
    void aRuleKeepsWhatItsMergeDoes() {
        int[] left = {1, 5, 7, 9};
        int[] right = {3, 7, 8, 9};
        List<Merge> merges = List.of(Merge.UNION, Merge.INTERSECTION, Merge.DIFFERENCE, Merge.SYMMETRIC_DIFFERENCE);
        int[][] asKeys = {{1, 3, 5, 7, 8, 9}, {7, 9}, {1, 5}, {1, 3, 5, 8}};
        int[][] asEdges = {{1, 9}, {3, 5, 8, 9}, {1, 3, 7, 8}, {1, 3, 5, 8}};
        for (int i = 0; i < merges.size(); i++) {
            assertArrayEquals(asKeys[i], swept(left, right, Sweep.ruleForKeys(merges.get(i))));
            assertArrayEquals(asEdges[i], swept(left, right, Sweep.ruleForEdges(merges.get(i))));
        }
    }

    @Test
    void marksAreClearedWhetherTheyAreCloseOrFarApart() {
        for (char[] keys : new char[][] {{63, 64, 130}, {5, 30_000, 65_535}}) {
            long[] chunk = Bitmaps.forChunk();
            Bitmaps.addToChunk(chunk, keys, 0, keys.length);
            Bitmaps.clearAround(chunk, keys, 0, keys.length);
            assertArrayEquals(Bitmaps.forChunk(), chunk);
        }
    }

    @Test
    void fullWordsAreSkippedAsFarAsTheLast() {
        long[] page = Bitmaps.forPage();
        Bitmaps.addRun(page, 0, 200);
        assertEquals(3, Bitmaps.skipFull(page, 1));
        Bitmaps.add(page, Nodes.FULL);
        assertEquals(Bitmaps.WORDS, Bitmaps.skipFull(page, 3));
    }

    private static int[] swept(int[] left, int[] right, int rule) {
        int[] out = new int[left.length + right.length];
        return Arrays.copyOf(out, Sweep.merge(left, right, rule, out));
    }
}
