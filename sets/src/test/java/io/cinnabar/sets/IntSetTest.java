package io.cinnabar.sets;

import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.Overlap;
import io.cinnabar.core.Partition;
import io.cinnabar.sets.ints.IntEngineInvariants;
import io.cinnabar.sets.ints.WordCell;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Serialization;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.IntegerRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphLayout;

/** The ends of int, huge sets, errors and the serialized form. */
class IntSetTest {
    static Stream<IntSetRepresentation> byRuns() {
        return Stream.of(IntSetRepresentation.ADAPTIVE, IntSetRepresentation.RANGES, IntSetRepresentation.DIET);
    }

    @ParameterizedTest
    @MethodSource("byRuns")
    void theSetOfAllIntsIsSmallAndQuick(IntSetRepresentation representation) {
        PersistentIntSet all = representation.empty().complementWithin(MIN_VALUE, MAX_VALUE);
        PersistentIntSet holed = all.without(7).withoutRangeClosed(100, 1_000_000_000);
        assertEquals(1L << 32, all.cardinality());
        assertEquals(MAX_VALUE, all.size());
        assertEquals(MIN_VALUE, all.hashCode());
        assertEquals("[-2147483648..6, 8..99, 1000000001..2147483647]", holed.toString());
        assertEquals(Ranges.all(), holed.withRangeClosed(0, MAX_VALUE));
        assertNotEquals(all, holed);
        assertEquals(MAX_VALUE, all.intAt((1L << 32) - 1));
        assertEquals((1L << 31) + 8, holed.rankLong(9));
        assertEquals(
                List.of(MAX_VALUE, MAX_VALUE - 1),
                all.descendingSet().stream().limit(2).toList());
        assertEquals(
                List.of(IntegerRange.of(MIN_VALUE + 5, 5)),
                all.headSet(0, true).shift(5).ranges());
        assertEquals(Optional.of(IntegerRange.of(MIN_VALUE, 6)), holed.findRange(0));
        assertFalse(all.spliterator().hasCharacteristics(Spliterator.SIZED));
        assertThat(GraphLayout.parseInstance(holed).totalSize()).isLessThan(200);
        assertThat(Serialization.write(holed).length - Serialization.write(representation.empty()).length)
                .isLessThan(20);
        assertEquals(holed, Serialization.copy(holed));
        assertThatThrownBy(() -> all.rank(5)).hasMessageContaining("limit of 2147483647");
        assertThatThrownBy(all::toArray).hasMessageContaining("limit of 2147483647");
    }

    @ParameterizedTest
    @EnumSource
    void aSmallSetMeetsAllIntsWithoutSpellingThemOut(IntSetRepresentation representation) {
        PersistentIntSet ends = representation.empty().union(List.of(MIN_VALUE, -1, 0, MAX_VALUE - 1, MAX_VALUE));
        byRuns().map(kind -> kind.empty().withRangeClosed(MIN_VALUE, MAX_VALUE)).forEach(all -> {
            assertSame(ends, ends.intersect(all));
            assertEquals(ends, all.intersect(ends));
            assertTrue(
                    ends.difference(all.descendingSet()).isEmpty() && all.containsAll(ends) && !ends.containsAll(all));
            assertEquals(Set.of(3), BTreeSet.of(3).intersect(all));
            assertEquals(Set.of(3), HashTrieSet.of(3).intersect(all));
            assertNotEquals(ends, all);
        });
        assertEquals(Set.of(MIN_VALUE, MAX_VALUE), ends.withoutRangeClosed(MIN_VALUE + 1, MAX_VALUE - 1));
        assertEquals("[-2147483648, -1, 0, 2147483646, 2147483647]", ends.toString());
        assertEquals(
                List.of(MAX_VALUE - 1, MAX_VALUE),
                List.copyOf(representation.empty().withRangeClosed(MAX_VALUE - 1, MAX_VALUE)));
        assertTrue(ends.headSet(MIN_VALUE).isEmpty()
                && ends.tailSet(MAX_VALUE, false).isEmpty());
    }

    @ParameterizedTest
    @EnumSource
    void runsJoinAgain(IntSetRepresentation representation) {
        PersistentIntSet set = representation.empty().withRangeClosed(2, 20).withoutRangeClosed(5, 15);
        assertFalse(set.isContiguous());
        assertEquals(List.of(IntegerRange.of(2, 20)), set.withRangeClosed(5, 15).ranges());
        assertTrue(set.withRangeClosed(5, 15).isContiguous());
    }

    @ParameterizedTest
    @EnumSource
    void meetsOtherCollections(IntSetRepresentation representation) {
        PersistentIntSet set = representation.empty().union(List.of(3, 1, 2));
        for (Set<Integer> same :
                List.of(new HashSet<>(set), new TreeSet<>(set), BTreeSet.copyOf(set), HashTrieSet.copyOf(set))) {
            assertTrue(set.equals(same) && same.equals(set) && set.hashCode() == same.hashCode());
        }
        assertEquals(Set.of(2), set.intersect(Arrays.asList(null, "two", 2, 3L)));
        assertEquals(new Overlap<>(Set.of(1, 2), Set.of(3), Set.of(4)), set.overlap(Diet.of(3, 4)));
        assertEquals(new Partition<>(Set.of(2), Set.of(1, 3)), set.partitionInts(i -> i == 2));
        assertEquals(Set.of(0, 1), set.mapInts(i -> i / 2));
        assertEquals(
                "[3, 2, 1]",
                set.map(String::valueOf, Comparator.<String>reverseOrder()).toString());
    }

    @ParameterizedTest
    @EnumSource
    void errorsNameTheirCause(IntSetRepresentation representation) {
        PersistentIntSet set = representation.empty().with(MAX_VALUE - 1);
        Stream.<Supplier<?>>of(
                        () -> set.withRangeClosed(9, 4),
                        () -> set.withoutRangeClosed(9, 4),
                        () -> set.withinRangeClosed(9, 4),
                        () -> set.complementWithin(9, 4),
                        () -> set.containsRangeClosed(9, 4),
                        () -> set.subSet(9, 4))
                .forEach(call -> assertThatThrownBy(call::get)
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContainingAll("9", "4"));
        assertThatThrownBy(() -> set.shift(2))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContainingAll("2147483648", "limit");
        assertThatThrownBy(() -> set.intAt(7))
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessageContainingAll("7", "length 1");
        assertThatThrownBy(representation.empty()::lastInt).isInstanceOf(NoSuchElementException.class);
    }

    @ParameterizedTest
    @EnumSource
    void aMillionMembersNeedLittleStack(IntSetRepresentation representation) throws Exception {
        Fixtures.onSmallStack(() -> {
            PersistentIntSet set = representation
                    .empty()
                    .union(PersistentIntSet.of(
                            IntStream.range(0, 1_000_000).map(i -> 50 * i).toArray()));
            assertTrue(set.equals(Serialization.copy(set)) && set.toString().endsWith(", 49999950]"));
            assertEquals(999_998, set.withoutLast().tailSet(1).size());
            assertEquals(IntStream.range(0, 1_000_000).map(i -> 50 * i).sum(), set.hashCode());
        });
    }

    @ParameterizedTest
    @EnumSource
    void primitiveMethodsDoNotBox(IntSetRepresentation representation) {
        PersistentIntSet set = representation
                .empty()
                .union(PersistentIntSet.of(
                        new Random(1).ints(20_000, 1000, 100_000).toArray()));
        int member = set.lastInt();
        assertEquals(
                0,
                Fixtures.allocatedBy(
                        () -> set.with(member).without(5000 + member).contains(member)));
        assertThat(Fixtures.allocatedBy(() -> set.intStream().sum())).isLessThan(2000);
    }

    @ParameterizedTest
    @EnumSource
    void anIntersectionIsCountedWithAnyCollection(IntSetRepresentation representation) {
        PersistentIntSet set = representation.empty().union(List.of(MIN_VALUE, 1, 2, 3, 70, MAX_VALUE));
        assertEquals(6, set.intersectionCardinality(Ranges.all()));
        assertEquals(6, Ranges.all().intersectionCardinality(set.descendingSet()));
        assertEquals(2, set.intersectionCardinality(Arrays.asList(2, 2, "3", null, 70L, 70)));
        assertEquals(0, set.intersectionCardinality(representation.empty()));
        assertThatThrownBy(() -> set.intersectionCardinality(null)).isInstanceOf(NullPointerException.class);
    }

    @ParameterizedTest
    @MethodSource("byRuns")
    void anIntersectionOfBillionsIsCounted(IntSetRepresentation representation) {
        PersistentIntSet all = representation.empty().complementWithin(MIN_VALUE, MAX_VALUE);
        assertEquals(1L << 32, all.intersectionCardinality(all));
        assertEquals((1L << 32) - 2, all.without(7).intersectionCardinality(all.without(-7)));
    }

    @ParameterizedTest
    @EnumSource(names = {"ADAPTIVE", "TREE_BITSET", "DIET"})
    void treesShareWhatAnUpdateLeaves(IntSetRepresentation representation) {
        PersistentIntSet set = representation
                .empty()
                .union(PersistentIntSet.of(
                        new Random(1).ints(200_000, 0, 2_000_000).toArray()));
        PersistentIntSet derived = set.with(1_000_001).without(set.intAt(77));
        assertThat(Fixtures.allocatedBy(() -> List.of(
                        set.with(999),
                        set.union(derived),
                        set.equals(derived),
                        set.intersect(Ranges.of(5, 1_500_000)))))
                .isLessThan(30_000);
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedStreamIsRefusedOrValid(IntSetRepresentation representation) throws Exception {
        byte[] bytes = Serialization.write(representation.empty().union(List.of(-5, 1, 2, 700, MAX_VALUE)));
        int refused = 0;
        for (int at = Serialization.write(representation.empty()).length - 2; at < bytes.length; at++) {
            for (int damage : new int[] {1, 0x80, 0xFF}) {
                byte[] damaged = bytes.clone();
                damaged[at] ^= (byte) damage;
                try {
                    IntSetInvariants.check((PersistentIntSet) Serialization.read(damaged));
                } catch (IOException expected) {
                    refused++;
                }
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void factoriesGiveTheirOwnTypes() throws ReflectiveOperationException {
        for (IntSetRepresentation representation : IntSetRepresentation.values()) {
            Class<?> type = representation.empty().getClass();
            @SuppressWarnings("unchecked")
            Collector<Integer, ?, ?> collector = (Collector<Integer, ?, ?>)
                    type.getMethod("to" + type.getSimpleName()).invoke(null);
            assertThat(List.of(
                            type.getMethod("of", int[].class).invoke(null, new int[] {3, 1, 2, 1}),
                            type.getMethod("copyOf", Iterable.class).invoke(null, Fixtures.oneShot(List.of(2, 3, 1))),
                            type.getMethod("ofRanges", Iterable.class)
                                    .invoke(null, List.of(IntegerRange.of(2, 3), IntegerRange.of(1, 2))),
                            Stream.of(1, 2, 3).parallel().collect(collector)))
                    .allMatch(set -> set.getClass() == type && set.equals(Set.of(1, 2, 3)));
        }
        IntSetBuilder<PersistentIntSet> builder = PersistentIntSet.builder();
        PersistentIntSet first = builder.add(5).build();
        assertEquals(
                3_000_000, builder.addAll(IntStream.range(0, 3_000_000)).build().size());
        assertEquals(Set.of(5), first);
    }

    @Test
    void theCheckerOfListBitsetsCanFail() {
        WordCell.Layout layout = FatterSparseBitset.empty().layout();
        Fixtures.assertBroken(
                "empty", () -> IntEngineInvariants.check(layout, layout.cells().make(0, 0, 0, null)));
        Fixtures.assertBroken(
                "aligned",
                () -> IntEngineInvariants.check(layout, layout.cells().make(1, 1, 0, null)));
    }
}
