package io.cinnabar.arrays;

import static io.cinnabar.lists.ListSuites.run;
import static io.cinnabar.lists.ListSuites.strings;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.ListFeature;
import io.cinnabar.testkit.GuavaSuites;
import org.junit.jupiter.api.Test;

class ArrayContractTest {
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
}
