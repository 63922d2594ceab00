package io.cinnabar.maps;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSortedMapGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import io.cinnabar.core.Equivalence;
import io.cinnabar.testkit.GuavaSuites;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MapContractTest {
    private static final List<Feature<?>> READ_ONLY =
            List.of(CollectionSize.ANY, CollectionFeature.SERIALIZABLE, MapFeature.ALLOWS_ANY_NULL_QUERIES);

    @ParameterizedTest
    @EnumSource
    void isAReadOnlyMap(MapRepresentation representation) {
        if (!representation.isSorted()) {
            List<Feature<?>> features = new ArrayList<>(READ_ONLY);
            if (representation == MapRepresentation.INSERTION_ORDER) {
                features.add(CollectionFeature.KNOWN_ORDER);
            }
            run(representation.name(), entries -> filled(representation.empty(), entries), features);
            return;
        }
        GuavaSuites.run(NavigableMapTestSuiteBuilder.using(new TestStringSortedMapGenerator() {
                    @Override
                    protected SortedMap<String, String> create(Map.Entry<String, String>[] entries) {
                        return (PersistentSortedMap<String, String>)
                                filled(representation.empty(), Arrays.asList(entries));
                    }
                })
                .named(representation.name())
                .withFeatures(READ_ONLY)
                .withFeatures(CollectionFeature.KNOWN_ORDER)
                .createTestSuite());
    }

    @Test
    void aBimapIsAReadOnlyMapBothWays() {
        run(
                "forward",
                entries -> PersistentBimap.copyOf(PersistentMap.<String, String>builder()
                        .putEntries(entries)
                        .build()),
                READ_ONLY);
        run(
                "inverse",
                entries -> {
                    PersistentBimap<String, String> bimap = PersistentBimap.empty();
                    for (Map.Entry<String, String> entry : entries) {
                        bimap = bimap.with(entry.getValue(), entry.getKey());
                    }
                    return bimap.inverse();
                },
                READ_ONLY);
    }

    @Test
    void aMutableHashTableIsAMap() {
        Equivalence<String> clashing = Equivalence.of(
                (ToIntFunction<String> & Serializable) String::length,
                (BiPredicate<String, String> & Serializable) String::equals);
        run(
                "MutableHashTable",
                entries -> {
                    Map<String, String> table = MutableHashTable.empty(clashing);
                    entries.forEach(entry -> table.put(entry.getKey(), entry.getValue()));
                    return table;
                },
                List.of(
                        CollectionSize.ANY,
                        CollectionFeature.SERIALIZABLE,
                        CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                        MapFeature.GENERAL_PURPOSE,
                        MapFeature.ALLOWS_ANY_NULL_QUERIES,
                        MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION));
    }

    private static PersistentMap<String, String> filled(
            PersistentMap<String, String> empty, List<Map.Entry<String, String>> entries) {
        PersistentMap<String, String> map = empty;
        for (Map.Entry<String, String> entry : entries) {
            map = map.with(entry.getKey(), entry.getValue());
        }
        return map;
    }

    private static void run(
            String name,
            Function<List<Map.Entry<String, String>>, Map<String, String>> copy,
            List<Feature<?>> features) {
        GuavaSuites.run(MapTestSuiteBuilder.using(new TestStringMapGenerator() {
                    @Override
                    protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                        return copy.apply(Arrays.asList(entries));
                    }
                })
                .named(name)
                .withFeatures(features)
                .createTestSuite());
    }
}
