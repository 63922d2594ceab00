package io.cinnabar.sets;

import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphLayout;

/** Kinds of fault that container libraries have shipped. */
class SetFaultsTest {
    @ParameterizedTest
    @EnumSource(SetRepresentation.class)
    void aMillionElementsNeedLittleStack(SetRepresentation representation) throws Exception {
        Fixtures.onSmallStack(() -> {
            List<Integer> elements = range(0, 1_000_000);
            PersistentSet<Integer> set = representation.<Integer>empty().union(elements);
            assertEquals(elements.stream().mapToInt(i -> i).sum(), set.hashCode());
            assertEquals(elements.toString().length(), set.toString().length());
            assertTrue(set.equals(Serialization.copy(set)));
            assertEquals(
                    999_999, set.without(999_999).with(0).filter(i -> i >= 0).size());
            if (set instanceof PersistentSortedSet<Integer> sorted) {
                assertEquals(999_989, sorted.subSet(10, 999_990).last());
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void shapeIsNoPartOfEquality(SetKind kind) {
        List<Integer> elements = range(0, 700);
        PersistentSet<Integer> grown = kind.empty();
        for (int element : Fixtures.shuffled(range(0, 1000), 1)) {
            grown = grown.with(element);
        }
        List<Set<Integer>> routes = List.of(
                kind.of(elements),
                grown.withoutAllExisting(range(700, 1000)),
                grown.filter(i -> i < 700),
                kind.of(range(350, 700)).union(kind.of(range(0, 350))),
                new HashSet<>(elements));
        for (Set<Integer> left : routes) {
            for (Set<Integer> right : routes) {
                assertTrue(left.equals(right) && left.hashCode() == right.hashCode());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#sorted")
    void theReceiversOrderWinsEvenWhenItIsEmpty(SetKind kind) {
        PersistentSortedSet<Integer> up = kind.sortedOf(List.of(1, 2, 3));
        PersistentSortedSet<Integer> down =
                kind.<Integer>empty(Comparator.reverseOrder()).union(List.of(2, 3, 4));
        assertEquals("[1, 2, 3, 4] [2, 3]", up.union(down) + " " + up.intersect(down));
        assertEquals("[4, 3, 2, 1] [3, 2]", down.union(up) + " " + down.intersect(up));
        assertEquals("[2, 3, 4]", up.headSet(0).union(down).toString());
    }

    @ParameterizedTest
    @EnumSource
    void theEndsOfIntAreOrdinary(SetKind kind) {
        List<Integer> ends = List.of(Integer.MIN_VALUE, -1, 0, Integer.MAX_VALUE - 1, Integer.MAX_VALUE);
        PersistentSet<Integer> set = kind.of(Fixtures.shuffled(ends, 3));
        assertEquals(
                ends, kind.isSorted() ? List.copyOf(set) : set.stream().sorted().toList());
    }

    @ParameterizedTest
    @EnumSource
    void spliteratorsTellTheTruthAndSplitEvenly(SetKind kind) {
        PersistentSet<Integer> set = kind.of(new Random(1).ints(20_000).boxed().toList());
        Spliterator<Integer> spliterator = set.spliterator();
        assertTrue(spliterator.hasCharacteristics(Spliterator.DISTINCT | Spliterator.IMMUTABLE | Spliterator.NONNULL));
        assertEquals(kind != SetKind.HASH_TRIE, spliterator.hasCharacteristics(Spliterator.ORDERED));
        assertEquals(kind.isSorted(), spliterator.hasCharacteristics(Spliterator.SORTED));
        if (kind.isSorted()) {
            assertNull(spliterator.getComparator());
        }
        assertThat(Fixtures.splitUp(spliterator, 3))
                .hasSize(8)
                .allSatisfy(part -> assertThat(part.size()).isBetween(1200, 4000));
        assertEquals(set.stream().toList(), set.parallelStream().toList());
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#sorted")
    void aSliceKeepsNoDroppedElement(SetKind kind) {
        PersistentSortedSet<Key> slice = kind.sortedOf(
                        range(0, 5000).stream().map(Key::clashing).toList())
                .subSet(Key.clashing(2000), Key.clashing(2100));
        assertEquals(100, GraphLayout.parseInstance(slice).getClassCounts().count(Key.class));
        int slides = kind == SetKind.ORD_LIST ? 20_000 : 200_000;
        for (int id = 2100; id < slides; id++) {
            slice = slice.with(Key.clashing(id)).tailSet(Key.clashing(id - 99));
        }
        GraphLayout layout = GraphLayout.parseInstance(slice);
        assertEquals(100, layout.getClassCounts().count(Key.class));
        assertThat(layout.totalSize()).isLessThan(100 * 80);
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#trees")
    void removalKeepsTheBalanceAtEachStep(SetKind kind) {
        List<Integer> elements = range(0, 1100);
        List<Integer> descending = List.copyOf(new TreeSet<>(elements).descendingSet());
        for (List<Integer> order : List.of(elements, descending, Fixtures.shuffled(elements, 1))) {
            PersistentSet<Integer> set = kind.of(elements);
            for (int element : order) {
                set = set.withoutExisting(element);
                SetInvariants.check(set);
            }
            assertThat(set).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#sorted")
    void aCallbackThatThrowsChangesNothing(SetKind kind) {
        AtomicInteger fuse = new AtomicInteger(-1);
        PersistentSortedSet<Integer> empty = kind.empty((a, b) -> {
            if (fuse.decrementAndGet() == 0) {
                throw new ArithmeticException();
            }
            return a.compareTo(b);
        });
        PersistentSortedSet<Integer> set = empty.union(range(0, 500));
        PersistentSortedSet<Integer> other = empty.union(range(250, 750));
        List<Supplier<?>> operations = List.of(
                () -> set.with(900),
                () -> set.without(499),
                () -> set.union(other),
                () -> set.intersect(other),
                () -> set.filter(i -> 1 / (i - 300) < 2));
        for (Supplier<?> operation : operations) {
            fuse.set(3);
            assertThrows(ArithmeticException.class, operation::get);
            fuse.set(-1);
            assertEquals(range(0, 500), List.copyOf(set));
            SetInvariants.check(set);
        }
    }

    @Test
    void unequalKeysMayShareAHashAndCompareAsEqual() {
        record Loose(int id) implements Comparable<Loose> {
            @Override
            public boolean equals(Object other) {
                return other instanceof Loose that && that.id == id;
            }

            @Override
            public int hashCode() {
                return 31;
            }

            @Override
            public int compareTo(Loose other) {
                return Integer.compare(id / 4, other.id / 4);
            }
        }
        PersistentSet<Object> set = PersistentSet.copyOf(range(0, 40)).map(Loose::new);
        set = set.with(31).with(31L).with(List.of(0));
        assertEquals(43, set.size());
        assertSame(set, set.with(new ArrayList<>(List.of(0))).with(new Loose(6)));
        for (int id : Fixtures.shuffled(range(0, 40), 1)) {
            set = set.withoutExisting(new Loose(id));
            SetInvariants.check(set);
        }
        assertEquals(Set.of(31, 31L, List.of(0)), set);
    }
}
