package io.cinnabar.sets;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SUNDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.Overlap;
import io.cinnabar.testkit.Serialization;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EncodedSetTest {
    private static final IntEncoding<DayOfWeek> DAYS = IntEncoding.enums(DayOfWeek.class);

    @ParameterizedTest
    @EnumSource
    void keepsItsRepresentation(IntSetRepresentation representation) {
        EncodedSet<DayOfWeek> empty = EncodedSet.empty(DAYS, representation);
        EncodedSet<DayOfWeek> work = empty.withRangeClosed(MONDAY, FRIDAY);
        EncodedSet<DayOfWeek> other = EncodedSet.of(IntEncoding.enums(DayOfWeek.class), SUNDAY, FRIDAY);
        Overlap<EncodedSet<DayOfWeek>> overlap = work.overlap(other);
        assertEquals(new Overlap<>(work.headSet(FRIDAY), Set.of(FRIDAY), Set.of(SUNDAY)), overlap);
        assertThat(List.of(
                        empty.union(other), overlap.onlyRight(), work.filter(MONDAY::equals), Serialization.copy(work)))
                .allMatch(
                        set -> set.codes().getClass() == representation.empty().getClass());
        assertTrue(work.equals(EnumSet.range(MONDAY, FRIDAY))
                && work.containsAll(overlap.both())
                && !work.containsAll(other));
        assertEquals(List.of(4, FRIDAY), List.of(work.rank(FRIDAY), work.elementAt(4)));
    }

    @Test
    void enumsAreStoredByNameAndNeverMistakenForOthers() {
        EncodedSet<DayOfWeek> monday = Stream.of(MONDAY).collect(EncodedSet.toEncodedSet(DAYS));
        assertThat(new String(Serialization.write(monday), StandardCharsets.ISO_8859_1))
                .contains("MONDAY");
        Set<?> january = EncodedSet.of(IntEncoding.enums(Month.class), Month.JANUARY);
        assertTrue(!monday.equals(january) && monday.isDisjointFrom(january));
        assertThatThrownBy(() -> EncodedSet.ofCodes(DAYS, PersistentIntSet.of(7)))
                .hasMessageContaining("ordinal 7");
    }

    @Test
    void aDateWithoutACodeIsAbsentButStillABound() {
        LocalDate day = LocalDate.of(2024, 2, 29);
        EncodedSet<LocalDate> dates = EncodedSet.empty(IntEncoding.dates()).withRangeClosed(day, day.plusYears(1000));
        assertThat(Serialization.write(dates).length).isLessThan(1000);
        assertSame(dates, dates.subSet(LocalDate.MIN, LocalDate.MAX).without(LocalDate.MAX));
        assertEquals(
                List.of(day, dates.size(), false),
                List.of(dates.ceiling(LocalDate.MIN), dates.rank(LocalDate.MAX), dates.contains(LocalDate.MAX)));
        assertEquals(Set.of(day), dates.withoutRangeClosed(day.plusDays(1), LocalDate.MAX));
        assertThatThrownBy(() -> dates.with(LocalDate.MAX)).hasMessageContaining("not within the limits");
        assertThatThrownBy(() -> dates.withRangeClosed(day, day.minusDays(1)))
                .hasMessageContainingAll("02-29", "02-28");
    }

    @Test
    void aUsersEncodingGivesTheOrder() {
        IntEncoding<String> numerals = IntEncoding.of(Integer::parseInt, String::valueOf);
        EncodedSet<String> set = EncodedSet.builder(numerals).add("10").add("9").build();
        assertEquals("[9, 10]", set.toString());
        assertEquals(List.of("9", "10"), List.copyOf(PersistentSortedSet.copyOfSorted(set)));
        assertEquals(List.of("10", "9"), set.stream().sorted().toList());
        assertSame(numerals, set.encoding());
    }
}
