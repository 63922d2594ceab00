package io.cinnabar.maps.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.cinnabar.maps.Box;
import io.cinnabar.maps.Box3d;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the R-tree puts its entries. A poor choice gives right answers slowly, so these tests read the nodes. */
class RTreeNodesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aTreeGrowsAndDrains(int seed) {
        Random random = new Random(seed);
        List<RNode<Box>> entries = IntStream.range(0, 220)
                .mapToObj(i -> RNode.entry(Box.at(random.nextInt(30), random.nextInt(30)), i))
                .toList();
        RNode<Box> root = null;
        for (RNode<Box> entry : entries) {
            root = RUpdate.add(root, entry);
        }
        assertEquals(3, RTreeInvariants.check(root, true));
        for (RNode<Box> entry : entries) {
            assertSame(root, RUpdate.remove(root, entry.region(), -1));
            root = RUpdate.remove(root, entry.region(), entry.content());
            RTreeInvariants.check(root, true);
        }
        assertNull(root);
    }

    @Test
    void loadingTilesAGridIntoSquares() {
        assertNull(RPack.load(new ArrayList<RNode<Box>>()));
        RNode<Box> root = RPack.load(grid(16, 16, 1, 1));
        assertEquals(2, RTreeInvariants.check(root, true));
        assertThat(root.children()).hasSize(16).allMatch(tile -> tile.region().measure() == 9);
    }

    @Test
    void searchesFindWhatAScanDoes() {
        RNode<Box> root =
                RPack.load(grid(10, 10, 1, 1)).mapValues((box, value) -> (int) (10 * box.minX() + box.minY()));
        List<Map.Entry<Box, Integer>> found = new ArrayList<>();
        RSearch.collect(root, new Box(4, 5, 6, 7)::intersects, new Box(4, 5, 6, 7)::intersects, found);
        assertThat(found.stream().map(Map.Entry::getValue)).containsExactlyInAnyOrder(46, 47, 56, 57);
        assertEquals(
                Fixtures.range(0, 100),
                values(RSearch.all(root)).stream().sorted().toList());
        assertEquals(Fixtures.range(0, 100), values(RSearch.bestFirst(root, box -> 10 * box.minX() + box.minY())));
        assertFalse(RSearch.<Box, Integer>all(null).hasNext());
        assertThrows(IllegalArgumentException.class, () -> RSearch.bestFirst(root, box -> Double.NaN));
    }

    @Test
    void amongEqualScoresAnEntryComesBeforeABranchIsOpened() {
        AtomicInteger scored = new AtomicInteger();
        assertNotNull(RSearch.bestFirst(RPack.load(grid(16, 16, 1, 1)), box -> Integer.signum(scored.incrementAndGet()))
                .next());
        assertEquals(1 + 16 + 16, scored.get());
    }

    @Test
    void aSplitMakesTheHalvesOfLeastArea() {
        assertThat(RPack.regroup(grid(4, 4, 1, 1))).hasSize(1);
        assertEquals(List.of(new Box(0, 80, 0, 0), new Box(0, 80, 1, 1)), halves(grid(9, 2, 10, 1)));
        assertEquals(List.of(new Box(0, 0, 0, 80), new Box(1, 1, 0, 80)), halves(grid(2, 9, 1, 10)));
    }

    @Test
    void amongEqualAreasASplitCutsTheLongerSideAndThenTheFirstAxis() {
        assertEquals(List.of(new Box(0, 0, 0, 8), new Box(0, 0, 9, 17)), halves(grid(1, 18, 1, 1)));
        assertEquals(List.of(new Box(0, 2, 0, 5), new Box(3, 5, 0, 5)), halves(grid(6, 6, 1, 1)));
        List<RNode<Box>> farOff = grid(1, 18, 1, 1);
        farOff.replaceAll(node -> RNode.entry(Box.at(100, node.region().minY()), 0));
        assertEquals(List.of(new Box(100, 100, 0, 8), new Box(100, 100, 9, 17)), halves(farOff));
    }

    @Test
    void anEntryJoinsTheBranchThatGrowsLeastAndThenTheNearest() {
        Box large = new Box(0, 100, 0, 100);
        Box small = new Box(110, 111, 50, 51);
        Box inner = new Box(70, 90, 70, 90);
        for (boolean swapped : new boolean[] {false, true}) {
            assertEquals(small, chosen(Box.at(105, 50), large, small, swapped));
            assertEquals(large, chosen(Box.at(100.125, 0), large, small, swapped));
            assertEquals(inner, chosen(Box.at(75, 75), large, inner, swapped));
            assertEquals(large, chosen(Box.at(45, 45), large, new Box(0, 46, 0, 46), swapped));
        }
    }

    @Test
    void aBranchIsPooledOnlyBelowItsMinimum() {
        List<RNode<Box>> row = grid(14, 1, 1, 1);
        RNode<Box> root = RNode.branch(List.of(RNode.branch(row.subList(0, 7)), RNode.branch(row.subList(7, 14))));
        RNode<Box> atMinimum = RUpdate.remove(root, row.get(0).region(), 0);
        assertEquals(2, RTreeInvariants.check(atMinimum, true));
        assertEquals(
                1, RTreeInvariants.check(RUpdate.remove(atMinimum, row.get(1).region(), 0), true));
    }

    @Test
    void loadingTilesAlongEveryAxis() {
        List<RNode<Box3d>> points = IntStream.range(0, 128)
                .mapToObj(i -> RNode.entry(Box3d.at(i & 3, (i >> 2) & 3, i >> 4), 0))
                .toList();
        assertThat(RPack.load(Fixtures.shuffled(points, 1)).children())
                .hasSize(8)
                .allMatch(tile -> tile.region().measure() == 3);
    }

    /** Returns which of two branches takes a new entry. */
    private static Box chosen(Box entry, Box a, Box b, boolean swapped) {
        RNode<Box> root = RNode.branch((swapped ? Stream.of(b, a) : Stream.of(a, b))
                .map(box -> RNode.branch(List.of(RNode.entry(box, 0))))
                .toList());
        return Stream.of(RUpdate.add(root, RNode.entry(entry, 1)).children())
                .filter(branch -> branch.children().length == 2)
                .findAny()
                .orElseThrow()
                .children()[0]
                .region();
    }

    private static List<Box> halves(List<RNode<Box>> entries) {
        return RPack.regroup(entries).stream().map(RNode::region).toList();
    }

    private static List<RNode<Box>> grid(int columns, int rows, int xStep, int yStep) {
        return Fixtures.shuffled(
                IntStream.range(0, columns * rows)
                        .mapToObj(i -> RNode.entry(Box.at(i % columns * xStep, Math.floorDiv(i, columns) * yStep), 0))
                        .toList(),
                1);
    }

    private static List<Integer> values(Iterator<Map.Entry<Box, Integer>> entries) {
        List<Integer> values = new ArrayList<>();
        entries.forEachRemaining(entry -> values.add(entry.getValue()));
        return values;
    }
}
