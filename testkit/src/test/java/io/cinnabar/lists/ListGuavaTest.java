package io.cinnabar.lists;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import io.cinnabar.arrays.BtArray;
import io.cinnabar.arrays.MutableArray;
import io.cinnabar.arrays.VersionArray;
import io.cinnabar.testkit.GuavaSuites;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.tuple.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ListGuavaTest {
    @ParameterizedTest
    @EnumSource
    void isAReadOnlyList(ListShape shape) {
        run(shape.name(), CollectionSize.ANY, strings(elements -> {
            PersistentList<String> list = shape.empty();
            for (String element : elements) {
                list = list.withLast(element);
            }
            return list;
        }));
    }

    @Test
    void oneOrMoreIsAReadOnlyList() {
        run("one", CollectionSize.ONE, strings(OneOrMore::copyOf));
        run("more", CollectionSize.SEVERAL, strings(OneOrMore::copyOf));
    }

    @Test
    void associationListsAreReadOnlyLists() {
        run("AssocList", CollectionSize.ANY, pairs(AssocList::copyOf));
        run("KvList", CollectionSize.ANY, pairs(KvList::copyOf));
    }

    @Test
    void persistentArraysAreReadOnlyLists() {
        run("VersionArray", CollectionSize.ANY, strings(VersionArray::copyOf));
        run(
                "BtArray",
                CollectionSize.ANY,
                strings(elements -> BtArray.copyOf(elements).withLowerBound(-2)));
        run("an old VersionArray", CollectionSize.ANY, strings(elements -> {
            VersionArray<String> old = VersionArray.copyOf(elements);
            VersionArray<String> newest = old;
            for (int i = 0; i < 2 * old.size(); i++) {
                newest = newest.withReplaced(i / 2, "later " + i);
            }
            return old;
        }));
    }

    @Test
    void aMutableArrayIsAListOfFixedSize() {
        GuavaSuites.run(ListTestSuiteBuilder.using(strings(MutableArray::copyOf))
                .named("MutableArray")
                .withFeatures(
                        CollectionSize.ANY,
                        ListFeature.SUPPORTS_SET,
                        CollectionFeature.SERIALIZABLE,
                        CollectionFeature.ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }

    private static <E> void run(String name, Feature<?> size, TestListGenerator<E> generator) {
        GuavaSuites.run(ListTestSuiteBuilder.using(generator)
                .named(name)
                .withFeatures(size, CollectionFeature.SERIALIZABLE, CollectionFeature.ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }

    private static TestListGenerator<String> strings(Function<List<String>, List<String>> copy) {
        return new TestStringListGenerator() {
            @Override
            protected List<String> create(String[] elements) {
                return copy.apply(Arrays.asList(elements));
            }
        };
    }

    @SuppressWarnings("unchecked")
    private static TestListGenerator<Pair<Integer, String>> pairs(
            Function<List<Pair<Integer, String>>, List<Pair<Integer, String>>> copy) {
        return new TestListGenerator<>() {
            @Override
            public SampleElements<Pair<Integer, String>> samples() {
                return new SampleElements<>(
                        Pair.of(2, "b"), Pair.of(1, "a"), Pair.of(2, "c"), Pair.of(3, "d"), Pair.of(4, "e"));
            }

            @Override
            public List<Pair<Integer, String>> create(Object... elements) {
                return copy.apply((List<Pair<Integer, String>>) (List<?>) Arrays.asList(elements));
            }

            @Override
            public Pair<Integer, String>[] createArray(int length) {
                return (Pair<Integer, String>[]) new Pair<?, ?>[length];
            }

            @Override
            public Iterable<Pair<Integer, String>> order(List<Pair<Integer, String>> insertionOrder) {
                return insertionOrder;
            }
        };
    }
}
