package io.cinnabar.lists;

import static io.cinnabar.lists.ListSuites.run;
import static io.cinnabar.lists.ListSuites.strings;

import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.features.CollectionSize;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.tuple.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ListContractTest {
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
