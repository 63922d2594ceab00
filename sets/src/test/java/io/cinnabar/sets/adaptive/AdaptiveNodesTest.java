package io.cinnabar.sets.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.RunCursor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every form of node against every other and against a {@link BitSet}, and the limits between the forms. */
class AdaptiveNodesTest {
    private static final int BASE = 3 << 16 | 5 << 12;
    private static final int SPAN = 1 << Region.BOTTOM;

    /** Each fills one bottom region, in the form that it names. */
    enum Leaf {
        SINGLE(7, 1, 1, 1),
        KEYS(0, 1, 21, 196),
        OTHER_KEYS(3, 2, 42, 90),
        RUNS(0, 70, 130, 30),
        OTHER_RUNS(66, 30, 100, 41),
        BITMAP(0, 2, 7, 585),
        OTHER_BITMAP(1, 3, 12, 300),
        FULL(0, SPAN, SPAN, 1);

        final int start;
        final int length;
        final int period;
        final int count;

        Leaf(int start, int length, int period, int count) {
            this.start = start;
            this.length = length;
            this.period = period;
            this.count = count;
        }

        BitSet bits() {
            return pattern(start, length, period, count);
        }
    }

    @ParameterizedTest
    @EnumSource
    void leavesOfAnyTwoFormsMerge(Leaf left) {
        Object a = leaf(left.bits());
        for (Leaf right : Leaf.values()) {
            Object b = leaf(right.bits());
            for (Merge merge : List.of(Merge.UNION, Merge.INTERSECTION, Merge.DIFFERENCE, Merge.SYMMETRIC_DIFFERENCE)) {
                BitSet model = merged(left.bits(), right.bits(), merge);
                Object result = NodeMerge.merge(a, b, merge, BASE, Region.BOTTOM);
                assertEquals(model, bits(new NodeCursor(result, BASE, Region.BOTTOM), BASE));
                assertEquals(model.cardinality(), Nodes.count(result, Region.BOTTOM));
                assertEquals(form(leaf(model)), form(result));
                assertEquals(model.equals(left.bits()), result == a);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLeafUnderBranchesIsReadAndUpdated(Leaf leaf) {
        BitSet model = besideBitmaps(leaf.bits());
        Object root = Forms.load(runs(model, BASE));
        check(model, BASE, root);
        Random random = new Random(1);
        for (int at : IntStream.concat(IntStream.of(0, 1, 7, 63, 64, 69, 70, SPAN - 1), random.ints(12, 0, SPAN))
                .toArray()) {
            checkQueries(model, BASE, root, at);
            assertSame(root, NodeUpdate.update(root, BASE + at, model.get(at)));
            model.flip(at);
            check(model, BASE, NodeUpdate.update(root, BASE + at, model.get(at)));
            model.flip(at);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MIN_VALUE, -70_000, BASE, Integer.MAX_VALUE - (1 << 18) + 1})
    void setsOfSeveralLevelsMerge(int origin) {
        List<BitSet> models = List.of(
                pattern(5, 1, 997, 60),
                pattern(9, 1, 701, 300),
                pattern(100, 900, 5000, 50),
                pattern(4000, 40, 100, 200),
                pattern(60_000, 1, 9, 900),
                pattern(0, 1 << 18, 1, 1));
        List<Object> roots =
                models.stream().map(model -> Forms.load(runs(model, origin))).toList();
        Random random = new Random(origin);
        for (int i = 0; i < models.size(); i++) {
            for (int j = 0; j < models.size(); j++) {
                Merge merge = List.of(Merge.UNION, Merge.INTERSECTION, Merge.DIFFERENCE, Merge.SYMMETRIC_DIFFERENCE)
                        .get(random.nextInt(4));
                BitSet model = merged(models.get(i), models.get(j), merge);
                Object result = NodeMerge.merge(roots.get(i), roots.get(j), merge);
                check(model, origin, result);
                checkQueries(model, origin, result, random.nextInt(1 << 18));
                checkQueries(model, origin, result, Math.max(0, model.previousSetBit(random.nextInt(1 << 18))));
            }
        }
    }

    @Test
    void manySetsAreUnitedAtOnce() {
        List<BitSet> models = new ArrayList<>(
                Stream.of(Leaf.values()).map(leaf -> besideBitmaps(leaf.bits())).toList());
        Collections.addAll(models, pattern(1, 1, 50, 9), pattern(2, 1, 50, 9), pattern(3, 1, 50, 9));
        for (int from = 0; from + 3 <= models.size(); from++) {
            BitSet model = new BitSet();
            List<Object> roots = new ArrayList<>();
            for (BitSet part : models.subList(from, from + 3)) {
                model.or(part);
                roots.add(Forms.load(runs(part, BASE)));
            }
            Object union = NodeMerge.union(roots);
            check(model, BASE, union);
            roots.add(0, union);
            assertSame(union, NodeMerge.union(roots));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 256, char[]",
        "1, 257, long[]",
        "2, 128, char[]",
        "2, 129, long[]",
        "3, 128, Runs",
        "3, 129, long[]",
        "14, 1, char[]",
        "15, 1, Runs",
        "3, 12, char[]",
        "3, 13, Runs"
    })
    void aBottomLeafHasItsSmallestFormHoweverItIsMade(int length, int count, String form) {
        BitSet model = pattern(0, length, length + 2, count);
        char[] keys = new char[model.cardinality()];
        int used = 0;
        for (int at : model.stream().toArray()) {
            keys[used++] = (char) (BASE + at);
        }
        for (Object leaf :
                List.of(leaf(model), Forms.ofKeys(keys, BASE, Region.BOTTOM), Forms.ofBitmap(Bitmaps.of(keys), BASE))) {
            assertEquals(form, form(leaf));
            assertEquals(model, bits(new NodeCursor(leaf, BASE, Region.BOTTOM), BASE));
        }
        Object root = Forms.load(runs(besideBitmaps(model), BASE));
        int end = model.length();
        for (int at : new int[] {0, 1, end - 1, end, end + 1}) {
            BitSet changed = besideBitmaps(model);
            changed.flip(at);
            Object updated = NodeUpdate.update(root, BASE + at, changed.get(at));
            check(changed, BASE, updated);
            check(besideBitmaps(model), BASE, NodeUpdate.update(updated, BASE + at, !changed.get(at)));
        }
    }

    @Test
    void aLeafDividesPastItsLimitAndComesBackAtHalfOfIt() {
        Object root = null;
        for (int size = 1; size <= 129; size++) {
            root = NodeUpdate.update(root, size << 24, true);
            assertEquals(size > 128 ? "Branch" : "int[]", form(root));
        }
        for (int size = 128; size > 0; size--) {
            root = NodeUpdate.update(root, (size + 1) << 24, false);
            assertEquals(size > 64 ? "Branch" : "int[]", form(root));
        }
        assertNull(NodeUpdate.update(root, 1 << 24, false));
        assertEquals("Runs", form(Forms.load(runs(pattern(0, 5, 9, 64), 0))));
        assertEquals("Branch", form(Forms.load(runs(pattern(0, 5, 9, 65), 0))));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 100", "9, 300"})
    void runsAreCountedAcrossWords(int length, int count) {
        long[] bitmap = Bitmaps.of(leaf(pattern(0, length, length + 2, count)));
        assertEquals(count, Bitmaps.countRuns(bitmap, count));
        assertEquals(count, Keys.countRuns(Bitmaps.toKeys(bitmap, BASE)));
    }

    @Test
    void theEndsOfABitmapAreNotNeighbours() {
        BitSet model = besideBitmaps(pattern(2, 3, 5, 127));
        model.set(0);
        model.set(SPAN - 1);
        Object root = Forms.load(runs(model, BASE));
        for (int end : new int[] {0, SPAN - 1}) {
            model.clear(end);
            check(model, BASE, NodeUpdate.update(root, BASE + end, false));
            model.set(end);
        }
    }

    @Test
    void aCursorSkipsToTheGreatestInt() {
        assertTrue(new NodeCursor(NodeUpdate.update(null, Integer.MAX_VALUE, true)).seek(Integer.MAX_VALUE));
    }

    private static BitSet pattern(int start, int length, int period, int count) {
        BitSet bits = new BitSet();
        for (int run = 0; run < count; run++) {
            bits.set(start + run * period, start + run * period + length);
        }
        return bits;
    }

    /** Dense neighbours keep the first bottom region a node of its own. */
    private static BitSet besideBitmaps(BitSet leaf) {
        BitSet bits = pattern(2 * SPAN, 2, 6, 400);
        bits.or(leaf);
        return bits;
    }

    private static BitSet merged(BitSet left, BitSet right, Merge merge) {
        BitSet result = (BitSet) left.clone();
        if (merge == Merge.UNION) {
            result.or(right);
        } else if (merge == Merge.INTERSECTION) {
            result.and(right);
        } else if (merge == Merge.DIFFERENCE) {
            result.andNot(right);
        } else {
            result.xor(right);
        }
        return result;
    }

    private static RunBuffer runs(BitSet bits, int origin) {
        RunBuffer runs = new RunBuffer();
        for (int at = bits.nextSetBit(0); at >= 0; at = bits.nextSetBit(bits.nextClearBit(at))) {
            runs.add(origin + at, origin + bits.nextClearBit(at) - 1);
        }
        return runs;
    }

    private static BitSet bits(RunCursor runs, int origin) {
        BitSet bits = new BitSet();
        while (runs.next()) {
            assertTrue(runs.first - origin >= bits.length() && runs.last - origin < 1 << 18 && runs.first <= runs.last);
            bits.set(runs.first - origin, runs.last - origin + 1);
        }
        return bits;
    }

    private static Object leaf(BitSet bits) {
        return Forms.ofRuns(runs(bits, BASE), BASE, Region.BOTTOM);
    }

    private static String form(Object node) {
        return node == null ? "none" : node.getClass().getSimpleName();
    }

    private static void check(BitSet model, int origin, Object root) {
        AdaptiveInvariants.check(root);
        assertEquals(model.cardinality(), Nodes.count(root));
        assertTrue(model.equals(bits(new NodeCursor(root), origin)));
    }

    private static void checkQueries(BitSet model, int origin, Object root, int at) {
        int rank = model.get(0, at).cardinality();
        assertEquals(model.get(at), Nodes.contains(root, origin + at));
        assertEquals(rank, Nodes.rank(root, origin + at));
        RunCursor runs = new NodeCursor(root);
        assertEquals(rank < model.cardinality(), runs.seek((long) origin + at));
        if (rank < model.cardinality()) {
            assertEquals(origin + model.nextSetBit(at), runs.first);
            assertEquals(runs.first, Nodes.select(root, rank));
        }
    }
}
