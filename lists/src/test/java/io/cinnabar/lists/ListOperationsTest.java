package io.cinnabar.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.Folded;
import io.cinnabar.core.Partition;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Serialization;
import java.io.InvalidObjectException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.tuple.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The operations that are written once, on every representation. */
class ListOperationsTest {
    private static final Comparator<Integer> BY_TENS = Comparator.comparing(i -> i / 10);

    @ParameterizedTest
    @EnumSource
    void searches(ListShape shape) {
        PersistentList<Integer> list = shape.of(1, 2, 1, 3);
        assertEquals(
                List.of(Optional.of(1), Optional.of(3), Optional.empty()),
                List.of(list.findFirst(), list.findLast(), list.findOnly()));
        assertEquals(Optional.of(7), shape.of(7).findOnly());
        assertEquals(OptionalInt.of(1), list.findIndex(i -> i > 1));
        assertThat(list.indexesOf(1).parallel().toArray()).containsExactly(0, 2);
        assertTrue(list.startsWith(List.of(1, 2)) && list.endsWith(List.of(1, 3)) && list.endsWith(List.of()));
        assertFalse(list.startsWith(List.of(2)) || list.endsWith(List.of(0, 1, 2, 1, 3)));
        assertTrue(list.isSubsequenceOf(List.of(0, 1, 2, 2, 1, 0, 3)));
        assertFalse(list.isSubsequenceOf(List.of(1, 1, 2, 3)));
    }

    @ParameterizedTest
    @EnumSource
    void editsByValue(ListShape shape) {
        PersistentList<Integer> list = shape.of(1, 2, 1, 3);
        assertEquals(List.of(2, 1, 3), list.without(1));
        assertEquals(List.of(2, 3), list.withoutEvery(1));
        assertEquals(List.of(2), list.withoutAll(Arrays.asList(1, null, 3)));
        assertEquals(List.of(1, 3), list.withoutPrefix(List.of(1, 2)));
        assertEquals(List.of(1, 2, 1), list.withoutSuffix(List.of(3)));
        assertEquals(List.of(9, 2, 1, 3), list.withFirstReplaced(1, 9));
        assertEquals(List.of(9, 2, 9, 3), list.withEveryReplaced(1, 9));
        assertEquals(List.of(8, 7, 1, 2, 1, 3), list.withEachFirst(Fixtures.oneShot(List.of(7, 8))));
        assertEquals(
                List.of(1, 2, 1, 3, 4, 5, 6),
                list.concatAll(List.of(List.of(4), List.of(), Fixtures.oneShot(List.of(5, 6)))));
    }

    @ParameterizedTest
    @EnumSource
    void divides(ListShape shape) {
        PersistentList<Integer> list = shape.of(1, 2, 3, 1, 5);
        assertEquals(new Cut<>(List.of(1), List.of(2, 3, 1, 5)), list.splitAt(1));
        assertEquals(new Cut<>(List.of(1, 2), List.of(3, 1, 5)), list.splitWhile(i -> i < 3));
        assertEquals(
                List.of(List.of(1, 2), List.of(3, 1, 5)),
                List.of(list.takeWhile(i -> i < 3), list.dropWhile(i -> i < 3)));
        assertEquals(List.of(list, List.of()), List.of(list.takeAtMost(9), list.dropAtMost(9)));
        assertEquals(List.of(List.of(1, 2), List.of(3, 1), List.of(5)), list.chunk(2));
        assertEquals(List.of(list), list.chunk(Integer.MAX_VALUE));
        assertEquals(List.of(), shape.of().chunk(2));
        assertEquals(new Partition<>(List.of(2), List.of(1, 3, 1, 5)), list.partition(i -> i % 2 == 0));
    }

    @ParameterizedTest
    @EnumSource
    void rearranges(ListShape shape) {
        PersistentList<Integer> list = shape.of(1, 2, 3);
        assertEquals(List.of(3, 2, 1), list.reverse());
        assertEquals(List.of(2, 1, 3), shape.of(2, 2, 1, 2, 3).distinct());
        assertEquals(List.of(2, 1, 2), shape.of(2, 2, 1, 2, 2).withoutAdjacentRepeats());
        assertEquals(List.of(1, 0, 2, 0, 3), list.intersperse(0));
        assertEquals(List.of(1, 8, 9, 2, 0, 3), list.intersperseAll(List.of(8, 9), List.of(0)));
        assertEquals(List.of(1, 7, 2, 3), list.interleave(List.of(7)));
        assertEquals(List.of(1, 7, 8, 9), shape.of(1).interleave(List.of(7, 8, 9)));
        assertEquals(
                "[[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]]",
                list.permutations().toList().toString());
        assertEquals(24, shape.of(1, 1, 1, 1).permutations().count());
        assertEquals(List.of(List.of()), shape.of().permutations().toList());
        assertEquals(
                2, shape.copyOf(Fixtures.range(0, 50)).permutations().limit(2).count());
    }

    @ParameterizedTest
    @EnumSource
    void sortsAndMergesStably(ListShape shape) {
        assertEquals(List.of(1, 2, 3), shape.of(3, 1, 2).sorted());
        assertEquals(List.of(5, 1, 19, 12), shape.of(19, 5, 12, 1).sorted(BY_TENS));
        assertEquals(List.of(5, 19), shape.of(19, 5, 12, 1).sortedDistinct(BY_TENS));
        PersistentList<Integer> list = shape.of(9, 29, 39);
        assertEquals(List.of(9, 1, 11, 29, 21, 39), list.mergeSorted(List.of(1, 11, 21), BY_TENS));
        assertEquals(List.of(9, 2, 1, 29, 39), list.mergeAllSorted(List.of(List.of(2), List.of(1)), BY_TENS));
        assertEquals(List.of(9, 11, 29, 39), list.unionSorted(List.of(1, 11, 21), BY_TENS));
        assertEquals(List.of(9, 29), list.intersectSorted(List.of(1, 11, 21), BY_TENS));
        assertEquals(List.of(29), list.intersectAllSorted(List.of(List.of(1, 21), List.of(22, 32)), BY_TENS));
        assertThatThrownBy(() -> list.mergeSorted(List.of(20, 10), BY_TENS)).hasMessageContaining("20 comes before 10");
        assertThatThrownBy(() -> list.unionSorted(List.of(1, 2), BY_TENS))
                .hasMessageContaining("not strictly ascending");
        assertThatThrownBy(() -> list.reverse().intersectSorted(List.of(), BY_TENS))
                .hasMessageContaining("39 comes before 29");
    }

    @ParameterizedTest
    @EnumSource
    void transformsAndFolds(ListShape shape) {
        PersistentList<Integer> list = shape.of(1, 2, 3);
        assertEquals(List.of("1", "2", "3"), list.map(String::valueOf));
        assertSame(list.getClass(), list.map(String::valueOf).getClass());
        assertEquals(List.of(-3), list.filterMap(i -> i > 2 ? Optional.of(-i) : Optional.empty()));
        assertEquals(List.of(2, 3, 3), list.flatMap(i -> Collections.nCopies(i - 1, i)));
        assertEquals(List.of(Pair.of(1, "a"), Pair.of(2, "b"), Pair.of(3, "c")), list.zip(List.of("a", "b", "c")));
        assertEquals(List.of(2, 4, 6), list.zipWith(list, Integer::sum));
        assertEquals("321", list.foldRight("", (text, i) -> text + i));
        assertEquals(
                "1, 2 and 3",
                list.foldWithGaps("", (text, i) -> text + i, text -> text + ", ", text -> text + " and "));
        assertEquals("1-2-3", list.foldWithGaps("", (text, i) -> text + i, text -> text + "-"));
        assertEquals(new Folded<>(List.of(0, 1, 3), 6), list.mapFold(0, (sum, i) -> new Folded<>(sum, sum + i)));
        assertEquals(new Folded<>(List.of(5, 3, 0), 6), list.mapFoldRight(0, (sum, i) -> new Folded<>(sum, sum + i)));
        assertEquals(
                new Folded<>(List.of(1, 3), 6),
                list.filterMapFold(0, (sum, i) -> new Folded<>(Optional.of(sum).filter(s -> s > 0), sum + i)));
    }

    @ParameterizedTest
    @EnumSource
    void anUpdateThatChangesNothingReturnsTheSameList(ListShape shape) {
        for (PersistentList<Integer> list : List.of(shape.of(), shape.of(1, 2, 3))) {
            assertThat(List.of(
                            list.concat(List.of()),
                            list.withAllFirst(List.of()),
                            list.concatAll(List.of()),
                            list.drop(0),
                            list.takeAtMost(5),
                            list.without(9),
                            list.withoutEvery(9),
                            list.withEveryReplaced(2, 2),
                            list.withFirstReplaced(2, 2),
                            list.filter(i -> true),
                            list.sorted(),
                            list.distinct(),
                            list.interleave(List.of()),
                            list.unionSorted(List.copyOf(list), Comparator.naturalOrder())))
                    .allMatch(result -> result == list);
        }
    }

    @ParameterizedTest
    @EnumSource
    @SuppressWarnings("deprecation")
    void errorsNameTheirCause(ListShape shape) {
        PersistentList<Integer> list = shape.of(1, 2, 3);
        List<Supplier<?>> outOfBounds = List.of(
                () -> list.get(7),
                () -> list.take(7),
                () -> list.drop(7),
                () -> list.subList(1, 7),
                () -> list.withReplaced(7, 0),
                () -> list.withInserted(7, 0),
                () -> list.withoutIndex(7),
                () -> list.listIterator(7));
        outOfBounds.forEach(call -> assertThatThrownBy(call::get)
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessageContainingAll("7", "length 3"));
        assertThatThrownBy(() -> list.takeAtMost(-1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> list.get(Integer.MIN_VALUE)).isInstanceOf(IndexOutOfBoundsException.class);
        PersistentList<Integer> empty = shape.of();
        Stream.<Supplier<?>>of(empty::first, empty::last, empty::withoutFirst, empty::withoutLast)
                .forEach(call -> assertThatThrownBy(call::get)
                        .isInstanceOf(NoSuchElementException.class)
                        .hasMessage("the list is empty"));
        Stream.<Supplier<?>>of(
                        () -> list.withFirst(null),
                        () -> list.withLast(null),
                        () -> list.withReplaced(0, null),
                        () -> list.withInserted(0, null),
                        () -> list.intersperse(null),
                        () -> list.flatMap(i -> Arrays.asList(i, null)),
                        () -> list.concat(Arrays.asList(1, null)))
                .forEach(call -> assertThatThrownBy(call::get).hasMessage("an element must not be null"));
        assertThatThrownBy(() -> list.chunk(0)).hasMessageContaining("positive, not 0");
        assertThatThrownBy(() -> list.zip(List.of(1))).hasMessage("the lengths differ: 3 and 1");
        assertThatThrownBy(() -> list.withoutPrefix(List.of(2))).hasMessage("the list does not start with [2]");
        assertThatThrownBy(() -> empty.sort(null)).hasMessageContaining("call sorted ");
        assertThatThrownBy(empty::removeFirst).hasMessageContaining("call withoutFirst ");
    }

    @Test
    void factoriesGiveTheirOwnTypes() {
        List<Integer> input = Fixtures.range(0, 100);
        assertThat(List.of(
                        input.parallelStream().collect(PersistentList.toPersistentList()),
                        input.parallelStream().collect(RrbList.toRrbList()),
                        input.parallelStream().collect(ConsList.toConsList()),
                        input.parallelStream().collect(RaList.toRaList()),
                        input.parallelStream().collect(Cord.toCord()),
                        input.parallelStream().collect(OneOrMore.toOneOrMore())))
                .allMatch(input::equals)
                .extracting(list -> list.getClass().getSimpleName())
                .containsExactly("RrbList", "RrbList", "ConsList", "RaList", "Cord", "OneOrMore");
        assertThat(List.of(
                        PersistentList.of(1, 2),
                        ConsList.of(1, 2),
                        RaList.of(1, 2),
                        Cord.of(1, 2),
                        OneOrMore.builder(1).add(2).build()))
                .allMatch(List.of(1, 2)::equals);
        CollectionBuilder<Integer, RrbList<Integer>> builder = RrbList.builder();
        RrbList<Integer> first = builder.add(1).build();
        assertEquals(
                List.of(List.of(1), List.of(1, 2)),
                List.of(first, builder.add(2).build()));
    }

    @Test
    void oneOrMoreKnowsWhatMightEmptyIt() {
        OneOrMore<Integer> list = OneOrMore.of(12, 31, 11, 35);
        OneOrMore<String> mapped =
                list.withLast(1).reverse().sorted().distinct().map(String::valueOf);
        ConsList<String> rest = mapped.withoutFirst().filter(text -> text.startsWith("3"));
        OneOrMore<OneOrMore<Integer>> chunks = list.chunk(3);
        OneOrMore<Pair<Integer, Integer>> pairs = list.zip(list);
        OneOrMore<Integer> sums =
                list.mapFoldRight(0, (sum, i) -> new Folded<>(sum, sum + i)).result();
        assertEquals(
                "[31, 35] [[12, 31, 11], [35]] (12,12) [77, 46, 35, 0]",
                rest + " " + chunks + " " + pairs.first() + " " + sums);
        assertEquals(List.of(89, 12, 31), List.of(list.reduce(Integer::sum), list.min(BY_TENS), list.max(BY_TENS)));
        assertSame(list, list.concat(List.of()));
        assertSame(list.toConsList(), ConsList.copyOf(list));
        assertEquals(List.of(), list.filterMap(i -> Optional.empty()));
        assertEquals(Optional.empty(), OneOrMore.findCopyOf(List.of()));
        assertThatThrownBy(() -> OneOrMore.copyOf(List.of())).hasMessageContaining("at least one");
        byte[] emptied = Serialization.tamper(Serialization.write(OneOrMore.of("a")), "0000000174000161", "00000000");
        assertThatThrownBy(() -> Serialization.read(emptied))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining("at least one");
    }
}
