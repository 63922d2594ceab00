package io.cinnabar.sets.ints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.nodes.Merge;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Spliterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.IntegerRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The buffers, cursors and arithmetic that all the int sets share. */
class BuffersTest {
    private static final int MIN = Integer.MIN_VALUE;
    private static final int MAX = Integer.MAX_VALUE;

    @Test
    void rangesAreSortedJoinedAndChecked() {
        assertEquals(
                List.of(1, 5, 7, 9),
                bounds(RunBuffer.ofRanges(
                        List.of(IntegerRange.of(7, 9), IntegerRange.of(4, 5), IntegerRange.of(1, 3)))));
        assertEquals(List.of(1, 2, 4, 4), bounds(RunBuffer.ofMembers(new int[] {4, 1, 2, 1})));
        assertEquals(List.of(3, 3), bounds(RunBuffer.ofRange(3, 3)));
        assertThrows(IllegalArgumentException.class, () -> RunBuffer.ofRange(4, 3));
    }

    @Test
    void aCalculationMayReachALimitButNotPassIt() {
        assertEquals(List.of(MIN, MIN + 1), bounds(RunArithmetic.shift(runs(0, 1), MIN)));
        assertEquals(List.of(MAX - 1, MAX), bounds(RunArithmetic.shift(runs(-1, 0), MAX)));
        assertThat(assertThrows(ArithmeticException.class, () -> new RunBuffer().addExact(MIN, MAX + 1L)))
                .hasMessage("the member 2147483648 would pass the limit of 2147483647");
        assertThat(assertThrows(ArithmeticException.class, () -> RunArithmetic.multiply(runs(MIN, MIN, 0, 0), 2)))
                .hasMessage("the member -4294967296 would pass the limit of -2147483648");
        assertThrows(ArithmeticException.class, () -> RunArithmetic.multiply(runs(0, 0, MAX, MAX), 2));
        assertEquals(List.of(), bounds(RunArithmetic.multiply(runs(), 2)));
    }

    @ParameterizedTest
    @ValueSource(ints = {-3, -2, -1, 0, 1, 2, 3})
    void arithmeticAgreesWithTheMembers(int operand) {
        RunBuffer runs = runs(-9, -6, -1, -1, 2, 7, 12, 12);
        List<Integer> members = List.of(-9, -8, -7, -6, -1, 2, 3, 4, 5, 6, 7, 12);
        assertMembers(members.stream().mapToInt(i -> i * operand), RunArithmetic.multiply(runs, operand));
        assertMembers(
                members.stream().flatMapToInt(i -> IntStream.of(i + operand, i + 30, i + 31, i + 70)),
                RunArithmetic.sums(runs, runs(operand, operand, 30, 31, 70, 70), 0, 3));
        if (operand != 0) {
            assertMembers(
                    IntStream.range(-20, 20).filter(i -> members.contains(i * operand)),
                    RunArithmetic.divide(runs, operand));
        }
    }

    @Test
    void cursorsMeetAsRunsAndAsWords() {
        RunBuffer a = runs(MIN, MIN + 1, -70, 63, 127, 128, 300, 300, 1000, 1001, MAX, MAX);
        RunBuffer b = runs(MIN + 1, -70, 5, 9, 63, 127, 301, 500, 1001, 1024, MAX - 1, MAX);
        assertEquals(
                List.of(MIN + 1, MIN + 1, -70, -70, 5, 9, 63, 63, 127, 127, 1001, 1001, MAX, MAX),
                bounds(RunBuffer.common(a.cursor(), b.cursor())));
        List<Integer> common = bounds(RunBuffer.merge(a, b, Merge.INTERSECTION));
        assertEquals(common, bounds(RunBuffer.common(b.cursor(), a.cursor())));
        WordBuffer words = WordBuffer.of(a.cursor().asWords());
        assertEquals(bounds(a), bounds(RunBuffer.of(words.cursor().asRuns())));
        assertEquals(
                common,
                bounds(RunBuffer.of(WordBuffer.common(words.cursor(), b.cursor().asWords())
                        .cursor()
                        .asRuns())));
    }

    @Test
    void anExhaustedWalkThrows() {
        assertThrows(NoSuchElementException.class, Members.ascending(runs(1, 2).cursor(), 3)::nextInt);
        assertThrows(NoSuchElementException.class, Members.descending(runs())::nextInt);
    }

    @Test
    void aSpliteratorHalvesUntilItStartsAndIsSizedWhileAnIntCanCountIt() {
        Spliterator.OfInt rest = ranks(10, 19);
        assertEquals(4, rest.trySplit().estimateSize());
        assertEquals(5, rest.getExactSizeIfKnown());
        assertTrue(rest.tryAdvance((int member) -> assertEquals(14, member)));
        assertNull(rest.trySplit());
        assertNull(rest.getComparator());
        assertNull(ranks(3, 4).trySplit());
        assertEquals(MAX, ranks(1, MAX + 1L).getExactSizeIfKnown());
        assertEquals(-1, ranks(0, MAX + 1L).getExactSizeIfKnown());
    }

    @Test
    void eachPartOfASpliteratorHandsOutTheRestOfItsOwnMembersOnce() {
        Spliterator.OfInt rest = ranks(10, 16);
        IntStream.Builder seen = IntStream.builder();
        for (Spliterator.OfInt part : List.of(rest.trySplit(), rest)) {
            assertTrue(part.tryAdvance(seen));
            part.forEachRemaining(seen);
            part.forEachRemaining(seen);
            assertFalse(part.tryAdvance(seen));
        }
        assertEquals(List.of(10, 11, 12, 13, 14, 15), seen.build().boxed().toList());
    }

    @Test
    void aMergeOfRunTreesSharesWhatLiesToOneSide() {
        RunBuffer even =
                RunBuffer.ofMembers(IntStream.range(0, 63).map(i -> 2 * i).toArray());
        RunTree tree = RunTree.load(even, 0, 63);
        for (int outside : new int[] {-5, 200}) {
            RunTree single = RunTree.load(runs(outside, outside), 0, 1);
            assertSame(tree, RunTree.merge(single, tree, Merge.REVERSE_DIFFERENCE));
        }
    }

    @Test
    void aCursorOfWordsEndsAfterItsLastWord() {
        WordBuffer words = WordBuffer.of(runs(0, 8 * 64 - 2).cursor().asWords());
        assertTrue(words.cursor().seek(7));
        assertFalse(words.cursor().seek(8));
        assertFalse(words.cursor().asRuns().seek(8 * 64 - 1));
        assertFalse(words.cursor().asRuns().seek(8 * 64));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aRunTreeStaysBalancedAsMembersComeAndGo(int seed) {
        Random random = new Random(seed);
        RunTree tree = null;
        for (int step = 0; step < 1000; step++) {
            int member = random.nextInt(150);
            boolean had = RunTree.contains(tree, member);
            tree = RunTree.merge(tree, new RunTree(null, member, member, null), Merge.SYMMETRIC_DIFFERENCE);
            assertEquals(!had, RunTree.contains(tree, member));
            IntEngineInvariants.check(tree);
        }
    }

    private static Spliterator.OfInt ranks(int from, long to) {
        return new RankSpliterator(
                rank -> Members.ascending(runs(0, (int) (to - 1)).cursor(), from + (int) rank), to - from, List::of);
    }

    private static void assertMembers(IntStream expected, RunBuffer actual) {
        assertEquals(bounds(RunBuffer.ofMembers(expected.toArray())), bounds(actual));
    }

    private static RunBuffer runs(int... bounds) {
        RunBuffer runs = new RunBuffer();
        for (int at = 0; at < bounds.length; at += 2) {
            runs.add(bounds[at], bounds[at + 1]);
        }
        return runs;
    }

    private static List<Integer> bounds(RunBuffer runs) {
        return IntStream.range(0, runs.size())
                .boxed()
                .flatMap(run -> Stream.of(runs.first(run), runs.last(run)))
                .toList();
    }

    @Test
    void aMergedBufferTakesMoreRuns() {
        RunBuffer merged = RunBuffer.merge(
                RunBuffer.ofMembers(new int[] {1, 2}), RunBuffer.ofMembers(new int[] {5, 6}), Merge.UNION);
        merged.add(9, 9);
        assertEquals(3, merged.size());
        assertEquals(9, merged.last(2));
    }
}
