package io.cinnabar.sets.adaptive;

import static io.cinnabar.sets.adaptive.Shape.check;
import static io.cinnabar.sets.adaptive.Shape.path;
import static io.cinnabar.sets.adaptive.Shape.runs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.testkit.Fixtures;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Loading and single updates, and the limits at which a node changes its form. */
class FormsTest {
    /** Holds the first chunk apart from a wide leaf; and, in it, the first page apart from a chunk's leaf. */
    private static final RunBuffer OTHER_CHUNK = runs(1 << 17, 1, 3, 300);

    private static final RunBuffer OTHER_PAGE = runs(1 << 13, 1, 3, 1100);

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LONG_RUNS")
    void membersLoadAsTheirRunsDo(Shape shape) {
        for (int origin : new int[] {Shape.ORIGINS[0], Shape.ORIGINS[3]}) {
            RunBuffer model = shape.at(origin);
            int[] members = Shape.members(model);
            Object root = Forms.load(members);
            assertArrayEquals(Shape.members(model), members);
            members[0]++;
            check(model, root);
            assertEquals(path(Forms.load(model), model.first(0)), path(root, model.first(0)));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, -1", "1, -1", "2, 0", "50, 63", "199, -1", "200, -1", "3000, 4095", "3000, -65281", "300, 0"})
    void valuesLoadInAnyOrderAndWithRepeats(int count, int bits) {
        int[] values = new Random(count).ints(count).map(value -> value & bits).toArray();
        int[] given = values.clone();
        check(RunBuffer.ofMembers(values.clone()), Forms.load(given));
        assertArrayEquals(values, given);
        int[] sorted = IntStream.of(values).sorted().toArray();
        check(RunBuffer.ofMembers(values), Forms.load(sorted));
    }

    @Test
    void ascendingMembersAreNotCopiedOrSorted() {
        int[] members = IntStream.range(0, 100_000).map(i -> i + i / 100).toArray();
        assertThat(Fixtures.allocatedBy(() -> Forms.load(members))).isLessThan(20_000);
    }

    @ParameterizedTest
    @CsvSource({
        // what lies beside; the runs' length, period and number; the path to the first member
        "nothing, 1, 3, 64, int[]",
        "nothing, 1, 3, 65, 20 char[]",
        "nothing, 1, 1000, 80, int[]",
        "nothing, 1, 1000, 81, 20 char[]",
        "nothing, 1, 1000000, 256, int[]",
        "nothing, 1, 1000000, 257, 28 int[]",
        "nothing, 8, 1, 1, int[]",
        "nothing, 9, 1, 1, WideRuns",
        "nothing, 3, 5, 6, int[]",
        "nothing, 3, 5, 7, WideRuns",
        "nothing, 2, 5, 32, int[]",
        "nothing, 5, 9, 32, WideRuns",
        "nothing, 5, 9, 33, 20 Runs",
        "chunk, 14, 1, 1, 20 char[]",
        "chunk, 15, 1, 1, 20 Runs",
        "chunk, 65536, 1, 1, 20 full",
        "chunk, 1, 80, 768, 20 char[]",
        "chunk, 1, 80, 769, 20 16 char[]",
        "chunk, 5, 60, 1024, 20 Runs",
        "chunk, 5, 60, 1025, 20 16 Runs",
        "page, 1, 3, 256, 16 char[]",
        "page, 1, 3, 257, 16 long[]",
        "page, 3, 5, 128, 16 Runs",
        "page, 3, 5, 129, 16 long[]",
        "page, 15, 1, 1, 16 Runs",
        "page, 4096, 1, 1, 16 full"
    })
    void loadingFindsTheSmallestForm(String beside, int length, int period, int count, String form) {
        RunBuffer model = beside(beside, runs(0, length, period, count));
        for (Object root : new Object[] {Forms.load(model), Forms.load(Shape.members(model))}) {
            check(model, root);
            assertEquals(form, path(root, 0));
            checkFlips(model, root, 0, 1, length, (count - 1) * period + length - 1, count * period + length + 1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMemberIsAddedOrRemovedAnywhere(Shape shape) {
        for (int origin : new int[] {Shape.ORIGINS[0], Shape.ORIGINS[3]}) {
            RunBuffer model = shape.at(origin);
            Object root = Forms.load(model);
            for (int run : new int[] {0, model.size() / 2, model.size() - 1}) {
                int first = model.first(run);
                int last = model.last(run);
                checkFlips(model, root, first - 1, first, first + 1, last, last + 1, last + 2);
            }
            checkFlips(model, root, origin + 65_535, origin + 65_534, origin + (5 << 16), origin + (3 << 20) - 1, 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"3599, 16 char[]", "3600, 16 long[]"})
    void theMembersOfADenseChunkLoadAsBitmapsSooner(int count, String form) {
        assertEquals(form, path(Forms.load(Shape.members(runs(0, 1, 18, count))), 0));
    }

    @Test
    void allTheIntsLoseAMemberAndGetItBack() {
        RunBuffer all = RunBuffer.ofRange(Integer.MIN_VALUE, Integer.MAX_VALUE);
        checkFlips(all, Nodes.FULL, Integer.MIN_VALUE, 0, Integer.MAX_VALUE);
    }

    @ParameterizedTest
    @CsvSource({
        // what lies beside; the step; the most in the first form; the fewest in the second; the two forms
        "nothing, 1, 8, 9, int[], WideRuns",
        "nothing, 3, 64, 33, int[], 20 char[]",
        "chunk, 1, 14, 15, 20 char[], 20 Runs",
        "chunk, 80, 768, 361, 20 char[], 20 16 char[]",
        "page, 3, 256, 193, 16 char[], 16 long[]"
    })
    void aLeafChangesPastItsLimitAndComesBackLater(
            String beside, int step, int most, int fewest, String small, String large) {
        Object root = Forms.load(beside(beside, new RunBuffer()));
        for (int size = 1; size <= most + 1; size++) {
            root = NodeUpdate.update(root, (size - 1) * step, true);
            assertEquals(size > most ? large : small, path(root, 0));
        }
        for (int size = most; size > 0; size--) {
            root = NodeUpdate.update(root, size * step, false);
            assertEquals(size >= fewest ? large : small, path(root, 0));
        }
        check(beside(beside, new RunBuffer()), NodeUpdate.update(root, 0, false));
    }

    @Test
    void aBitmapThatFillsUpBecomesRuns() {
        RunBuffer model = beside("page", runs(0, 1, 2, 2048));
        Object root = Forms.load(model);
        for (int gaps = 2047; gaps >= 0; gaps--) {
            root = NodeUpdate.update(root, 2 * gaps + 1, true);
            assertEquals(gaps == 0 ? "16 full" : gaps < ChunkForms.FEW_RUNS ? "16 Runs" : "16 long[]", path(root, 0));
        }
    }

    @Test
    void keysThatOverflowAreSeenToBeRuns() {
        Object root = null;
        for (int member : Shape.members(Shape.union(runs(0, 1, 2, 70), runs(1000, 699, 1, 1)))) {
            root = NodeUpdate.update(root, member, true);
        }
        assertEquals("20 Runs", path(root, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 80, 768, char[]",
        "1, 80, 769, 16 char[]",
        "5, 64, 1024, Runs",
        "5, 60, 1025, 16 Runs",
        "1, 60, 1025, 16 char[]",
        "65536, 1, 1, full"
    })
    void theBitmapOfAChunkFindsItsForm(int length, int period, int count, String form) {
        RunBuffer model = runs(65_536 - (count - 1) * period - length, length, period, count);
        long[] chunk = Bitmaps.forChunk();
        IntStream.range(0, count).forEach(run -> Bitmaps.addRun(chunk, model.first(run), model.last(run)));
        Bitmaps.recount(chunk);
        Object node = ChunkForms.ofChunk(chunk, 0, 1024);
        assertEquals(form, path(node, 65_535));
        check(model, Forms.lifted(node, 0, Region.CHUNK, Region.TOP));
    }

    @ParameterizedTest
    @CsvSource({"1, 64, int[]", "1, 65, 20 char[]", "5, 31, WideRuns", "5, 32, 20 Runs"})
    void aChunkAloneIsAWideLeafIfItFitsOne(int length, int count, String form) {
        RunBuffer model = runs(0, length, 9, count);
        Object root = Forms.lifted(Forms.ofRuns(model, 0, Region.CHUNK), 0, Region.CHUNK, Region.TOP);
        assertEquals(form, path(root, 0));
        check(model, root);
    }

    private static RunBuffer beside(String what, RunBuffer runs) {
        return what.equals("nothing") ? runs : Shape.union(runs, what.equals("chunk") ? OTHER_CHUNK : OTHER_PAGE);
    }

    private static void checkFlips(RunBuffer model, Object root, int... values) {
        for (int value : values) {
            RunBuffer flipped = RunBuffer.merge(model, RunBuffer.ofRange(value, value), Merge.SYMMETRIC_DIFFERENCE);
            boolean adds = Shape.count(flipped) > Shape.count(model);
            assertSame(root, NodeUpdate.update(root, value, !adds));
            Object updated = NodeUpdate.update(root, value, adds);
            check(flipped, updated);
            check(model, NodeUpdate.update(updated, value, !adds));
        }
        check(model, root);
    }
}
