package io.cinnabar.sets;

import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.CountingKey;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphLayout;

/** The documented costs, counted in calls on the keys and in bytes. */
class SetCostTest {
    private static final int HUGE = 50_000;

    private final AtomicLong calls = new AtomicLong();

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#trees")
    void tinyAgainstHugeIsQuickEitherWayRound(SetKind kind) {
        List<CountingKey> few = List.of(key(5), key(HUGE / 2), key(HUGE + 1));
        PersistentSet<CountingKey> tiny = kind.of(few);
        PersistentSet<CountingKey> huge = kind.of(keys(0, HUGE));
        assertCheap(2, () -> tiny.intersect(huge).size());
        assertCheap(2, () -> huge.intersect(tiny).size());
        // In the order of insertion, every element of the argument gets a new place.
        if (kind != SetKind.INSERTION_ORDER) {
            assertCheap(HUGE + 1, () -> tiny.union(huge).size());
        }
        assertCheap(HUGE + 1, () -> huge.union(few).size());
        assertCheap(HUGE - 2, () -> huge.difference(few).size());
        Set<CountingKey> jdk = kind.isSorted() ? new TreeSet<>(huge) : new HashSet<>(huge);
        assertCheap(2, () -> tiny.intersect(jdk).size());
        assertCheap(1, () -> tiny.difference(jdk).size());
        if (kind.isSorted()) {
            Set<CountingKey> sibling = (kind == SetKind.TREE234 ? SetKind.BBB_TREE : SetKind.TREE234).of(huge);
            assertCheap(2, () -> tiny.intersect(sibling).size());
        }
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#trees")
    void whatTwoVersionsShareIsSkipped(SetKind kind) {
        PersistentSet<CountingKey> base = kind.of(keys(0, HUGE));
        PersistentSet<CountingKey> derived = base.without(key(777)).with(key(HUGE + 5));
        PersistentSet<CountingKey> restored = base.without(key(31_000)).with(key(31_000));
        assertCheap(HUGE + 1, () -> base.union(derived).size());
        assertCheap(HUGE - 1, () -> base.intersect(derived).size());
        assertCheap(2, () -> base.symmetricDifference(derived).size());
        assertCheap(true, () -> base.equals(restored) && base.isSubsetOf(restored));
    }

    @Test
    void comparableKeysWithOneHashCostALogarithm() {
        PersistentSet<CountingKey> set = PersistentSet.copyOf(
                range(0, HUGE).stream().map(id -> new CountingKey(id, 1, calls)).toList());
        assertThat(calls.get()).isLessThan(HUGE * 100L);
        assertCheap(true, () -> set.contains(new CountingKey(123, 1, calls)));
        assertCheap(false, () -> set.contains(new CountingKey(-1, 1, calls)));
        assertCheap(HUGE - 1, () -> set.without(new CountingKey(9, 1, calls)).size());
        assertCheap(
                HUGE + 1,
                () -> set.union(List.of(new CountingKey(-1, 1, calls))).size());
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#sorted")
    void sortedInputLoadsInLinearTime(SetKind kind) {
        List<CountingKey> keys = new ArrayList<>(keys(0, HUGE));
        assertEquals(HUGE, kind.of(keys).size());
        Collections.reverse(keys);
        assertEquals(HUGE, kind.of(keys).size());
        assertThat(calls.get()).isLessThan(5L * HUGE);
    }

    @Test
    void aSortedListMeetsAnyCollectionWithoutQuadraticWork() {
        PersistentSet<CountingKey> list = OrdListSet.copyOf(keys(0, 5000));
        Set<CountingKey> hashed = new HashSet<>(keys(0, 5000));
        assertTrue(list.equals(hashed)
                && list.isSubsetOf(hashed)
                && list.difference(hashed).isEmpty());
        assertThat(calls.get()).isLessThan(5000 * 100);
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#trees")
    void lookupsAndUpdatesThatChangeNothingAllocateNothing(SetKind kind) {
        PersistentSet<Integer> set = kind.of(range(0, 5000));
        Integer present = 4321;
        Integer absent = -4321;
        assertEquals(
                0, Fixtures.allocatedBy(() -> set.with(present).without(absent).contains(present)));
    }

    @Test
    void theDefaultsAreSmall() {
        List<Integer> elements = new Random(1).ints(100_000).boxed().distinct().toList();
        assertThat(bytesAnElement(BTreeSet.copyOf(elements))).isLessThan(7);
        assertThat(bytesAnElement(HashTrieSet.copyOf(elements))).isLessThan(18.65);
    }

    private static double bytesAnElement(Set<Integer> set) {
        GraphLayout layout = GraphLayout.parseInstance(set);
        return (double) (layout.totalSize() - layout.getClassSizes().count(Integer.class)) / set.size();
    }

    private void assertCheap(Object expected, Supplier<Object> operation) {
        calls.set(0);
        assertEquals(expected, operation.get());
        assertThat(calls.get()).isLessThan(1000);
    }

    private CountingKey key(int id) {
        return new CountingKey(id, id * 0x9E3779B9, calls);
    }

    private List<CountingKey> keys(int from, int to) {
        return IntStream.range(from, to).mapToObj(this::key).toList();
    }
}
