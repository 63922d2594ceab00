package io.cinnabar.lists;

import static io.cinnabar.lists.ListDiffTest.length;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.CountingKey;
import io.cinnabar.testkit.Fixtures;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a diff and a patch cost, in comparisons and in bytes. */
class ListDiffCostTest {
    private static final int MILLION = 1_000_000;

    private final AtomicLong calls = new AtomicLong();
    private final Random random = new Random(1);

    /** With a short period, the elements are equal on many diagonals where nothing is shared. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7, MILLION})
    void tenEditsInAMillionCompareAFewThousand(int period) {
        PersistentList<CountingKey> a = keys(MILLION, period);
        for (int round = 0; round < 5; round++) {
            PersistentList<CountingKey> b = edited(a, 10);
            calls.set(0);
            ListDiff<CountingKey> diff = a.diff(b);
            assertThat(calls.get()).isLessThan(period == MILLION ? 300 : 4000);
            assertTrue(diff.isMinimal() || period < MILLION);
            assertThat(length(diff)).isLessThanOrEqualTo(20);
            PersistentList<CountingKey> earlier = a;
            assertThat(Fixtures.allocatedBy(() -> earlier.diff(b))).isLessThan(1_000_000);
            assertThat(Fixtures.allocatedBy(() -> earlier.withChanges(diff))).isLessThan(50_000);
            assertEquals(b, a.withChanges(diff));
            a = b;
        }
    }

    @Test
    void manyEditsAndLongRangesCostWhatTheyChange() {
        PersistentList<CountingKey> a = keys(MILLION, MILLION);
        PersistentList<CountingKey> scattered = edited(a, 1000);
        PersistentList<CountingKey> cut = edited(a.withSpliced(300_001, 700_003, List.of()), 5);
        PersistentList<CountingKey> moved = a.drop(100_007).concat(a.take(100_007));
        calls.set(0);
        assertThat(length(a.diff(scattered))).isLessThanOrEqualTo(2000);
        assertThat(length(a.diff(cut))).isBetween(400_002, 400_012);
        assertEquals(200_014, length(a.diff(moved)));
        assertThat(calls.get()).isLessThan(20_000);
    }

    @Test
    void aListThatRepeatsItsNodesIsNeverSpreadOut() {
        PersistentList<Integer> doubled = PersistentList.copyOf(Fixtures.range(0, 1024));
        while (doubled.size() < 1 << 30) {
            doubled = doubled.concat(doubled);
        }
        PersistentList<Integer> huge = doubled;
        PersistentList<Integer> edited =
                huge.withReplaced(1 << 29, -1).withoutIndex(123_456_789).withInserted(5, -2);
        assertEquals(4, length(huge.diff(edited)));
        assertEquals((1 << 30) + 1, length(huge.diff(List.of(-1))));
        assertThat(Fixtures.allocatedBy(() -> huge.diff(edited))).isLessThan(1_000_000);
    }

    @Test
    void copiesWithFewEditsAreComparedOnce() {
        PersistentList<CountingKey> a = keys(100_000, MILLION);
        PersistentList<CountingKey> b = edited(keys(100_000, MILLION), 10);
        calls.set(0);
        assertTrue(a.diff(b).isMinimal());
        assertThat(calls.get()).isLessThan(105_000);
    }

    @Test
    void listsWithoutRepeatsAreMinimalInLinearWork() {
        PersistentList<CountingKey> a = keys(100_000, MILLION);
        List<CountingKey> shuffled = Fixtures.shuffled(a, 1);
        calls.set(0);
        ListDiff<CountingKey> diff = a.diff(shuffled);
        assertThat(calls.get()).isLessThan(MILLION);
        assertTrue(diff.isMinimal());
        assertEquals(shuffled, a.withChanges(diff));
        ListDiff<CountingKey> strangers = a.diff(a.map(key -> key(~key.id())));
        assertTrue(strangers.isMinimal() && strangers.size() == 1);
    }

    @Test
    void longUnrelatedListsEndOnASmallStack() throws Exception {
        PersistentList<Integer> a =
                PersistentList.copyOf(random.ints(200_000, 0, 4).boxed().toList());
        PersistentList<Integer> b =
                PersistentList.copyOf(random.ints(200_000, 0, 4).boxed().toList());
        Fixtures.onSmallStack(() -> {
            ListDiff<Integer> diff = a.diff(b);
            assertFalse(diff.isMinimal());
            assertThat(length(diff)).isLessThan(150_000);
            assertEquals(b, a.withChanges(diff));
        });
    }

    @Test
    void aLinkedListIsPatchedInOnePass() {
        ConsList<Integer> a = ConsList.copyOf(Collections.nCopies(20_000, 0));
        ListDiff<Integer> diff = ListDiff.copyOf(IntStream.range(0, 1000)
                .mapToObj(i -> new ListChange<>(20 * i, 20 * i, List.of(0), List.of(1)))
                .toList());
        assertThat(Fixtures.allocatedBy(() -> a.withChanges(diff))).isLessThan(4_000_000);
    }

    private PersistentList<CountingKey> keys(int count, int period) {
        return IntStream.range(0, count).mapToObj(i -> key(i % period)).collect(PersistentList.toPersistentList());
    }

    private CountingKey key(int id) {
        return new CountingKey(id, id, calls);
    }

    private PersistentList<CountingKey> edited(PersistentList<CountingKey> start, int edits) {
        PersistentList<CountingKey> list = start;
        for (int i = 0; i < edits; i++) {
            int at = random.nextInt(list.size());
            list = switch (i % 3) {
                case 0 -> list.withInserted(at, key(-1 - random.nextInt(MILLION)));
                case 1 -> list.withoutIndex(at);
                default -> list.withReplaced(at, key(-1 - random.nextInt(MILLION)));
            };
        }
        return list;
    }
}
