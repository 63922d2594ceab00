package io.cinnabar.sets;

import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.TestStringSortedSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import io.cinnabar.testkit.GuavaSuites;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SetContractTest {
    @ParameterizedTest
    @EnumSource
    void isAReadOnlySet(SetKind kind) {
        GuavaSuites.run(SetTestSuiteBuilder.using(new TestStringSetGenerator() {
                    @Override
                    protected Set<String> create(String[] elements) {
                        PersistentSet<String> set = kind.empty();
                        for (String element : elements) {
                            set = set.with(element);
                        }
                        return set;
                    }
                })
                .named(kind.name())
                .withFeatures(CollectionSize.ANY, CollectionFeature.SERIALIZABLE, CollectionFeature.ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#sorted")
    void isAReadOnlyNavigableSetWithAllItsViews(SetKind kind) {
        GuavaSuites.run(NavigableSetTestSuiteBuilder.using(new TestStringSortedSetGenerator() {
                    @Override
                    protected SortedSet<String> create(String[] elements) {
                        return kind.sortedOf(Arrays.asList(elements));
                    }
                })
                .named(kind.name())
                .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.SERIALIZABLE_INCLUDING_VIEWS,
                        CollectionFeature.ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }
}
