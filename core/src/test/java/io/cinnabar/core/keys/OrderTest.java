package io.cinnabar.core.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.Fixtures;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.chrono.JapaneseDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderTest {
    private final Random random = new Random(1);

    /** The characters lie round the edges of a byte, and the strings share prefixes longer than a ticket holds. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 50, 5000})
    void stringsAreSortedAsATreeMapSortsThem(int count) {
        String alphabet = "\0ab\u007F\u0080\u00FE\u00FF\u0100\uFFFF";
        checkSort(
                count,
                () -> "prefixed/".substring(0, random.nextInt(3) * 4)
                        + random.ints(random.nextInt(5), 0, alphabet.length())
                                .mapToObj(at -> alphabet.substring(at, at + 1))
                                .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 50, 5000})
    void integersAreSortedAsATreeMapSortsThem(int count) {
        checkSort(count, () -> random.nextInt(-2, 3) * (1 << 30) + random.nextInt(-200, 200));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "0, 2"})
    void searchingIntegersAgreesWithTheJdk(int from, int stride) {
        for (int count = from; count <= 40; count++) {
            int[] keys =
                    IntStream.range(0, count).map(i -> (i - 20) * 100_000_000).toArray();
            Object[] slots = new Object[count * stride];
            Arrays.setAll(slots, at -> at % stride == 0 ? keys[at / stride] : "value");
            IntStream.concat(
                            IntStream.of(Integer.MIN_VALUE, Integer.MAX_VALUE),
                            IntStream.of(keys).flatMap(key -> IntStream.of(key - 1, key, key + 1)))
                    .forEach(key -> assertEquals(
                            Arrays.binarySearch(keys, from, keys.length, key),
                            Order.NATURAL.search(slots, from, stride, key)));
        }
    }

    @Test
    void everyClassWithOrdinalsIsSortedAndSearchedAsItCompares() {
        long[] edges = {Long.MIN_VALUE, -(1L << 33), -1, 0, 1L << 33, 1L << 62, Long.MAX_VALUE};
        LongSupplier edgy = () -> edges[random.nextInt(edges.length)] + random.nextInt(-2, 3);
        double[] doubles = {Double.NaN, -0.0, 0.0, Double.MIN_VALUE, -1.5, 1.5, Double.NEGATIVE_INFINITY, -1e300};
        Supplier<LocalDate> dates =
                () -> LocalDate.of(random.nextInt(-1, 2) * 999_999_990, 12, 30).plusDays(random.nextInt(40));
        List<Supplier<Object>> kinds = List.of(
                edgy::getAsLong,
                () -> 1_700_000_000_000L + random.nextInt(300),
                () -> new UUID(edgy.getAsLong(), random.nextInt(-2, 2)),
                () -> new UUID(0, random.nextLong()),
                () -> random.nextBoolean() ? doubles[random.nextInt(doubles.length)] : random.nextGaussian(),
                () -> Instant.ofEpochSecond(edgy.getAsLong() % (1L << 40), random.nextInt(2) * 999_999_999L),
                dates::get,
                () -> dates.get().atTime(23 * random.nextInt(2), 59, 59, random.nextInt(2)),
                () -> "/a/long/common/prefix/" + random.nextInt(300));
        for (Supplier<Object> kind : kinds) {
            for (int count = 1; count <= 70; count++) {
                checkSort(count, kind);
                Object[] keys =
                        Stream.generate(kind).limit(count).distinct().sorted().toArray();
                for (int probe = 0; probe < 20; probe++) {
                    Object key = kind.get();
                    assertEquals(Arrays.binarySearch(keys, key), Order.NATURAL.search(keys, 0, 1, key));
                }
            }
        }
    }

    /** A tie is never wrong, only slow, so no test of results would notice ordinals that tell nothing apart. */
    @Test
    void ordinalsTellNeighbouringKeysApart() {
        LocalDateTime noon = LocalDateTime.of(2020, 1, 31, 12, 0);
        Instant now = Instant.ofEpochSecond(1_700_000_000, 999_999_998);
        List<List<Object>> runs = List.of(
                List.of(-1, 0, 1),
                List.of(-1L, 0L, 1L),
                List.of(new UUID(-1, 0), new UUID(0, 0), new UUID(1, 0)),
                List.of(-1.0, -0.0, 0.0, 0.25, Double.NaN),
                List.of(Instant.MIN, Instant.EPOCH, now, now.plusNanos(1), now.plusNanos(2), Instant.MAX),
                List.of(LocalDate.of(2019, 12, 31), LocalDate.of(2020, 1, 1), LocalDate.of(2020, 1, 2)),
                List.of(noon, noon.plusSeconds(1), noon.plusHours(12)));
        for (List<Object> run : runs) {
            assertThat(run.stream().map(Ordinals::of)).isSorted().doesNotHaveDuplicates();
        }
        assertThat(Stream.of("ab", "aba", "abaaaaaaab", "abb").map(text -> Ordinals.ofText(text, 2)))
                .isSorted()
                .doesNotHaveDuplicates();
        assertEquals(2, Ordinals.commonLength("abc", "abd", 9));
        assertEquals(Ordinals.NONE, Ordinals.of(new Object()));
    }

    @Test
    void aKeyOfAnotherClassIsComparedAndNotJudgedByItsOrdinal() {
        for (long key = 0; key <= 4; key++) {
            Long foreign = key;
            assertThrows(ClassCastException.class, () -> Order.NATURAL.search(new Object[] {1, 3}, 0, 1, foreign));
        }
        LocalDate day = LocalDate.of(2020, 1, 10);
        Object[] dates = {day, JapaneseDate.from(day.plusDays(2)), day.plusDays(4)};
        for (int offset = -1; offset <= 5; offset++) {
            LocalDate key = day.plusDays(offset);
            assertEquals(Arrays.binarySearch(dates, key), Order.NATURAL.search(dates, 0, 1, key));
        }
    }

    @Test
    void stringsThatAreInOrderAreLeftToTheLinearSort() {
        assertFalse(TicketSort.suits(new Object[] {"a", "b", "b", "c"}, 1));
        assertFalse(TicketSort.suits(new Object[] {"c", 1, "b", 2, "a", 3}, 2));
        assertTrue(TicketSort.suits(new Object[] {"b", "c", "a"}, 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void aSearchOfPairsLeavesOutTheEntriesBeforeItsStart(int from) {
        for (IntFunction<Object> kind : List.<IntFunction<Object>>of(i -> i, Character::toString)) {
            Object[] keys =
                    IntStream.range(0, 9).map(i -> 2 * i + 1).mapToObj(kind).toArray();
            Object[] pairs =
                    Stream.of(keys).flatMap(key -> Stream.of(key, new Object())).toArray();
            for (int i = 0; i <= 18; i++) {
                Object key = kind.apply(i);
                assertEquals(Arrays.binarySearch(keys, from, 9, key), Order.NATURAL.search(pairs, from, 2, key));
            }
        }
    }

    @Test
    void stringsThatAreOnlyPartlyInOrderGetTickets() {
        assertTrue(TicketSort.suits(new Object[] {"a", "c", "b"}, 1));
        assertTrue(TicketSort.suits(new Object[] {"c", "b", "b", "a"}, 1));
    }

    /** A key takes a ticket and a slot, which are 16 bytes at most. One that ties takes a record as well. */
    @Test
    void keysThatLieCloseTogetherDoNotTie() {
        List<IntFunction<Object>> kinds = List.of(
                i -> i - 2000, i -> 1_700_000_000_000L + i, i -> Long.MAX_VALUE - i, i -> "/a/long/common/prefix/" + i);
        for (IntFunction<Object> kind : kinds) {
            Object[] keys = Fixtures.shuffled(Fixtures.range(0, 4000), 1).stream()
                    .map(kind::apply)
                    .toArray();
            assertThat(Fixtures.allocatedBy(() -> TicketSort.sortDistinct(keys, 1)))
                    .isLessThan(18L * keys.length);
        }
    }

    @Test
    void instantsAtTheEndsOfTheirRangeKeepTheirNanoseconds() {
        for (long seconds : new long[] {(1L << 33) - 1, 1 - (1L << 33)}) {
            assertThat(Ordinals.of(Instant.ofEpochSecond(seconds, 1)))
                    .isLessThan(Ordinals.of(Instant.ofEpochSecond(seconds, 2)));
        }
    }

    private static void checkSort(int count, Supplier<Object> keys) {
        Object[] pairs = new Object[2 * count];
        Arrays.setAll(pairs, at -> at % 2 == 0 ? keys.get() : at);
        Map<Object, Object> model = new TreeMap<>();
        for (int at = 0; at < pairs.length; at += 2) {
            model.put(pairs[at], pairs[at + 1]);
        }
        Object[] sortedKeys = Order.NATURAL.sortDistinct(
                IntStream.range(0, count).mapToObj(i -> pairs[2 * i]).toArray());
        Object[] sortedPairs = Order.NATURAL.sortPairs(pairs);
        assertEquals(model.size(), sortedKeys.length);
        assertEquals(2 * model.size(), sortedPairs.length);
        int index = 0;
        for (Map.Entry<Object, Object> entry : model.entrySet()) {
            assertSame(entry.getKey(), sortedKeys[index]);
            assertSame(entry.getKey(), sortedPairs[2 * index]);
            assertSame(entry.getValue(), sortedPairs[2 * index++ + 1]);
        }
    }
}
