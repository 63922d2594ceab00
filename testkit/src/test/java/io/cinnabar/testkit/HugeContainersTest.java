package io.cinnabar.testkit;

import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.lists.PersistentList;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.Prioritized;
import io.cinnabar.sets.AdaptiveIntSet;
import io.cinnabar.sets.BTreeSet;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.HashTrieSet;
import io.cinnabar.sets.IntEncoding;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.Ranges;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Containers that are huge in a few bytes give an answer, or a refusal that names a limit. */
class HugeContainersTest {
    private static final PersistentIntSet ALL = AdaptiveIntSet.empty().withRangeClosed(MIN_VALUE, MAX_VALUE);

    @Test
    void noOperationRunsOutOfASmallHeap(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("output.txt");
        Process sweep = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        HugeSweep.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        // This measures nothing. It ends a sweep in which many calls each walk billions of elements.
        boolean ended = sweep.waitFor(5, TimeUnit.MINUTES);
        sweep.destroyForcibly().waitFor();
        List<String> lines = Files.readAllLines(output);
        assertThat(lines)
                .noneMatch(line -> line.startsWith("wrong"))
                .contains("huge Ranges of all", "huge EncodedSet of MAX", "huge PersistentBag of more")
                .contains("huge RrbList doubled", "huge Cord doubled", "huge PersistentPriorityQueue doubled");
        assertTrue(ended && sweep.exitValue() == 0, () -> String.join("\n", lines));
    }

    @Test
    void noViewOrWrapperTakesASaturatedSizeForTheCount() {
        List<PersistentIntSet> sets = List.of(ALL, ALL.without(7), ALL.tailSet(0), ALL.tailSet(1), ALL.headSet(-1));
        List<Function<PersistentIntSet, NavigableSet<?>>> families =
                List.of(ints -> ints, ints -> EncodedSet.ofCodes(IntEncoding.dates(), ints));
        for (Function<PersistentIntSet, NavigableSet<?>> family : families) {
            for (PersistentIntSet left : sets) {
                forms(family.apply(left)).forEach(form -> {
                    assertThat(form.spliterator().getExactSizeIfKnown()).isIn(-1L, left.cardinality());
                    for (PersistentIntSet right : sets) {
                        forms(family.apply(Ranges.copyOf(right))).forEach(other -> {
                            assertEquals(left == right, form.equals(other));
                            assertEquals(right.isSubsetOf(left), form.containsAll(other));
                        });
                    }
                });
            }
        }
    }

    @Test
    void aStreamIsCountedByArithmetic() {
        EncodedSet<LocalDate> dates = EncodedSet.ofCodes(IntEncoding.dates(), ALL);
        for (Collection<?> all : List.<Collection<?>>of(ALL, ALL.descendingSet(), dates, dates.descendingSet())) {
            assertEquals(1L << 32, all.stream().count());
            assertEquals(1L << 32, all.parallelStream().count());
            assertThat(all.stream().limit(2).toList()).hasSize(2);
        }
        assertEquals(1L << 32, ALL.intStream().count());
        assertEquals(
                2L * MAX_VALUE,
                PersistentBag.empty().with(1, MAX_VALUE).with(2, MAX_VALUE).stream()
                        .count());
    }

    @Test
    void datesAreHashedByTheYear() {
        for (int first : new int[] {MIN_VALUE, -720_000, -800, 10_950, MAX_VALUE - 3000}) {
            for (int length : new int[] {0, 364, 365, 800, 3000}) {
                Set<LocalDate> dates =
                        EncodedSet.ofCodes(IntEncoding.dates(), ALL.withinRangeClosed(first, first + length));
                assertEquals(new HashSet<>(dates).hashCode(), dates.hashCode());
            }
        }
    }

    @Test
    void aSmallContainerMeetsAHugeOneWithoutReadingIt() {
        PersistentBag<Integer> bag =
                PersistentBag.<Integer>empty().with(1, MAX_VALUE).with(2, MAX_VALUE);
        for (Collection<Integer> huge :
                List.of(ALL.headSet(3), ALL.headSet(3).descendingSet(), bag, Collections.unmodifiableCollection(bag))) {
            assertEquals(List.of(3, 3), PersistentList.of(1, 3, 2, 3).withoutAll(huge));
            assertEquals(Set.of(1), HashTrieSet.<Object>of(1, 3, List.of()).intersect(huge));
            assertEquals(
                    Set.of(3),
                    BTreeSet.copyOf(Comparator.<Integer>reverseOrder(), List.of(1, 3))
                            .difference(huge));
        }
        assertTrue(PersistentList.of(2, 1).containsAll(bag));
        assertTrue(ALL.withoutAllExisting(Ranges.all()).isEmpty());
        assertTrue(ALL.equals(Ranges.builder().addAll(ALL.descendingSet()).build()));
    }

    @Test
    void aQueueMeldedWithItselfCountsItsRepeats() {
        PersistentPriorityQueue<Integer, Integer> small = PersistentPriorityQueue.copyOf(Fixtures.range(0, 50).stream()
                .map(i -> new Prioritized<>(i, i % 7))
                .toList());
        PersistentPriorityQueue<Integer, Integer> huge = small;
        for (int i = 0; i < 25; i++) {
            huge = huge.meld(huge);
        }
        assertEquals(
                (small.hashCode() << 25) + new Prioritized<>(-1, 3).hashCode(),
                huge.with(-1, 3).hashCode());
        assertTrue(huge.containsAll(small) && small.containsAll(huge) && !huge.contains(new Prioritized<>(0, 1)));
        assertTrue(huge.with(0, 0).with(1, 1).equals(huge.with(1, 1).with(0, 0)));
        assertFalse(huge.with(0, 0).equals(huge.with(1, 1)));
    }

    @Test
    void aRefusalNamesTheCountAndTheLimit() {
        assertThatIllegalStateException()
                .isThrownBy(ALL.descendingSet()::toArray)
                .withMessage("a result of 4294967296 elements would pass the limit of 2147483647");
        assertThatIllegalStateException()
                .isThrownBy(ALL.tailSet(1)::toArray)
                .withMessageMatching(
                        "a result of 2147483647 elements would pass the limit of \\d+ that a heap of \\d+ MB can hold");
    }

    private static Stream<Set<?>> forms(NavigableSet<?> set) {
        return Stream.of(
                set,
                set.descendingSet(),
                Collections.unmodifiableSet(set),
                Collections.unmodifiableSet(set.descendingSet()));
    }
}
