package io.cinnabar.lists;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.Feature;
import io.cinnabar.testkit.GuavaSuites;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The contract of a read-only {@code List}, for lists and arrays. */
public final class ListSuites {
    private ListSuites() {}

    public static <E> void run(String name, Feature<?> size, TestListGenerator<E> generator) {
        GuavaSuites.run(ListTestSuiteBuilder.using(generator)
                .named(name)
                .withFeatures(size, CollectionFeature.SERIALIZABLE, CollectionFeature.ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }

    public static TestListGenerator<String> strings(Function<List<String>, List<String>> copy) {
        return new TestStringListGenerator() {
            @Override
            protected List<String> create(String[] elements) {
                return copy.apply(Arrays.asList(elements));
            }
        };
    }
}
