package io.cinnabar.lists.rrb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tree itself against a list, at widths that make small trees deep. */
class RrbTreeTest {
    private record Version(RrbTree tree, List<Object> model) {}

    private final Random random = new Random(1);
    private int next;

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aLoadedTreeIsStrictAndAsLowAsItCanBe(int bits) {
        assertSame(RrbTree.EMPTY, RrbSlice.slice(loaded(RrbTree.BITS, 2).tree(), 32, 32));
        assertSame(RrbTree.EMPTY, RrbTree.load(loaded(RrbTree.BITS, 1).tree(), new Object[0], 0));
        for (int leaves = 1; leaves <= 18; leaves++) {
            Version loaded = loaded(bits, leaves);
            check(loaded);
            assertEquals(
                    leaves <= 1 << bits ? bits : leaves <= 1 << (2 * bits) ? 2 * bits : 3 * bits, loaded.tree().shift);
            assertSame(loaded.tree(), RrbSlice.slice(loaded.tree(), 0, leaves << bits));
            assertEquals(0, RrbSlice.slice(loaded.tree(), 1 << bits, 1 << bits).size());
            assertEquals(0, RrbTree.load(loaded.tree(), new Object[0], 0).size());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void leavesAddedAtOneEndFillTheTreeBeforeItGrows(boolean atFront) {
        Version version = loaded(2, 0);
        for (int leaves = 1; leaves <= 64; leaves++) {
            version = pushed(version, fresh(4), atFront);
            RrbInvariants.check(version.tree());
            assertEquals(leaves <= 4 ? 2 : leaves <= 16 ? 4 : 6, version.tree().shift);
        }
        check(version);
    }

    @Test
    void aSliceSharesWholeBranchesAndDropsLevelsThatItDoesNotNeed() {
        RrbTree tree = loaded(2, 16).tree();
        Object[] branches = Branches.children(tree.root);
        assertSame(branches[1], RrbSlice.slice(tree, 16, 32).root);
        assertEquals(2, RrbSlice.slice(tree, 8, 24).shift);
        assertEquals(4, RrbSlice.slice(tree, 8, 28).shift);
    }

    @Test
    void aSliceToTheEndSharesAShortLastBranch() {
        RrbTree tree = loaded(2, 16 + 4 + 2).tree();
        assertSame(
                Piece.of(tree).child(1).nodes()[1],
                Piece.of(RrbSlice.slice(tree, 17 * 4, 22 * 4)).nodes()[1]);
    }

    @Test
    void aSliceOfOneLeafCutsEachLevelOnce() {
        RrbTree tree = doubled(loaded(2, 1).tree(), 20);
        assertEquals(10, Piece.of(tree).height());
        assertThat(Fixtures.allocatedBy(() -> RrbSlice.slice(tree, 4, 8))).isLessThan(10 * 200);
    }

    @Test
    void aSliceOfWholeStrictChildrenMakesNoTable() {
        RrbTree tree = loaded(RrbTree.BITS, 32).tree();
        long prefix = Fixtures.allocatedBy(() -> RrbSlice.slice(tree, 0, 31 * 32));
        long suffix = Fixtures.allocatedBy(() -> RrbSlice.slice(tree, 32, 32 * 32));
        assertThat(suffix - prefix).isLessThan(31 * Integer.BYTES);
    }

    @Test
    void aTreeOfAlmostTwoBillionElementsIsIndexed() {
        RrbTree tree = doubled(loaded(2, 7).tree(), 26);
        assertEquals(28 << 26, tree.size());
        for (int index : random.ints(200, 0, tree.size()).toArray()) {
            assertEquals(index % 28, tree.get(index));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "2, 2", "2, 3", "2, 4", "3, 5", "3, 6", "4, 7", "4, 8", "5, 9"})
    void historiesAgreeWithAList(int bits, long seed) {
        random.setSeed(seed);
        int width = 1 << bits;
        List<Version> versions = new ArrayList<>(List.of(loaded(bits, 1), loaded(bits, 17), loaded(bits, 70)));
        for (int step = 0; step < 150; step++) {
            Version from = versions.get(random.nextInt(versions.size()));
            List<Object> model = new ArrayList<>(from.model());
            int index = random.nextInt(model.size());
            Object[] elements = fresh(random.nextInt(from.tree().minLeaf(), 2 * width + 1));
            Version result = switch (random.nextInt(6)) {
                case 0 -> {
                    model.set(index, -1);
                    yield new Version(RrbEdit.withElement(from.tree(), index, -1), model);
                }
                case 1 -> {
                    int start = from.tree().leafAt(index).start();
                    int last = Math.min(index + random.nextInt(3 * width), model.size() - 1);
                    int end = from.tree().leafAt(last).end();
                    model.subList(start, end).clear();
                    model.addAll(start, List.of(elements));
                    yield new Version(RrbSplice.withLeaves(from.tree(), start, end, elements), model);
                }
                case 2 -> pushed(from, fresh(random.nextInt(from.tree().minLeaf(), width + 1)), random.nextBoolean());
                default ->
                    joined(
                            sliced(from),
                            fresh(random.nextInt(2) * random.nextInt(2 * width + 1)),
                            sliced(versions.get(random.nextInt(versions.size()))));
            };
            check(result);
            versions.add(result);
        }
    }

    /** At a width of 8, two edges of one child each are too little for a node even together. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9, 17, 65, 73, 129})
    void thinEdgesAreMendedWhereTheyMeet(int leftLeaves) {
        Version left = loaded(3, leftLeaves);
        Version whole = loaded(3, 192);
        for (int rightLeaves : new int[] {1, 2, 9, 17, 65, 73, 129}) {
            int from = (192 - rightLeaves) * 8;
            Version right = new Version(
                    RrbSlice.slice(whole.tree(), from, 192 * 8), whole.model().subList(from, 192 * 8));
            check(joined(left, fresh(0), right));
        }
    }

    /** At a width of 16 a seam can stay thin for several levels, with siblings on one side, on both or on neither. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 17, 33, 257, 258, 273, 305})
    void aChainOfThinNodesIsMendedToItsEnd(int leftLeaves) {
        Version left = loaded(4, leftLeaves);
        Version whole = loaded(4, 512);
        for (int rightLeaves : new int[] {1, 2, 17, 33, 257, 258, 273, 305}) {
            int from = (512 - rightLeaves) * 16;
            Version right = new Version(
                    RrbSlice.slice(whole.tree(), from, 512 * 16), whole.model().subList(from, 512 * 16));
            check(joined(left, fresh(0), right));
        }
    }

    /** The left tree is the higher, so the chain does not end up on an edge, where it could stay thin. */
    @Test
    void aChainWithSiblingsOnlyToItsRightIsMendedInsideTheTree() {
        Version whole = loaded(4, 1024);
        Version right = new Version(
                RrbSlice.slice(whole.tree(), 255 * 16, 1024 * 16), whole.model().subList(255 * 16, 1024 * 16));
        check(joined(loaded(4, 4097), fresh(0), right));
    }

    @Test
    void aSeamThatIsJustFullEnoughLeavesItsSiblingsAlone() {
        RrbTree left = loaded(3, 17).tree();
        RrbTree right = RrbSlice.slice(loaded(3, 24).tree(), 7 * 8, 24 * 8);
        Object[] joined = Branches.children(RrbJoin.join(left, fresh(0), right).root);
        assertEquals(
                List.of(8, 8, 2, 8, 8), Stream.of(joined).map(Branches::degree).toList());
        assertSame(Branches.children(left.root)[1], joined[1]);
        assertSame(Branches.children(right.root)[1], joined[3]);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 33, 1025})
    void aLookupInAStrictTreeOfUpToThreeLevelsAllocatesNothing(int leaves) {
        RrbTree tree = loaded(RrbTree.BITS, leaves).tree();
        assertEquals(0, Fixtures.allocatedBy(() -> tree.get(tree.size() - 1)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 32, 33, 1024, 1025, 32_769})
    void aStrictTreeOfFullWidthIsIndexedAtEveryHeight(int leaves) {
        check(loaded(RrbTree.BITS, leaves));
    }

    @Test
    void aJoinSharesTheNodesThatAreFullEnough() {
        RrbTree left = loaded(3, 18).tree();
        RrbTree right = RrbSlice.slice(loaded(3, 24).tree(), 6 * 8, 24 * 8);
        Object[] lefts = Branches.children(left.root);
        Object[] rights = Branches.children(right.root);
        Object[] joined = Branches.children(RrbJoin.join(left, fresh(0), right).root);
        assertEquals(
                List.of(8, 8, 2, 2, 8, 8),
                Stream.of(joined).map(Branches::degree).toList());
        assertSame(lefts[1], joined[1]);
        assertSame(rights[0], joined[3]);

        Object[] half = fresh(4);
        assertSame(half, RrbJoin.join(left, half, right).leafAt(left.size()).elements());
        RrbTree direct = RrbJoin.join(left, fresh(0), right);
        assertSame(
                left.leafAt(left.size() - 1).elements(),
                direct.leafAt(left.size() - 1).elements());
    }

    @Test
    void aJoinKeepsARightTreeAndALeastLeafAsTheyAre() {
        RrbTree left = loaded(3, 5 * 8).tree();
        RrbTree right = loaded(3, 7 * 8).tree();
        assertSame(right.root, Branches.children(RrbJoin.join(left, fresh(0), right).root)[1]);
        Object[] least = fresh(2);
        assertSame(least, RrbJoin.join(left, least, right).leafAt(left.size()).elements());
    }

    /** The second parent of leaves holds 64 to 128. A cut and a join would leave the root without marks. */
    @ParameterizedTest
    @CsvSource({"70, 71, 0", "71, 73, 0", "65, 79, 0", "68, 116, 0", "68, 120, 0", "116, 128, 0", "72, 88, 5"})
    void aRangeUnderOneParentIsSplicedAlongOnePathWhichIsMarked(int from, int to, int count) {
        Version whole = loaded(3, 64);
        Object[] elements = fresh(count);
        RrbTree tree = count == 0
                ? RrbSplice.spliced(whole.tree(), from, to, elements)
                : RrbSplice.withLeaves(whole.tree(), from, to, elements);
        List<Object> model = new ArrayList<>(whole.model());
        model.subList(from, to).clear();
        model.addAll(from, List.of(elements));
        check(new Version(tree, model));
        Relaxed root = (Relaxed) tree.root;
        assertEquals(8, Long.bitCount(root.marks()));
        for (int index = 0; index < tree.size(); index++) {
            assertEquals(root.childFor(tree.shift, index), root.guess(tree.shift, index));
        }
    }

    private static RrbTree doubled(RrbTree tree, int times) {
        RrbTree result = tree;
        for (int i = 0; i < times; i++) {
            result = RrbJoin.join(result, new Object[0], result);
        }
        return result;
    }

    private Version sliced(Version from) {
        int a = random.nextInt(from.model().size());
        int b = random.nextInt(from.model().size());
        int start = from.tree().leafAt(Math.min(a, b)).start();
        int end = from.tree().leafAt(Math.max(a, b)).end();
        Version slice = new Version(
                RrbSlice.slice(from.tree(), start, end), from.model().subList(start, end));
        RrbInvariants.check(slice.tree());
        return slice;
    }

    private static Version joined(Version left, Object[] between, Version right) {
        List<Object> model = new ArrayList<>(left.model());
        Collections.addAll(model, between);
        model.addAll(right.model());
        return new Version(RrbJoin.join(left.tree(), between, right.tree()), model);
    }

    private static Version pushed(Version from, Object[] leaf, boolean atFront) {
        List<Object> model = new ArrayList<>(from.model());
        model.addAll(atFront ? 0 : model.size(), List.of(leaf));
        return new Version(RrbEnds.withLeaf(from.tree(), leaf, atFront), model);
    }

    private Version loaded(int bits, int leaves) {
        Object[] elements = fresh(leaves << bits);
        return new Version(RrbTree.load(RrbTree.empty(bits), elements, elements.length), List.of(elements));
    }

    private Object[] fresh(int count) {
        next += count;
        return Fixtures.range(next - count, next).toArray();
    }

    private static void check(Version version) {
        RrbTree tree = version.tree();
        RrbInvariants.check(tree);
        assertEquals(
                version.model(),
                IntStream.range(0, tree.size()).mapToObj(tree::get).toList());
    }
}
