package io.cinnabar.sets;

import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestSortedSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import io.cinnabar.testkit.GuavaSuites;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IntSetContractTest {
    @ParameterizedTest
    @EnumSource
    void isAReadOnlyNavigableSetWithAllItsViews(IntSetRepresentation representation) {
        run(
                representation.name(),
                representation.empty(),
                List.of(Integer.MIN_VALUE, -70_000, 0, -1, 63, 64, 5000, 1 << 20, Integer.MAX_VALUE),
                Integer[]::new);
    }

    @Test
    void soIsAnEncodedSet() {
        List<LocalDate> dates = IntStream.of(-900, -800, 0, -1, 63, 64, 5000, 9000, 9001)
                .mapToObj(LocalDate::ofEpochDay)
                .toList();
        run("dates", EncodedSet.empty(IntEncoding.dates()), dates, LocalDate[]::new);
        run(
                "characters",
                EncodedSet.empty(IntEncoding.characters(), IntSetRepresentation.DIET),
                "!#bacdexz".chars().mapToObj(c -> (char) c).toList(),
                Character[]::new);
    }

    /** The values are two below the samples, five samples, and two above. */
    private static <E extends Comparable<? super E>> void run(
            String name, PersistentSortedSet<E> empty, List<E> values, IntFunction<E[]> newArray) {
        GuavaSuites.run(NavigableSetTestSuiteBuilder.using(new TestSortedSetGenerator<E>() {
                    @Override
                    public SampleElements<E> samples() {
                        return new SampleElements<>(
                                values.get(2), values.get(3), values.get(4), values.get(5), values.get(6));
                    }

                    @Override
                    @SuppressWarnings("unchecked")
                    public SortedSet<E> create(Object... elements) {
                        return empty.union((List<E>) (List<?>) Arrays.asList(elements));
                    }

                    @Override
                    public E[] createArray(int length) {
                        return newArray.apply(length);
                    }

                    @Override
                    public Iterable<E> order(List<E> elements) {
                        return elements.stream().sorted().toList();
                    }

                    @Override
                    public E belowSamplesLesser() {
                        return values.get(0);
                    }

                    @Override
                    public E belowSamplesGreater() {
                        return values.get(1);
                    }

                    @Override
                    public E aboveSamplesLesser() {
                        return values.get(7);
                    }

                    @Override
                    public E aboveSamplesGreater() {
                        return values.get(8);
                    }
                })
                .named(name)
                .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.SERIALIZABLE_INCLUDING_VIEWS,
                        CollectionFeature.ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }
}
