package io.cinnabar.benchmarks.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.model.Workload;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class KeysTest {
    static List<KeySource> types() {
        return Keys.TYPES;
    }

    @ParameterizedTest
    @MethodSource("types")
    void probesAreEqualWithoutBeingTheSameAndMissesAreAbsent(KeySource type) {
        Workload workload = type.workload(500);
        Set<Object> stored = Collections.newSetFromMap(new IdentityHashMap<>());
        stored.addAll(workload.keys());
        assertThat(workload.keyCopies())
                .isEqualTo(workload.keys())
                .doesNotHaveDuplicates()
                .noneMatch(stored::contains);
        assertThat(Set.copyOf(workload.absentKeys())).hasSize(500).noneMatch(Set.copyOf(workload.keys())::contains);
    }

    @ParameterizedTest
    @MethodSource("types")
    void aForkMakesTheSameKeys(KeySource type) {
        KeySource varied = Variant.of(type, true, true);
        KeySource parsed = Keys.parse(varied.parameter(20));
        assertEquals(varied, parsed);
        assertEquals(varied.workload(20, 3).keys(), parsed.workload(20, 3).keys());
        assertNotEquals(Adapter.NATURAL, parsed.workload(20).order());
    }

    @ParameterizedTest
    @CsvSource({"IDS, 1", "TIMESTAMPS, 60000", "DOUBLES, 0.25"})
    void aSeriesHasEvenSteps(SeriesKeys type, double step) {
        double[] keys = type.workload(100, 7).keys().stream()
                .mapToDouble(key -> ((Number) key).doubleValue())
                .sorted()
                .toArray();
        assertThat(IntStream.range(1, keys.length).mapToObj(i -> keys[i] - keys[i - 1]))
                .containsOnly(step);
    }

    @Test
    void mixedSendsFourClassesThatNoLibraryKnows() {
        assertThat(MixedKeys.MIXED.predecessors().stream()
                        .map(KeySource::keyClass)
                        .filter(Class::isRecord)
                        .distinct())
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"6, 1024", "1000, 8", "10000, 1"})
    void aSmallCellCyclesOverManyContainers(int size, int containers) {
        Task task =
                RandomKeys.RECORDS.prepare(Catalog.cluster("sets").groupOf("HashTrieSet"), "HashTrieSet", "grow", size);
        Set<Object> seen = new HashSet<>();
        for (int i = 0; i < 2 * containers; i++) {
            task.run(new Sink.Deaf() {
                @Override
                public void container(Object container) {
                    seen.add(container);
                }
            });
        }
        assertThat(seen).hasSize(containers).allMatch(set -> ((Set<?>) set).size() == size);
    }

    @Test
    void aKeyClassIsCheckedBeforeItIsTrusted() {
        assertRefused(number -> new Object(), null, "differ by equals or hashCode");
        assertRefused(
                number -> number,
                Comparator.comparing(Object::getClass, Comparator.comparing(Class::getName)),
                "for another of its keys");
        assertRefused(number -> "same", null, "at least two keys");
        assertRefused(number -> 1 / (number - 1) + number, null, "threw java.lang.ArithmeticException");
    }

    @Test
    void aKeyClassMayRunOutOrHaveNoOrder() {
        KeyClass few = new KeyClass(number -> List.of(List.of(1, 2, 3, 4, 5).get(number)), null, List.of());
        few.check();
        assertThat(few.workload(2).keys()).hasSize(2);
        assertThatThrownBy(() -> few.require(3)).hasMessageContaining("--size 2 or less");
        assertFalse(few.suits(Catalog.cluster("sets").groupOf("BTreeSet").subject("BTreeSet")));
        assertTrue(few.suits(Catalog.cluster("sets").groupOf("HashTrieSet").subject("HashTrieSet")));
    }

    private static void assertRefused(IntFunction<?> maker, Comparator<Object> order, String message) {
        assertThatThrownBy(new KeyClass(maker, order, List.of())::check)
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(message);
    }
}
