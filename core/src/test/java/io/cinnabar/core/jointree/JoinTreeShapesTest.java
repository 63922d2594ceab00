package io.cinnabar.core.jointree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.cinnabar.core.iteration.TreeSpliterator;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The operations that belong to one kind of join tree. */
class JoinTreeShapesTest {
    private static final WeightTree WEIGHTED = new WeightTree(Order.NATURAL);
    private static final Tree234 LEVEL = new Tree234(Order.NATURAL, false);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aWeightTreeGrowsAndDrainsInBalance(int seed) {
        WeightTree.Node tree = null;
        for (int key : Fixtures.shuffled(Fixtures.range(0, 120), seed)) {
            assertNull(WEIGHTED.find(tree, key));
            assertSame(tree, WEIGHTED.remove(tree, key));
            tree = WEIGHTED.put(tree, key, null);
            assertSame(tree, WEIGHTED.put(tree, key, null));
            JoinTreeInvariants.check(WEIGHTED, tree);
        }
        int size = 120;
        for (int key : Fixtures.shuffled(Fixtures.range(0, 120), -seed)) {
            assertEquals(key, WEIGHTED.find(tree, key));
            tree = WEIGHTED.remove(tree, key);
            assertEquals(--size, JoinTreeInvariants.check(WEIGHTED, tree));
        }
        assertThrows(ClassCastException.class, () -> WEIGHTED.put(null, new Object(), null));
    }

    @Test
    void aWeightTreeIsRankedSplitAndWalkedFromAnyKey() {
        List<Integer> keys = Fixtures.range(0, 50);
        WeightTree.Node tree = WEIGHTED.load(keys.toArray(), 0, 50);
        for (int key : keys) {
            assertEquals(key, WEIGHTED.rank(tree, key));
            assertEquals(keys.subList(key, 50), list(WEIGHTED.iterator(tree, key, false)));
            assertEquals(
                    keys.subList(key, 50).stream().map(i -> 49 - i).toList(), list(WEIGHTED.iterator(tree, key, true)));
            WeightTree.Node below = WEIGHTED.side(tree, key, Neighbour.LOWER);
            WeightTree.Node above = WEIGHTED.side(tree, key, Neighbour.CEILING);
            for (WeightTree.Node whole :
                    List.of(WEIGHTED.link(below, null, above), JoinMerge.merge(WEIGHTED, above, below, Merge.UNION))) {
                assertEquals(50, JoinTreeInvariants.check(WEIGHTED, whole));
            }
        }
    }

    @Test
    void aTournamentKnowsItsLeastValues() {
        TournamentTree trees = new TournamentTree(Order.NATURAL, Order.NATURAL);
        Random random = new Random(1);
        Map<Integer, Integer> model = new TreeMap<>();
        WeightTree.Node tree = null;
        for (int step = 0; step < 80; step++) {
            int key = random.nextInt(30);
            int value = random.nextInt(6);
            tree = trees.put(tree, key, Update.storing(2, value));
            model.put(key, value);
            assertEquals(Collections.min(model.entrySet(), Map.Entry.comparingByValue()), TournamentTree.winner(tree));
            List<Object> found = new ArrayList<>();
            trees.forEachAtMost(tree, value, found::add);
            assertEquals(
                    model.entrySet().stream()
                            .filter(entry -> entry.getValue() <= value)
                            .toList(),
                    found);
        }
        assertSame(tree, trees.put(tree, -1, new Update(null, old -> old)));
    }

    @Test
    void aLoaded234TreeIsAsLowAs3NodesAllow() {
        for (int height = 1, full = 2; height <= 4; height++, full = 3 * full + 2) {
            Node234 tree = LEVEL.load(Fixtures.range(0, full).toArray());
            assertEquals(height, Tree234.height(tree));
            assertEquals(full, Tree234.estimateCount(tree));
        }
        assertEquals(0, Tree234.estimateCount(null));
    }

    @Test
    void piecesOfA234TreeDivideDownToSingleKeysInOrder() {
        Node234 tree = null;
        assertEquals(1, Tree234Iterator.piece(tree).parts().size());
        for (int key = 0; key < 30; key++) {
            tree = LEVEL.put(tree, key, null);
            assertEquals(Fixtures.range(0, key + 1), singles(Tree234Iterator.piece(tree)));
        }
    }

    @Test
    void aRedBlackNodeIsReadOnly() {
        RedBlackNode node = new RedBlackNode(false, null, 1, 2, null);
        assertThrows(UnsupportedOperationException.class, () -> node.setValue(3));
    }

    @Test
    void aRotationIsDoubleOnceTheInnerSideWeighsTwiceTheOuter() {
        Object[] keys = Fixtures.range(0, 7).toArray();
        WeightTree.Node heavy = new WeightTree.Node(WEIGHTED.load(keys, 0, 1), 1, WEIGHTED.load(keys, 2, 5));
        WeightTree.Node tree = new WeightTree.Node(heavy, 5, WEIGHTED.load(keys, 6, 7));
        assertEquals(7, JoinTreeInvariants.check(WEIGHTED, tree));
        assertEquals(6, JoinTreeInvariants.check(WEIGHTED, WEIGHTED.remove(tree, 6)));
    }

    private static List<Object> singles(TreeSpliterator.Piece<Object> piece) {
        if (piece.parts().equals(List.of(piece))) {
            assertThat(piece).hasSize(1);
            return list(piece.iterator());
        }
        return piece.parts().stream().flatMap(part -> singles(part).stream()).toList();
    }

    private static List<Object> list(Iterator<?> iterator) {
        List<Object> elements = new ArrayList<>();
        iterator.forEachRemaining(elements::add);
        assertThrows(NoSuchElementException.class, iterator::next);
        return elements;
    }
}
