package io.cinnabar.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.difflib.DiffUtils;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.tuple.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Diffs are right, and patches fit or fail. {@link ListDiffCostTest} has what they cost. */
class ListDiffTest {
    @Property(tries = 300, seed = "1")
    void shortHistoriesHaveMinimalDiffs(@ForAll ListShape shape, @ForAll long seed) {
        checkHistory(shape, new Random(seed), 80, true);
    }

    @Property(tries = 40, seed = "2")
    void longHistories(@ForAll long seed) {
        Random random = new Random(seed);
        checkHistory(ListShape.radixTrees().toList().get(random.nextInt(3)), random, 4000, false);
    }

    private static void checkHistory(ListShape shape, Random random, int size, boolean alwaysMinimal) {
        int alphabet = new int[] {1, 2, 10, 1 << 30}[random.nextInt(4)];
        List<PersistentList<Integer>> versions = new ArrayList<>();
        versions.add(shape.copyOf(random.ints(size, 0, alphabet).boxed().toList()));
        for (int i = 0; i < 8; i++) {
            PersistentList<Integer> list = versions.get(random.nextInt(versions.size()));
            versions.add(edited(list, random, alphabet, size));
        }
        for (int i = 0; i < 6; i++) {
            PersistentList<Integer> a = versions.get(random.nextInt(versions.size()));
            PersistentList<Integer> b = versions.get(random.nextInt(versions.size()));
            ListDiff<Integer> diff = a.diff(b);
            checkApplies(a, b, diff);
            assertTrue(diff.isMinimal() || !alwaysMinimal);
            ListDiff<Integer> ofCopies = ListDiff.between(new ArrayList<>(a), Cord.copyOf(b));
            checkApplies(a, b, ofCopies);
            assertTrue(ofCopies.isMinimal());
            assertTrue(diff.isMinimal() ? length(diff) == length(ofCopies) : length(diff) >= length(ofCopies));
            if (length(ofCopies) < 1000) {
                int peer = DiffUtils.diff(new ArrayList<>(a), new ArrayList<>(b)).getDeltas().stream()
                        .mapToInt(delta ->
                                delta.getSource().size() + delta.getTarget().size())
                        .sum();
                assertEquals(peer, length(ofCopies));
            }
        }
    }

    private static PersistentList<Integer> edited(
            PersistentList<Integer> start, Random random, int alphabet, int size) {
        PersistentList<Integer> list = start;
        int kind = random.nextInt(8);
        int from = random.nextInt(list.size() + 1);
        int to = from + random.nextInt(list.size() - from + 1);
        if (kind == 0) {
            return list.take(from).concat(list.drop(to)).concat(list.subList(from, to));
        }
        if (kind == 1) {
            return list.concat(list.subList(from, to)).takeAtMost(2 * size);
        }
        if (kind == 2) {
            return list.withSpliced(
                    from,
                    to,
                    random.ints(random.nextInt(size / 8), 0, alphabet).boxed().toList());
        }
        for (int i = random.nextInt(kind == 3 ? 100 : 10); i > 0; i--) {
            int at = random.nextInt(list.size() + 1);
            list = at == list.size() || random.nextBoolean()
                    ? list.withInserted(at, random.nextInt(alphabet))
                    : random.nextBoolean() ? list.withoutIndex(at) : list.withReplaced(at, random.nextInt(alphabet));
        }
        return list;
    }

    private static void checkApplies(PersistentList<Integer> a, PersistentList<Integer> b, ListDiff<Integer> diff) {
        List<Integer> model = new ArrayList<>(a);
        int end = -1;
        for (ListChange<Integer> change : diff) {
            assertTrue(change.from() > end
                    && change.before().size() + change.after().size() > 0);
            List<Integer> range = model.subList(
                    change.laterFrom(), change.laterFrom() + change.before().size());
            assertEquals(range, change.before());
            range.clear();
            range.addAll(change.after());
            end = change.to();
        }
        assertEquals(b, model);
        assertEquals(a.equals(b), diff.isEmpty());
        PersistentList<Integer> patched = a.withChanges(diff);
        ListInvariants.check(patched);
        assertSame(a.getClass(), patched.getClass());
        assertEquals(b, patched);
        assertEquals(a, b.withChanges(diff.inverse()));
        assertEquals(diff, diff.inverse().inverse());
        assertEquals(diff, ListDiff.copyOf(new ArrayList<>(diff)));
    }

    static int length(ListDiff<?> diff) {
        return diff.stream()
                .mapToInt(change -> change.before().size() + change.after().size())
                .sum();
    }

    @ParameterizedTest
    @EnumSource
    void changesAreRangesWithTheirElements(ListShape shape) {
        PersistentList<Integer> list = shape.of(1, 2, 3, 4, 5);
        assertEquals(
                List.of(
                        new ListChange<>(0, 0, List.of(), List.of(0)),
                        new ListChange<>(1, 2, List.of(2, 3), List.of(9)),
                        new ListChange<>(4, 4, List.of(5), List.of())),
                list.diff(List.of(0, 1, 9, 4)));
        assertSame(list, list.withChanges(list.diff(list)));
        assertSame(list, list.withChanges(List.of(new ListChange<>(0, 0, List.of(1), List.of(1)))));
    }

    @ParameterizedTest
    @EnumSource
    void aSelectionOfChangesAppliesAndInverts(ListShape shape) {
        PersistentList<Integer> list = shape.of(1, 2, 3, 4, 5);
        List<ListChange<Integer>> some = list.diff(List.of(0, 1, 9, 4)).subList(1, 3);
        PersistentList<Integer> patched = list.withChanges(Fixtures.oneShot(some));
        assertEquals(List.of(1, 9, 4), patched);
        assertEquals(list, patched.withChanges(ListDiff.copyOf(some).inverse()));
    }

    @ParameterizedTest
    @EnumSource
    void theFirstMisfitIsNamed(ListShape shape) {
        for (int size : new int[] {10, 5000}) {
            PersistentList<Integer> list = shape.copyOf(Fixtures.range(0, size));
            ListDiff<Integer> diff = list.diff(list.withoutLast().withSpliced(2, 4, List.of(-1)));
            assertMisfit(
                    list.withReplaced(3, 7).withReplaced(size - 1, 7),
                    diff,
                    "the change at index 2 does not fit: it expects 3 at index 3, where the list has 7");
            assertMisfit(list.take(3), diff, "it expects 3 at index 3, where the list ends");
            assertMisfit(list.take(6), diff, "at index " + (size - 1) + " does not fit: the list has only 6 elements");
            assertMisfit(list.take(1), diff, "at index 2 does not fit: the list has only 1 elements");
            assertMisfit(list, List.of(diff.get(1), diff.get(0)), "out of order: one starts at index 2");
        }
    }

    private static void assertMisfit(PersistentList<Integer> list, List<ListChange<Integer>> changes, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> list.withChanges(changes))
                .withMessageContaining(message);
    }

    @Test
    void theOtherRepresentations() {
        OneOrMore<Integer> one = OneOrMore.of(1);
        assertSame(ConsList.empty(), one.withChanges(one.diff(List.of())));
        KvList<String, Integer> fused =
                KvList.<String, Integer>empty().withFirst("a", 1).withFirst("b", 2);
        AssocList<String, Integer> pairs = AssocList.copyOf(List.of(Pair.of("b", 2), Pair.of("a", 3)));
        KvList<String, Integer> patched = fused.withChanges(fused.diff(pairs));
        assertEquals(pairs, patched);
        assertEquals(fused, pairs.withChanges(pairs.diff(fused)));
        assertThatNullPointerException()
                .isThrownBy(() -> pairs.withChanges(pairs.diff(List.of(Pair.<String, Integer>of("a", null)))));
    }

    @Test
    void equalListsThatShareShiftedNodesHaveNoChanges() {
        PersistentList<Integer> zeros = PersistentList.copyOf(Collections.nCopies(50_000, 0));
        assertThat(zeros.diff(zeros.drop(5).concat(zeros.take(5)))).isEmpty();
    }

    @Test
    void badInputIsRefused() {
        assertThatNullPointerException().isThrownBy(() -> PersistentList.of(1).diff(Arrays.asList(1, null)));
        assertThatIllegalArgumentException().isThrownBy(() -> new ListChange<>(-1, 0, List.of(), List.of(1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ListChange<>(0, Integer.MAX_VALUE, List.of(), List.of(1)));
    }

    @Test
    void aDiffDoesNotSeeLaterChangesToItsInput() {
        List<Integer> later = new ArrayList<>(List.of(7, 8));
        ListDiff<Integer> diff = PersistentList.of(1).diff(later);
        later.clear();
        assertEquals(List.of(7, 8), diff.get(0).after());
    }
}
