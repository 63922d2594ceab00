package io.cinnabar.sets.adaptive;

import static io.cinnabar.sets.adaptive.Shape.check;
import static io.cinnabar.sets.adaptive.Shape.runs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every form of node against every other: merged, counted and united. */
class NodeMergeTest {
    private static final List<Shape> SHAPES = List.of(Shape.values());
    private static final List<Merge> MERGES = List.of(
            Merge.UNION, Merge.INTERSECTION, Merge.DIFFERENCE, Merge.REVERSE_DIFFERENCE, Merge.SYMMETRIC_DIFFERENCE);

    @ParameterizedTest
    @EnumSource
    void anyTwoShapesMerge(Shape left) {
        int turn = SHAPES.indexOf(left);
        for (Shape right : SHAPES) {
            int origin = Shape.ORIGINS[turn++ % Shape.ORIGINS.length];
            checkPair(left.at(origin), right.at(origin));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aShapeMergesWithTheEndsOfTheIntsAndWithItselfElsewhere(Shape shape) {
        RunBuffer last = shape.at(Shape.ORIGINS[3]);
        checkPair(last, RunBuffer.ofRange(Integer.MIN_VALUE, Integer.MAX_VALUE));
        checkPair(last, RunBuffer.ofRange(Integer.MAX_VALUE, Integer.MAX_VALUE));
        checkPair(new RunBuffer(), last);
        checkPair(shape.at(Integer.MIN_VALUE), last);
        checkPair(Shape.union(shape.at(-1 << 24), last), last);
        checkPair(shape.at(0), shape.at(1));
        checkPair(shape.at(1 << 16), shape.at(0));
    }

    /** Results are merged again, since they may have forms that loading never gives. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void randomSetsMerge(int seed) {
        Random random = new Random(seed);
        int origin = Shape.ORIGINS[seed % Shape.ORIGINS.length] + (seed > 4 ? (1 << 24) - (1 << 18) : 0);
        RunBuffer model = new RunBuffer();
        Object root = null;
        for (int step = 0; step < 80; step++) {
            RunBuffer other = random(random, origin);
            Merge merge = MERGES.get(Math.max(0, random.nextInt(-1, MERGES.size())));
            checkCount(model, root, other, Forms.load(other));
            model = RunBuffer.merge(model, other, merge);
            root = NodeMerge.merge(root, Forms.load(other), merge);
            check(model, root);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void manySetsAreUnitedAtOnce(int seed) {
        Random random = new Random(seed);
        int origin = Shape.ORIGINS[seed % Shape.ORIGINS.length];
        for (int round = 0; round < 16; round++) {
            List<RunBuffer> models = new ArrayList<>();
            for (int left = round; left > 0; left--) {
                models.add(
                        seed > 4
                                ? random(random, origin)
                                : SHAPES.get(random.nextInt(SHAPES.size())).at(origin));
            }
            checkUnion(models);
        }
    }

    @ParameterizedTest
    @CsvSource({
        // sets, then each one's runs: length, period, number; then how far each is from the one before
        "200, 1, 70001, 3, 977",
        "90, 1, 300, 2, 601",
        "60, 700, 42000, 20, 700",
        "60, 699, 42000, 20, 700",
        "8, 10, 80, 900, 10",
        "8, 9, 80, 900, 10",
        "6, 2, 12, 1400, 2",
        "6, 1, 12, 1400, 2",
        "7, 2, 2100, 100, 300",
        "30, 3000000, 1, 1, 2999000"
    })
    void setsThatInterleaveAreUnited(int sets, int length, int period, int count, int offset) {
        List<RunBuffer> models = new ArrayList<>();
        for (int set = 0; set < sets; set++) {
            models.add(runs(-65_536 + set * offset, length, period, count));
        }
        checkUnion(models);
    }

    @Test
    void aUnionWithAllTheIntsIsAllTheInts() {
        checkUnion(List.of(Shape.KEYS.at(0), RunBuffer.ofRange(Integer.MIN_VALUE, Integer.MAX_VALUE)));
    }

    @Test
    void aResultSharesTheNodesThatItDoesNotChange() {
        Branch apart = (Branch) Forms.load(Shape.PAGES_APART.at(0));
        Object few = Forms.load(runs(4205, 2, 1, 1));
        Object far = apart.children()[9];
        for (Merge merge : List.of(Merge.UNION, Merge.DIFFERENCE, Merge.SYMMETRIC_DIFFERENCE)) {
            Branch result = (Branch) NodeMerge.merge(apart, few, merge);
            assertSame(far, result.children()[9]);
            assertSame(((Branch) apart.children()[0]).children()[2], ((Branch) result.children()[0]).children()[2]);
        }
        assertSame(far, NodeMerge.merge(apart, Forms.load(RunBuffer.ofRange(70_000, 1 << 25)), Merge.INTERSECTION));
        assertSame(apart, NodeMerge.merge(Forms.load(runs(4200, 1, 5, 9)), apart, Merge.UNION));
        assertSame(far, ((Branch) unite(List.of(few, apart, Forms.load(Shape.KEYS.at(0))))).children()[9]);
    }

    @Test
    void versionsOfOneSetAreUnitedWithoutReadingWhatTheyShare() {
        Object root = Forms.load(runs(0, 1, 50, 100_000));
        List<Object> versions = new ArrayList<>(List.of(root));
        for (int i = 0; i < 10; i++) {
            Object version = NodeUpdate.update(root, 1 + i * 100, true);
            versions.addAll(List.of(root, version, version));
        }
        assertThat(Fixtures.allocatedBy(() -> unite(versions))).isLessThan(40_000);
    }

    @ParameterizedTest
    @EnumSource(names = {"FEW", "FEW_APART", "WIDE_RUNS", "SHORT_RUNS", "RUNS", "RUN_PAGES"})
    void findingNothingInCommonAllocatesNoNode(Shape shape) {
        RunBuffer model = shape.at(0);
        Object root = Forms.load(model);
        Object gaps = Forms.load(RunBuffer.merge(RunBuffer.ofRange(0, 3 << 20), model, Merge.DIFFERENCE));
        for (Merge merge : List.of(Merge.INTERSECTION, Merge.DIFFERENCE)) {
            assertThat(Fixtures.allocatedBy(() -> Optional.ofNullable(NodeMerge.merge(root, gaps, merge))))
                    .isLessThan(100);
        }
    }

    @ParameterizedTest
    @EnumSource
    void countingAllocatesAtMostAWorkspace(Shape left) {
        Object a = Forms.load(left.at(0));
        for (Shape right : List.of(Shape.WIDE_RUNS, Shape.RUNS, Shape.BITMAPS, Shape.KEY_PAGES)) {
            Object b = Forms.load(right.at(0));
            assertThat(Fixtures.allocatedBy(() -> CommonCount.count(a, b, Long.MAX_VALUE)))
                    .isLessThan(right == Shape.WIDE_RUNS || right == Shape.RUNS ? 100 : 8400);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "KEY_PAGES, KEY_PAGES",
        "WIDE_RUNS, WIDE_RUNS",
        "FEW_APART, FEW_APART",
        "WIDE_RUNS, CHUNKS",
        "RUNS, BITMAPS"
    })
    void aCountStopsWhenItHasEnough(Shape left, Shape right) {
        Object a = Forms.load(left.at(0));
        Object b = Forms.load(right.at(0));
        long first = CommonCount.count(a, b, 1);
        assertThat(first).isPositive().isLessThan(CommonCount.count(a, b, Long.MAX_VALUE));
        assertEquals(first, CommonCount.count(a, b, first));
    }

    private static void checkPair(RunBuffer left, RunBuffer right) {
        Object a = Forms.load(left);
        Object b = Forms.load(right);
        for (Merge merge : MERGES) {
            RunBuffer model = RunBuffer.merge(left, right, merge);
            Object result = NodeMerge.merge(a, b, merge);
            check(model, result);
            if (merge.changesOneWay() && Shape.count(model) == Shape.count(left)) {
                assertSame(a, result);
            }
        }
        checkCount(left, a, right, b);
        check(left, a);
        check(right, b);
    }

    private static void checkCount(RunBuffer left, Object a, RunBuffer right, Object b) {
        long common = Shape.count(RunBuffer.merge(left, right, Merge.INTERSECTION));
        assertEquals(common, CommonCount.count(a, b, Long.MAX_VALUE));
        assertEquals(common, CommonCount.count(b, a, Long.MAX_VALUE));
        assertEquals(common > 0, CommonCount.count(a, b, 1) > 0);
    }

    private static void checkUnion(List<RunBuffer> models) {
        List<Object> roots = new ArrayList<>();
        models.forEach(model -> roots.add(Forms.load(model)));
        Object union = unite(roots);
        check(Shape.union(models.toArray(RunBuffer[]::new)), union);
        for (int i = 0; i < roots.size(); i++) {
            check(models.get(i), roots.get(i));
        }
        roots.add(0, union);
        assertSame(union, unite(roots));
    }

    private static Object unite(List<Object> roots) {
        NodeUnion union = new NodeUnion();
        roots.forEach(union::add);
        return union.result();
    }

    /** A few stretches within four chunks, each with its own scales of run and gap. */
    private static RunBuffer random(Random random, int origin) {
        RunBuffer runs = new RunBuffer();
        int at = random.nextInt(1 << 18) >> random.nextInt(10);
        for (int stretch = random.nextInt(3); stretch >= 0; stretch--) {
            int length = 1 << Math.max(0, random.nextInt(-8, 14));
            int gap = 2 << random.nextInt(13);
            for (int left = 1 << random.nextInt(12); left > 0 && at < 1 << 18; left--) {
                int end = Math.min(1 << 18, at + 1 + random.nextInt(length));
                runs.add(origin + at, origin + end - 1);
                at = end + random.nextInt(gap);
            }
        }
        return runs;
    }
}
