package io.cinnabar.sets.adaptive;

import static io.cinnabar.sets.adaptive.Shape.runs;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.sets.ints.RunBuffer;
import java.util.NoSuchElementException;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lookups, ranks, cursors and iterators, on every form of node. */
class NodeReadingTest {
    @ParameterizedTest
    @EnumSource
    void theEndsOfEachRunAreFound(Shape shape) {
        for (int origin : Shape.ORIGINS) {
            RunBuffer model = shape.at(origin);
            Object root = Forms.load(model);
            NodeCursor skipping = new NodeCursor(root);
            long rank = 0;
            for (int run = 0; run < model.size(); rank += model.length(run++)) {
                int first = model.first(run);
                int last = model.last(run);
                assertTrue(Nodes.contains(root, first) && Nodes.contains(root, last));
                assertFalse(Nodes.contains(root, first - 1) || Nodes.contains(root, last + 1));
                assertEquals(rank, Nodes.rank(root, first));
                assertEquals(rank + last - first, Nodes.rank(root, last));
                assertEquals(first, Nodes.select(root, rank));
                assertEquals(last, Nodes.select(root, rank + last - first));
                NodeCursor fresh = new NodeCursor(root);
                assertTrue(fresh.seek(run == 0 ? Integer.MIN_VALUE : model.last(run - 1) + 1));
                assertEquals(first, fresh.first);
                assertTrue(run % 13 != 0 || (skipping.seek(last) && skipping.first == last && skipping.last == last));
            }
            assertFalse(new NodeCursor(root).seek(model.last(model.size() - 1) + 1L));
            assertFalse(Nodes.contains(root, model.first(0) ^ 1 << 26));
            assertEquals(origin < 0 ? rank : 0, Nodes.rank(root, 0));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LONG_RUNS")
    void membersAreHandedOutInOrder(Shape shape) {
        for (int origin : new int[] {Shape.ORIGINS[0], Shape.ORIGINS[3]}) {
            checkIterator(shape.at(origin));
        }
    }

    /** The buffer is fullest when a whole word, or a run as long, comes after a batch that lacks one member. */
    @Test
    void theBufferHoldsTheLongestBatch() {
        checkIterator(Shape.union(runs(1, 255, 1, 1), runs(300, 1, 2, 2000)));
        checkIterator(Shape.union(runs(0, 63, 100, 1), runs(100, 64, 100, 50), runs(6000, 65, 100, 3)));
        checkIterator(new RunBuffer());
    }

    @Test
    void allTheIntsAreRead() {
        NodeIterator members = new NodeIterator(Nodes.FULL);
        for (int i = 0; i < 70_000; i++) {
            assertEquals(Integer.MIN_VALUE + i, members.nextInt());
        }
        assertEquals(1L << 31, Nodes.rank(Nodes.FULL, 0));
        assertEquals(Integer.MAX_VALUE, Nodes.select(Nodes.FULL, (1L << 32) - 1));
    }

    private static void checkIterator(RunBuffer model) {
        int[] expected = Shape.members(model);
        Object root = Forms.load(model);
        for (int stepped : new int[] {0, expected.length / 3, expected.length}) {
            int[] found = new int[expected.length];
            int[] used = {0};
            IntConsumer collect = member -> found[used[0]++] = member;
            NodeIterator members = new NodeIterator(root);
            while (used[0] < stepped) {
                assertTrue(stepped < expected.length || members.hasNext());
                collect.accept(members.nextInt());
            }
            members.forEachRemaining(collect);
            members.forEachRemaining(collect);
            assertArrayEquals(expected, found);
            assertFalse(members.hasNext());
            assertThrows(NoSuchElementException.class, members::nextInt);
        }
    }
}
